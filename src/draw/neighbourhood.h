/* Chooses the nodes to show around one. */
#ifndef BINSTEP_DRAW_NEIGHBOURHOOD_H
#define BINSTEP_DRAW_NEIGHBOURHOOD_H

#include "draw/scene.h"

#define MOST_SHOWN 100

/* Some nodes of a graph. */
struct subgraph {
    int count;
    int nodes[MOST_SHOWN];
};

struct neighbourhood_limits {
    int nodes, edges;  /* at most, counting every edge among the nodes */
    bool goes_further; /* than the centre's own neighbours, once all those are in */
    bool prefers_used; /* those that the step used come first */
};

/* The centre, and then the others by importance. Each has an edge with one before it. */
struct subgraph neighbourhood(const struct scene *scene, int centre,
                              struct neighbourhood_limits reach);
/* The node's place in the part, or -1. */
int part_find(const struct subgraph *part, int node);
/* Does it hold every neighbour of its first node that the step used? */
bool part_holds_step(const struct subgraph *part, const struct scene *scene);

#endif
