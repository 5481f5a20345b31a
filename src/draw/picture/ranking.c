/* Which layer each node is in. */
#include <limits.h>

#include "base/memory.h"
#include "draw/picture/layers.h"
#include "draw/picture/spacing.h"

/* Counts only the edges to and from other nodes that are not yet in line. */
struct degrees_left {
    int regulators, targets;
    bool is_in_line;
};

static void count_edges(const struct graph *graph, int node, int change, struct degrees_left *nodes)
{
    FOR_REGULATORS (edge, graph, node)
        nodes[edge->source].targets += edge->source == node ? 0 : change;
    FOR_TARGETS (edge, graph, node)
        nodes[edge->target].regulators += edge->target == node ? 0 : change;
}

/* A sink or a source if there is one, else a node that is nearly the most like a source. */
static int choose_next(const struct degrees_left *nodes, int count, uint64_t *seed)
{
    int best = -1, most = INT_MIN;
    for (int node = 0; node < count; node++) {
        if (nodes[node].is_in_line)
            continue;
        if (nodes[node].targets == 0 || nodes[node].regulators == 0)
            return node;
        int lead = 4 * (nodes[node].targets - nodes[node].regulators) + next_random(seed, 12);
        if (lead > most) {
            most = lead;
            best = node;
        }
    }
    return best;
}

/* Each node's place in a line along which few edges point back (Eades, Lin and Smyth, 1993). */
static int *break_cycles(const struct graph *graph, uint64_t *seed)
{
    int count = graph->node_count, *places = NEW(int, count);
    struct degrees_left *nodes = NEW(struct degrees_left, count);
    for (int node = 0; node < count; node++)
        count_edges(graph, node, 1, nodes);
    for (int front = 0, back = count; front < back;) {
        int node = choose_next(nodes, count, seed);
        places[node] = nodes[node].targets == 0 ? --back : front++;
        nodes[node].is_in_line = true;
        count_edges(graph, node, -1, nodes);
    }
    free(nodes);
    return places;
}

static bool stands_alone(const struct graph *graph, int node)
{
    int loops = graph_edge(graph, node, node) ? 1 : 0;
    return in_degree(graph, node) == loops && out_degree(graph, node) == loops;
}

int *rank_nodes(const struct graph *graph, uint64_t *seed, struct progress *progress,
                double fraction)
{
    int count = graph->node_count, top = count, *ranks = break_cycles(graph, seed);
    struct spacing spacing = {.count = count + 1};
    /* The top draws every node up, but all of them together less than one edge does. */
    for (int node = 0; node < count; node++)
        spacing_add(&spacing, (struct gap){top, node, 0, 1});
    for (int i = 0; i < graph->edge_count; i++) {
        int upper = graph->edges[i].source, lower = graph->edges[i].target;
        if (ranks[upper] > ranks[lower])
            SWAP(int, upper, lower);
        if (upper != lower)
            spacing_add(&spacing, (struct gap){upper, lower, 1, count + 1});
    }
    long *places = spacing_solve(&spacing, progress, fraction);
    if (!places) {
        free(ranks);
        return NULL;
    }
    for (int node = 0; node < count; node++)
        ranks[node] = stands_alone(graph, node) ? -1 : (int)(places[node] - places[top]);
    free(places);
    return ranks;
}
