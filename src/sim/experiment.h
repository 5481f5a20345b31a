/* One experiment of the paper's kind: simulate, take snapshots, binarize, compare with the truth.
 */
#ifndef BINSTEP_SIM_EXPERIMENT_H
#define BINSTEP_SIM_EXPERIMENT_H

#include "method/propagate.h"
#include "sim/numerics.h"
#include "sim/ode.h"

#define SNAPSHOTS 3

/* Gives each variable a theta within 0.15 of 0.5, as for the paper's biological models. */
void draw_thresholds(struct ode *ode, int seed);

/* In how many nodes the method's profile for the state `x` differs from x > theta. */
int snapshot_mismatches(const struct ode *ode, const double *x, const struct parameters *parameters,
                        struct trace *trace);

struct experiment_result {
    bool settled; /* it ended in the region of a steady state */
    /* Just after it entered that region for good, in the middle of its stay, and at the end. */
    double times[SNAPSHOTS];
    int mismatches[SNAPSHOTS];
};

/* Runs from the present x for `duration`. `trace` is scratch. */
bool experiment_run(struct ode *ode, double duration, const struct parameters *parameters,
                    struct trace *trace, struct experiment_result *outcome, struct error *error);

#endif
