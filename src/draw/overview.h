/* Every node's value at once, upstream first: as labels if they fit, and else a cell for each node
 * or for each run of nodes. */
#ifndef BINSTEP_DRAW_OVERVIEW_H
#define BINSTEP_DRAW_OVERVIEW_H

#include "draw/canvas.h"
#include "draw/neighbourhood.h"

/* Zero-initialize. The order is worked out once, and the rest is as last drawn. */
struct overview {
    int count;
    int *order, *rank;
    bool has_names;
    int columns, column_pitch, row_pitch;
    int nodes_per_cell;
};

bool overview_has_room_for_names(const struct scene *scene, struct pane pane);
/* Draws cells only, if given the part that is shown elsewhere, whose cells are underlined. */
void overview_draw(struct overview *overview, struct pane pane, const struct scene *scene,
                   const struct subgraph *shown);
void overview_free(struct overview *overview);

int overview_neighbour(const struct overview *overview, int node, int dx, int dy);
/* -1 where there is no node. */
int overview_node_at(const struct overview *overview, int x, int y);

#endif
