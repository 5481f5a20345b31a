/* The graph as a picture: laid out once for a pane's size, then drawn at every step. */
#ifndef BINSTEP_DRAW_DIAGRAM_H
#define BINSTEP_DRAW_DIAGRAM_H

#include "draw/canvas.h"
#include "model/model.h"

struct scene {
    const struct graph *graph; /* the model's after what-if edits: other signs, fewer edges */
    const value_t *profile;
    const char *marks;   /* by node: a character after the value, or 0 */
    const bool *stepped; /* by node: this step changed it */
    int selected;
    const struct edge *used; /* the edges that this step used */
    int used_count;
    int *pan; /* rows away from the selection; kept within the picture */
};

/* What a drawing had to leave out. */
struct omissions {
    bool dense; /* only the edges of the selection and the step were drawn */
    int nodes_above, nodes_below;
    int edges; /* of the selection */
};

/* Zero-initialize. It lays itself out again whenever the pane's size changes. */
struct diagram {
    struct arrangement *picture;
    int *reading_order, *reading_rank;
    int node_count;
    int width, height, top;
};

struct omissions diagram_draw(struct diagram *diagram, const struct model *model, struct pane pane,
                              const struct scene *scene);
void diagram_free(struct diagram *diagram);

/* These two go by the last drawing. Left and right follow the reading order, so the arrows reach
 * every node. */
int diagram_neighbour(const struct diagram *diagram, int node, int dx, int dy);
/* -1 where there is no node. */
int diagram_node_at(const struct diagram *diagram, int x, int y);

#endif
