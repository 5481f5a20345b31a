/* The paper's sweep: the toy model under many random sets of parameters. */
#ifndef BINSTEP_SIM_ROBUSTNESS_H
#define BINSTEP_SIM_ROBUSTNESS_H

#include "sim/experiment.h"
#include "sim/validate.h"

#define SWEEP_DURATION 100

struct robustness_counts {
    int settled, unsettled;
    int wrong; /* settled, with d > 0 at some snapshot */
    int wrong_at[SNAPSHOTS];
};

/* `start` has a value for each node. The tally depends on the seed, not on the threads. */
bool robustness_sweep(const struct model *toy, const double *start,
                      const struct validation_options *options, struct progress *progress,
                      struct robustness_counts *tally, struct error *error);

#endif
