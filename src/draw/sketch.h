/* A rough picture of a graph, with nodes as points, for a placement to start from. */
#ifndef BINSTEP_DRAW_SKETCH_H
#define BINSTEP_DRAW_SKETCH_H

#include <stdint.h>

#include "model/graph.h"

/* In any unit. y grows downwards. */
struct sketch_point {
    double x, y;
};

/* Sets a position for each node of a small graph, as far from each other as they are along edges,
 * and targets mostly below their regulators; those of node 0 above all, if it `is_centred`. */
void sketch_graph(const struct graph *graph, bool is_centred, uint64_t *seed,
                  struct sketch_point *positions);

/* Counts through the regulators, and then the targets. */
static inline int nth_neighbour(const struct graph *graph, int node, int n)
{
    int in = in_degree(graph, node);
    return n < in ? graph->edges[graph->first_in[node] + n].source
                  : graph->out[graph->first_out[node] + n - in].target;
}

/* The same on every machine. */
static inline int layout_random(uint64_t *seed, int bound)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 32) * (uint64_t)bound >> 32);
}

#endif
