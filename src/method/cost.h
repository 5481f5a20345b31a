/* What a whole profile costs in the best fit. */
#ifndef BINSTEP_METHOD_COST_H
#define BINSTEP_METHOD_COST_H

#include "method/fit.h"

struct costs {
    const struct evidence *evidence;
    const struct fit_options *options;
    /* By node: what 0 costs if positive, what 1 costs if negative; 0 if unmeasured. */
    double *leaning;
};

/* Borrows its arguments. Release with costs_free(). */
struct costs costs_create(const struct evidence *evidence, const struct fit_options *options);
void costs_free(struct costs *costs);

/* Is the node judged by its rule, rather than by the signs of its regulators? */
bool costs_use_rule(const struct costs *costs, int node);
bool costs_is_broken(const struct costs *costs, const int *levels, int node);
/* The node's own share: its measurement and its rule. */
double costs_of_node(const struct costs *costs, const int *levels, int node);
double costs_total(const struct costs *costs, const int *levels);

#endif
