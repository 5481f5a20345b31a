/* Where the nodes' boxes go: in rows, with short edges that mostly point down and seldom cross.
 * Simulated annealing moves one box at a time, and ever more seldom accepts a worse place. */
#ifndef BINSTEP_DRAW_PLACEMENT_H
#define BINSTEP_DRAW_PLACEMENT_H

#include "draw/rows.h"

/* Takes the boxes' sizes, and sets their positions. False if they do not fit. */
bool place_boxes(const struct graph *graph, const struct placing *placing, struct label_box *boxes);

#endif
