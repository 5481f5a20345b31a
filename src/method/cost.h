/* What a whole profile costs in the best fit. */
#ifndef BINSTEP_METHOD_COST_H
#define BINSTEP_METHOD_COST_H

#include "method/evidence.h"

/* Where some kappas fall into two clusters, and what a step away from there weighs. */
struct cluster_boundary {
    double split, weight;
};

/* By node, across the samples; it is the `learned` of the evidence, and counts only under
 * SCALE_COHORT. NULL if cancelled. The caller frees it. */
struct cluster_boundary *cohort_boundaries(const struct cohort *cohort, struct progress *progress);

struct costs {
    const struct evidence *evidence;
    /* By node: what 0 costs if positive, what 1 costs if negative; 0 if unmeasured. */
    double *leaning;
};

/* Borrows the evidence. Release with costs_free(). */
struct costs costs_create(const struct evidence *evidence);
void costs_free(struct costs *costs);

/* Is the node judged by its rule, rather than by the signs of its regulators? */
bool costs_use_rule(const struct costs *costs, int node);
bool costs_is_broken(const struct costs *costs, const int *levels, int node);
/* The node's own share: its measurement and its rule. */
double costs_of_node(const struct costs *costs, const int *levels, int node);
double costs_total(const struct costs *costs, const int *levels);

#endif
