/* Where the nodes' boxes go. Each box is one row high. */
#ifndef BINSTEP_DRAW_PLACEMENT_H
#define BINSTEP_DRAW_PLACEMENT_H

#include "model/graph.h"

struct box {
    int x, y, width;
};

/* Slots in rows and columns, centred in an area. */
struct grid {
    int width, height;
    int rows, columns;
    int row_pitch, column_pitch;
};

/* Both take the boxes' widths, and set their positions. */

/* Into layers of slots, with short edges that mostly point down and seldom cross.
 * Each seed gives another good arrangement. */
void place_in_layers(const struct graph *graph, const struct grid *grid, unsigned seed,
                     struct box *boxes);
/* Like words on a page, regulators before their targets. Returns the rows used. */
int place_in_lines(const struct graph *graph, int width, int gap, struct box *boxes);

#endif
