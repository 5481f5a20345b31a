/* What every method is given for one sample. All of it is borrowed. */
#ifndef BINSTEP_METHOD_EVIDENCE_H
#define BINSTEP_METHOD_EVIDENCE_H

#include "data/scale.h"
#include "method/propagate.h"
#include "model/model.h"

struct fit_options {
    double lambda;   /* the cost of a broken rule */
    bool signs_only; /* judge by the signs of the edges, not by the rules */
    double deadline; /* seconds */
    bool calibrate;  /* see belief/calibration.h */
    double sure;     /* a call that is less likely than this becomes NA */
};

struct evidence {
    const struct model *model;
    /* The model's, less the edges into forced nodes. */
    const struct graph *graph;
    const struct cohort *cohort;
    int sample;
    const double *kappa; /* NAN where unmeasured or ignored */
    const value_t *pins; /* NA where free */

    /* NA where not forced; may be NULL. A forced node is pinned too, rewired, and unregulated. */
    const value_t *forced;
    const struct parameters *parameters;
    const struct fit_options *fit;
    const struct trace *trace; /* of the paper's method, whichever is chosen */
    const void *learned;       /* what this method's learn() gave */
    const bool *margins;       /* flags the nodes whose margin is wanted; may be NULL */
    bool keeps_steps;          /* the answer will be stepped through */
};

#endif
