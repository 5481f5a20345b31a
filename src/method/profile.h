/* Counts over profiles. */
#ifndef BINSTEP_METHOD_PROFILE_H
#define BINSTEP_METHOD_PROFILE_H

#include "model/graph.h"

#define SURE_CHANCE 0.9 /* from which a call counts as sure */

/* A profile of NA, released with free(). */
value_t *profile_create(int node_count);
int profile_count(const value_t *profile, int node_count, value_t value);
int profile_confusions(const struct graph *graph, const value_t *profile);

/* The nodes whose value is not the same; here NA equals NA. */
int profile_changes(const value_t *a, const value_t *b, int node_count);

/* Over the nodes to which the reference gives a value. The rest of those are NA in the profile. */
struct agreement {
    int given, right, wrong;
};

struct agreement profile_agreement(const value_t *profile, const value_t *reference,
                                   int node_count);

#endif
