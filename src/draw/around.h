/* Lays out a neighbourhood, quickly enough to do so at every step. */
#ifndef BINSTEP_DRAW_AROUND_H
#define BINSTEP_DRAW_AROUND_H

#include "draw/figure.h"

/* What a neighbourhood may hold at a zoom. */
struct neighbourhood_limits around_reach(enum zoom zoom, struct pane pane);
/* As much of the part as can be read, from its first node on. The picture depends on nothing that
 * was drawn before, and a figure that is still the one asked for is left alone. */
void around_arrange(struct figure *figure, const struct scene *scene, const struct subgraph *part,
                    struct pane pane);

#endif
