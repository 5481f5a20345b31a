/* What a rule means, as opposed to how it is written. */
#ifndef BINSTEP_MODEL_MEANING_H
#define BINSTEP_MODEL_MEANING_H

#include "model/graph.h"
#include "model/rule.h"

struct edge_list {
    struct edge *items;
    int count, capacity;
};

/* Appends an edge into `target` for each node that ever matters to the rule, with its exact sign.
 * Spends from *steps_left, and returns false if the rule is too complex for the limits. */
bool rule_signs(const struct rule *rule, int target, struct edge_list *edges, long *steps_left);

/* Could the rule give `value`, for some values of the NA nodes and some levels of the ON ones?
 * In a NULL `profile` all are NA. */
bool rule_can_give(const struct rule *rule, const value_t *profile, value_t value);

#endif
