/* What one drawing of the graph is to show. Nothing in it is kept for the next. */
#ifndef BINSTEP_DRAW_SCENE_H
#define BINSTEP_DRAW_SCENE_H

#include "draw/look.h"
#include "model/model.h"

enum zoom {
    ZOOM_FITTING, /* the whole graph if it can be read, and else ZOOM_AROUND */
    ZOOM_CLOSE,   /* a few of the centre's regulators and targets */
    ZOOM_AROUND,  /* as many as are easily read, and then theirs */
    ZOOM_WIDE,    /* the whole graph if it can be read, and else as much as can */
    ZOOM_OVERVIEW /* every value, and no edge */
};

struct scene {
    const struct model *model;
    const struct graph *graph; /* after edits and forces */
    const struct look *looks;
    const char *marks;   /* by node: a character beside the value, or 0 */
    const bool *stepped; /* by node: this step changed it */
    const bool *used;    /* by place in `graph->edges`: this step used it */
    int selected;
    int centre; /* of a neighbourhood; it gives way to a selection that is not in it */
    enum zoom zoom;
};

static inline bool scene_used(const struct scene *scene, int source, int target)
{
    const struct edge *edge = graph_edge(scene->graph, source, target);
    return edge && scene->used[edge - scene->graph->edges];
}

#endif
