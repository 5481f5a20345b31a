/* Some nodes of a graph with every edge among them, laid out for a pane. */
#ifndef BINSTEP_DRAW_FIGURE_H
#define BINSTEP_DRAW_FIGURE_H

#include "draw/neighbourhood.h"
#include "draw/wiring.h"

/* Zero-initialize. Its graph and boxes number the nodes by their place in the part. */
struct figure {
    int width, height;
    struct subgraph part;
    struct graph *graph;
    struct label_box boxes[MOST_SHOWN];

    bool is_shown[MOST_SHOWN]; /* a node is left out where its edges could not all be read */
    struct wiring *wiring;     /* NULL until it is laid out, or if it could not be */
};

/* Copies the edges among the part's nodes. */
void figure_take_edges(struct figure *figure, const struct graph *graph);
void figure_free(struct figure *figure);

/* Are the nodes, their sizes and the pane the same? */
bool figure_has_nodes_of(const struct figure *figure, const struct figure *other);
/* Has it every edge of such a figure, with the same sign? */
bool figure_has_edges_of(const struct figure *figure, const struct figure *other);

/* The nodes that it shows. */
struct subgraph figure_shown(const struct figure *figure);
/* After each label it counts the node's edges that are not shown: "+3". */
void figure_draw(const struct figure *figure, struct pane pane, const struct scene *scene);
/* The columns that such a count may take. */
int figure_count_width(const struct graph *graph, int node);

#endif
