/* A graph on paper: a box for each node, and a curve for each edge. Lengths are in pixels, and y
 * grows downwards. */
#ifndef BINSTEP_DRAW_PICTURE_DRAWING_H
#define BINSTEP_DRAW_PICTURE_DRAWING_H

#include "model/graph.h"

#define LAYING_OUT "laying out the graph" /* the task, for an indicator */

#define HEAD_LENGTH 9.0
#define LOOP_ROOM 24.0 /* to the right of a node that regulates itself */

struct point {
    double x, y;
};

struct box {
    double x, y; /* the centre */
    double width, height;
};

/* A cubic Bezier curve. In a straight one, the controls are the ends. */
struct curve {
    struct point from, leaving, arriving, to;
};

/* Curves that join up from the source on. The head lies between the last and `tip`. */
struct route {
    struct curve *curves;
    int count, capacity;
    struct point tip;
};

enum arrangement {
    ARRANGED_IN_LAYERS,
    ARRANGED_BY_AUTHOR,
    ARRANGED_IN_ROWS, /* without any route */
};

struct drawing {
    const struct graph *graph;
    struct box *boxes;    /* by node */
    struct route *routes; /* as graph->edges */
    double width, height;
    enum arrangement arrangement;
};

/* Borrows the graph, and copies the boxes. */
struct drawing drawing_create(const struct graph *graph, const struct box *boxes);
void drawing_free(struct drawing *drawing);

/* LOOP_ROOM or 0. */
double drawing_loop_room(const struct drawing *drawing, int node);
void drawing_route_loops(struct drawing *drawing);
/* Moves it all into the top left corner, and sets its size. */
void drawing_crop(struct drawing *drawing);
/* How often two edges cross. */
int drawing_crossings(const struct drawing *drawing);

/* `along` goes from 0 to 1. */
struct point curve_point(const struct curve *curve, double along);
bool curve_is_straight(const struct curve *curve);
/* Does the straight line from a to b come within `margin` of the box? */
bool line_meets_box(struct point a, struct point b, const struct box *box, double margin);

#endif
