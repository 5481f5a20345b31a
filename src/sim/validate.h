/* The paper's experiments, computed afresh. */
#ifndef BINSTEP_SIM_VALIDATE_H
#define BINSTEP_SIM_VALIDATE_H

#include "method/propagate.h"
#include "model/model.h"

struct validation_options {
    int seed;                     /* --seed */
    int trials;                   /* --trials: parameter sets in the sweep */
    int limit;                    /* --limit: steady states of a model */
    double deadline;              /* --deadline: seconds for finding them */
    struct parameters parameters; /* an epsilon of NAN is the paper's for each experiment */
};

/* The toy, the oscillator, the breast cancer model and the sweep. The models are read from the
 * folder `examples`. Fails where GSL is absent. */
bool validate_paper(const char *examples, const struct validation_options *options,
                    struct progress *progress, struct text *out, struct error *error);

/* A TSV of d for each steady state and snapshot. Fails where GSL or GLPK is absent. */
bool validate_model(const struct model *model, const struct validation_options *options,
                    struct progress *progress, struct text *out, struct strings *warnings,
                    struct error *error);

#endif
