/* A graph in layers, after Sugiyama, Tagawa and Toda (1981). Every edge is cut into links between
 * neighbouring layers, with a waypoint in each layer that it passes. */
#ifndef BINSTEP_DRAW_PICTURE_LAYERS_H
#define BINSTEP_DRAW_PICTURE_LAYERS_H

#include <stdint.h>

#include "base/progress.h"
#include "draw/picture/drawing.h"

enum side { ABOVE, BELOW };

struct link {
    int ends[2];     /* by side: a vertex */
    double ports[2]; /* by side: how far right of that vertex's centre it is attached */
};

/* A node, under its own number, or a waypoint. */
struct vertex {
    int layer;     /* -1 for a node that has no edge to another */
    int place;     /* in its layer, from the left */
    int *links[2]; /* by side */
    int degree[2];
    double x;
};

struct layer {
    int *members; /* from the left */
    int count;
};

struct layers {
    const struct graph *graph;
    struct layer *items; /* from the top */
    struct vertex *vertices;
    struct link *links;
    int count, vertex_count, link_count;
    int *first_link; /* by edge, and one more: its links follow from the top down */
    int *storage;    /* for the lists above */
};

static inline bool is_waypoint(const struct layers *layers, int vertex)
{
    return vertex >= layers->graph->node_count;
}

/* The vertex at the other end of one of a vertex's links. */
static inline int neighbour(const struct layers *layers, int vertex, enum side side, int which)
{
    return layers->links[layers->vertices[vertex].links[side][which]].ends[side];
}

static inline void layers_put(struct layers *layers, int vertex, int place)
{
    layers->vertices[vertex].place = place;
    layers->items[layers->vertices[vertex].layer].members[place] = vertex;
}

/* The same on every platform. */
static inline int next_random(uint64_t *seed, int bound)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)bound);
}

/* The stages, in order. Those with a `progress` fail if cancelled. */

/* ranking.c: a layer for each node, so that few edges point up and all are short. The caller frees
 * the result. */
int *rank_nodes(const struct graph *graph, uint64_t *seed, struct progress *progress,
                double fraction);

/* layers.c */
long count_links(const struct graph *graph, const int *ranks);
struct layers layers_create(const struct graph *graph, const int *ranks, uint64_t *seed);
void layers_free(struct layers *layers);
long layers_crossings(const struct layers *layers);

/* detour.c: moves waypoints, and never adds a crossing. Its time goes by the effort. */
bool find_detours(struct layers *layers, struct progress *progress, double fraction);
double detour_effort(const struct layers *layers);

/* untangle.c: reorders each layer. Returns the crossings that are left, or -1. */
long reduce_crossings(struct layers *layers, struct progress *progress, double fraction);

/* positions.c: widens the boxes for their ports, and sets every port and x. */
bool position_vertices(struct layers *layers, struct drawing *drawing, struct progress *progress,
                       double fraction);

/* routes.c: places the boxes that have a layer, and routes the edges between them. */
void route_layers(const struct layers *layers, struct drawing *drawing);

#endif
