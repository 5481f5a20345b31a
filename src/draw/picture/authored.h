/* A graph where its author put it. */
#ifndef BINSTEP_DRAW_PICTURE_AUTHORED_H
#define BINSTEP_DRAW_PICTURE_AUTHORED_H

#include "base/progress.h"
#include "draw/picture/drawing.h"

/* The boxes come with the author's centres. Spreads them until there is room between them, and
 * bends each edge round the nodes in its way. False if that takes more than `most_area`, an edge
 * finds no way, or the work is cancelled; the drawing can then only be freed. */
bool draw_as_authored(struct drawing *drawing, double most_area, struct progress *progress);

#endif
