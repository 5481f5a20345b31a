/* The signed regulatory graph: all that the paper's method reads of a model. */
#ifndef BINSTEP_MODEL_GRAPH_H
#define BINSTEP_MODEL_GRAPH_H

#include <stdbool.h>

/* A node's value. A profile is an array of these, one for each node in model order. */
typedef unsigned char value_t;
enum { OFF = 0, ON = 1, NA = 2 };

enum sign { SIGN_NONE, SIGN_PLUS, SIGN_MINUS, SIGN_DUAL };

struct edge {
    int source, target;
    enum sign sign;
};

struct graph {
    int node_count, edge_count;
    int *order; /* the nodes in name order */
    int *rank;  /* each node's place in `order` */

    /* A node's regulators are edges[first_in[node]] up to edges[first_in[node + 1]], and its
     * targets likewise in `out`. Both come in name order. */
    struct edge *edges, *out;
    int *first_in, *first_out;

    bool *rewired; /* an edge into this node was edited, so its rule no longer describes it */
};

/* Loops over `const struct edge *name`. */
#define FOR_REGULATORS(name, graph, node)                                                          \
    FOR_EDGE_RANGE(name, (graph)->edges, (graph)->first_in, node)
#define FOR_TARGETS(name, graph, node) FOR_EDGE_RANGE(name, (graph)->out, (graph)->first_out, node)
#define FOR_EDGE_RANGE(name, list, first, node)                                                    \
    for (const struct edge *(name) = (list) + (first)[node];                                       \
         (name) < (list) + (first)[(node) + 1]; (name)++)

/* Copies its arguments. There is at most one edge for each source and target. */
struct graph *graph_create(int node_count, const int *order, const struct edge *edges,
                           int edge_count);
/* A copy in which each edit gives an existing edge another sign; SIGN_NONE removes it. */
struct graph *graph_edited(const struct graph *graph, const struct edge *edits, int edit_count);
/* A copy in which each node that is not NA in `forced` has lost its regulators and its rule. */
struct graph *graph_forced(const struct graph *graph, const value_t *forced);
/* Some of the nodes, numbered as they come in `nodes`, with the edges among them. */
struct graph *graph_part(const struct graph *graph, const int *nodes, int count);
/* Flags a node, its regulators and its targets. */
void graph_flag_neighbourhood(const struct graph *graph, int node, bool *flags);
void graph_free(struct graph *graph);

/* NULL if there is no such edge. */
const struct edge *graph_edge(const struct graph *graph, int source, int target);

static inline int in_degree(const struct graph *graph, int node)
{
    return graph->first_in[node + 1] - graph->first_in[node];
}

static inline int out_degree(const struct graph *graph, int node)
{
    return graph->first_out[node + 1] - graph->first_out[node];
}

/* Nothing regulates it, but perhaps itself. */
static inline bool graph_is_input(const struct graph *graph, int node)
{
    return in_degree(graph, node) == (graph_edge(graph, node, node) ? 1 : 0);
}

/* The value at which a signed regulator explains a target of value `target`. */
static inline value_t needed_value(enum sign sign, value_t target)
{
    return sign == SIGN_MINUS ? (value_t)(ON - target) : target;
}

/* The sign of a regulator that acts in both these ways. */
static inline enum sign sign_union(enum sign a, enum sign b)
{
    if (a == SIGN_NONE || a == b)
        return b;
    return b == SIGN_NONE ? a : SIGN_DUAL;
}

static inline bool is_inconsistent(const struct edge *edge, const value_t *profile)
{
    value_t regulator = profile[edge->source], target = profile[edge->target];
    return edge->sign != SIGN_DUAL && regulator != NA && target != NA &&
           regulator != needed_value(edge->sign, target);
}

/* Has `node` a value, at least one regulator, and only inconsistent ones? */
bool is_confused(const struct graph *graph, const value_t *profile, int node);

const char *value_name(value_t value); /* "0", "1" or "NA" */
const char *sign_name(enum sign sign); /* "+", "-", "?" or "off" */

#endif
