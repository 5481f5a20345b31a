/* Loopy belief propagation: the sum-product algorithm (Pearl, 1988) on a graph with cycles.
 * A profile weighs the product of each node's own odds and, for each
 * factor, (1 - rho) holds + rho / 2. Every message is the log odds that a node is on. */
#ifndef BINSTEP_METHOD_BELIEF_NETWORK_H
#define BINSTEP_METHOD_BELIEF_NETWORK_H

#include "method/belief/factor.h"

#define USUAL_RHO 0.1  /* the chance that a node ignores its rule, before any cohort is seen */
#define LEAST_RHO 0.02 /* so that no rule becomes a certainty */
/* A sweep in which no message would move further than this has converged. */
#define SETTLED 1e-3

/* A model's rules, compiled once for any number of networks. */
struct compiled_rules {
    int node_count;
    struct factor **factors; /* by node; NULL where there is no rule, or it is too large */
    int too_large;           /* how many are */
};

/* With `signs_only` it stays empty. False if cancelled. Release it either way. */
bool rules_compile(struct compiled_rules *rules, const struct model *model, bool signs_only,
                   struct progress *progress);
void rules_free(struct compiled_rules *rules);

struct network {
    const struct graph *graph;
    const double *rho;       /* by node: the chance that it ignores its rule */
    struct factor **factors; /* by node; NULL for an input. Those of signs are the network's own. */
    int *first_message;      /* by node, and one more: a factor has a message for each member */
    double *chances, *slopes, *work;
};

/* Borrows its arguments. A node has its rule, unless there is none or the graph rewires it. */
struct network network_create(const struct compiled_rules *rules, const struct graph *graph,
                              const double *rho);
void network_free(struct network *network);

/* Adds, to the nodes that are flagged, all those that they depend on. */
void network_flag_ancestors(const struct network *network, bool *flags);

/* One sample's state. A node's log odds are local + incoming. */
struct beliefs {
    double *local; /* by node, for the caller to fill; infinite at a pin */
    double
        *incoming; /* by node: the sum of its messages, which is the network's prediction of it */
    double *messages;
};

struct beliefs beliefs_create(const struct network *network);
void beliefs_free(struct beliefs *beliefs);

/* Updates each factor's messages halfway, in name order. Returns the longest whole way. */
double network_sweep(struct network *network, struct beliefs *beliefs);
/* Sweeps until no message would move by `tolerance`, or `most` times. False if cancelled. */
bool network_settle(struct network *network, struct beliefs *beliefs, double tolerance, int most,
                    struct progress *progress);

/* The weight of a sample in which a rule holds with that chance. */
static inline double weight_of_holding(double holds, double rho)
{
    return (1 - rho) * holds + rho / 2;
}

/* The chance that a sample breaks a rule, given the chance that it is `kept` on other evidence. */
static inline double chance_broken(double kept, double rho)
{
    return (1 - kept) * rho / 2 / weight_of_holding(kept, rho);
}

/* How far the node's factor is expected to hold, from all evidence but its own messages. It leaves
 * the members' chances in network->chances, with which factor_holds() can score another rule. */
double network_holds(struct network *network, const struct beliefs *beliefs, int node);
/* The chance, given all evidence, that a node with a factor ignores it. */
double network_chance_ignored(struct network *network, const struct beliefs *beliefs, int node);
/* And that its value is not its rule's. */
double network_chance_broken(struct network *network, const struct beliefs *beliefs, int node);

#endif
