/* Exact steady states of a model's rules. Inputs are free. */
#ifndef BINSTEP_SIM_STEADY_H
#define BINSTEP_SIM_STEADY_H

#include "model/model.h"

struct steady_states {
    int count;
    int *levels;           /* see steady_state(); by falling levels, with the nodes in name order */
    bool complete;         /* false if the limit or the deadline cut the list short */
    const char *shortfall; /* why it is not complete, unless the limit was reached */
};

static inline int *steady_state(const struct steady_states *states, const struct model *model,
                                int state)
{
    return states->levels + (ptrdiff_t)state * model->node_count;
}

/* Lists up to `limit` states within `deadline` seconds. `forced` is NA for a node that follows
 * its rule, or NULL. Fails on a model without rules, and where GLPK is absent. */
bool steady_list(const struct model *model, const value_t *forced, int limit, double deadline,
                 struct progress *progress, struct steady_states *states, struct error *error);
/* Adds a warning if the list is empty or not whole. */
void steady_warn(const struct steady_states *states, int limit, struct strings *warnings);
void steady_states_free(struct steady_states *states);

/* Fills `nearest` with the steady state that differs from `profile` in the fewest assigned nodes.
 * Fails if there is none, if time runs out, or if `progress` cancels. */
bool steady_nearest(const struct model *model, const value_t *forced, const value_t *profile,
                    double deadline, struct progress *progress, value_t *nearest,
                    struct error *error);

#endif
