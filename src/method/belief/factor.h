/* How far a node agrees with its regulators, by its rule or else by their signs. */
#ifndef BINSTEP_METHOD_BELIEF_FACTOR_H
#define BINSTEP_METHOD_BELIEF_FACTOR_H

#include "base/bounds.h"
#include "model/model.h"

/* A branch of a decision diagram. It tests whether a member is on or, if `member` is negative,
 * whether a regulator has one of its higher levels, which it does with `level_chance`. */
struct factor_branch {
    int member, low, high;
    double level_chance;
};

struct factor {
    int *members; /* the node itself, then each other node that it reads, once */
    int member_count;
    /* Of a rule: the diagram of "the rule holds". NEVER and ALWAYS come first, and the top last. */
    struct factor_branch *branches;
    int branch_count;
    /* Of signs alone: each member's, where the first is that of a self-loop, or SIGN_NONE. */
    enum sign *signs;
};

/* Any rule over the model's nodes may be given for `node`. A multi-valued node is on from level 1,
 * and a regulator that is on has each of its levels with equal chance.
 * NULL if the diagram is too large. Release with factor_free(). */
struct factor *factor_of_rule(const struct model *model, int node, const struct rule *rule);
/* It holds by the share of the signed regulators that call for the node's value.
 * NULL if there are none. */
struct factor *factor_of_signs(const struct graph *graph, int node);
void factor_free(struct factor *factor);

/* How far the factor is expected to hold, if its members are on independently with `chances`.
 * Each of `slopes` becomes how much more that is with the member on than with it off.
 * Takes time linear in the factor's size. `work` has room for two numbers for each branch. */
double factor_holds(const struct factor *factor, const double *chances, double *slopes,
                    double *work);

#endif
