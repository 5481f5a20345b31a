/* The graph in a pane: whole, or the neighbourhood of a node, or an overview. */
#ifndef BINSTEP_DRAW_DIAGRAM_H
#define BINSTEP_DRAW_DIAGRAM_H

#include "draw/figure.h"
#include "draw/overview.h"

/* Zero-initialize. It points into itself, so it must not be moved. */
struct diagram {
    struct figure whole;
    struct figure around, around_step; /* the second prefers what the step used */
    struct overview overview;

    /* As last drawn. */
    enum zoom zoom;              /* never ZOOM_FITTING */
    const struct figure *figure; /* NULL for the overview */
    struct pane overview_pane;   /* within the diagram's; a strip under a neighbourhood */
};

/* Adds a line on what is shown to `caption`, unless that is the whole graph. */
void diagram_draw(struct diagram *diagram, struct pane pane, const struct scene *scene,
                  struct text *caption);
void diagram_free(struct diagram *diagram);

/* The rest go by the last drawing, and return -1 where there is no such node. */

/* Is it drawn with its edges? */
bool diagram_shows(const struct diagram *diagram, int node);
/* Of the neighbourhood. */
int diagram_centre(const struct diagram *diagram);
/* Left and right follow the reading order, so the arrows reach every node that is shown. */
int diagram_neighbour(const struct diagram *diagram, int node, int dx, int dy);
/* A regulator (-1) or a target (1) of a node; of those shown, the nearest in that direction. */
int diagram_along_edge(const struct diagram *diagram, const struct graph *graph, int node, int way);
int diagram_node_at(const struct diagram *diagram, int x, int y);

#endif
