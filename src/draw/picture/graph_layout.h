/* Lays a graph out for a picture. No box overlaps another, and no edge runs through one. The same
 * graph always gets the same drawing. */
#ifndef BINSTEP_DRAW_PICTURE_GRAPH_LAYOUT_H
#define BINSTEP_DRAW_PICTURE_GRAPH_LAYOUT_H

#include "base/bounds.h"
#include "base/progress.h"
#include "draw/picture/drawing.h"

/* `boxes` give each node's least size and, if `are_placed`, the author's centre, which is kept
 * where it makes a clean picture. False if cancelled. Free the drawing either way. */
bool lay_out(const struct graph *graph, const struct box *boxes, bool are_placed,
             struct drawing *drawing, struct progress *progress);

#endif
