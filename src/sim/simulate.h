/* Exercises from any model: a simulated expression table and its truth. */
#ifndef BINSTEP_SIM_SIMULATE_H
#define BINSTEP_SIM_SIMULATE_H

#include <stdio.h>

#include "model/model.h"

struct simulation_options {
    int seed;       /* --seed */
    int samples;    /* --samples: trajectories, each from its own random start */
    double time;    /* --time: when the snapshot is taken */
    double noise;   /* --noise: sigma of the lognormal noise */
    double missing; /* --missing: the chance that a value is left out */
};

/* Writes both tables as TSV with a row for each node; `truth` may be NULL. `forced` is NA for a
 * node that follows its rule. Fails on a model without rules, and where GSL is absent. */
bool simulate(const struct model *model, const value_t *forced,
              const struct simulation_options *options, struct progress *progress, FILE *expression,
              FILE *truth, struct strings *warnings, struct error *error);

#endif
