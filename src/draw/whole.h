/* Lays out a whole graph. */
#ifndef BINSTEP_DRAW_WHOLE_H
#define BINSTEP_DRAW_WHOLE_H

#include "draw/figure.h"

/* False if it could not be read in this pane. A figure that still serves is left alone, and its
 * boxes stay where they are when edges are edited, as long as that can be read. */
bool whole_arrange(struct figure *figure, const struct scene *scene, struct pane pane);

#endif
