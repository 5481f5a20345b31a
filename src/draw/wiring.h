/* Edges as lines of cells between boxes. Lines may cross, but only lines of one net may touch. */
#ifndef BINSTEP_DRAW_WIRING_H
#define BINSTEP_DRAW_WIRING_H

#include "draw/canvas.h"
#include "draw/placement.h"

#define NO_ROUTE (-1)

/* Lines that leave one box, or reach it, and may share their trunk. */
struct net {
    int id; /* from 0 */
    struct box hub;
    bool into_hub;
};

struct stroke {
    enum sign sign; /* SIGN_NONE hides the net */
    int style;
};

struct wiring;

/* A `crowded` wiring lets the lines of a net branch, and limits its search as a whole. */
struct wiring *wiring_create(int width, int height, bool crowded);
void wiring_free(struct wiring *wiring);
void wiring_block(struct wiring *wiring, struct box box);

/* Joins a box to the net by the best free way. Returns its cost, or NO_ROUTE. */
int wiring_connect(struct wiring *wiring, const struct net *net, struct box far);
void wiring_remove(struct wiring *wiring, int net);
int wiring_crossings(const struct wiring *wiring);

/* `strokes` is by net. */
void wiring_draw(const struct wiring *wiring, struct pane pane, const struct stroke *strokes);

#endif
