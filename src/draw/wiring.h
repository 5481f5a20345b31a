/* A graph's edges as lines between its boxes. Edges go by their place in `graph->edges`. */
#ifndef BINSTEP_DRAW_WIRING_H
#define BINSTEP_DRAW_WIRING_H

#include "draw/box.h"
#include "draw/canvas.h"
#include "model/graph.h"

struct stroke {
    enum sign sign; /* SIGN_NONE hides the edge */
    int style;
    int target_width, source_width; /* of their labels as drawn, which the line runs up to */
};

struct wiring;

/* Keeps neither the graph nor the boxes, and has no lines yet. `effort` is as for a router. */
struct wiring *wiring_create(const struct graph *graph, const struct label_box *boxes, int width,
                             int height, int effort);
void wiring_free(struct wiring *wiring);
/* Lets lines pass where a box was. */
void wiring_remove_box(struct wiring *wiring, struct label_box box);

/* False if there is no way that an eye could follow. */
bool wiring_connect(struct wiring *wiring, int edge);
/* The same, after disconnecting the lines that hem its boxes in. */
bool wiring_force(struct wiring *wiring, int edge);
void wiring_disconnect(struct wiring *wiring, int edge);
bool wiring_has_line(const struct wiring *wiring, int edge);
/* Moves each line to its best way among all the others. */
void wiring_tidy(struct wiring *wiring);

int wiring_crossings(const struct wiring *wiring);
/* How much work the lines are to follow, for choosing between wirings of one graph. */
int wiring_strain(const struct wiring *wiring);

/* `strokes` is by edge. Where lines share a trunk, the later role shows. */
void wiring_draw(const struct wiring *wiring, struct pane pane, const struct stroke *strokes);

#endif
