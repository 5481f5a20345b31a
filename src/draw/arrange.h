/* Chooses a picture for a graph and a pane: with every edge if they can be read, else without. */
#ifndef BINSTEP_DRAW_ARRANGE_H
#define BINSTEP_DRAW_ARRANGE_H

#include "draw/wiring.h"

#define BOX_FRAME 5 /* the columns of "[ NA]" */

struct arrangement {
    struct box *boxes;     /* by node */
    int height;            /* may exceed the pane's; the width never does */
    struct wiring *wiring; /* each edge is the net of its own number; NULL if too dense */
};

/* `name_widths` is by node. The caller frees the boxes and the wiring. */
struct arrangement arrange(const struct graph *graph, const int *name_widths, int width,
                           int height);

#endif
