/* What every method is given for one sample. All of it is borrowed. */
#ifndef BINSTEP_METHOD_EVIDENCE_H
#define BINSTEP_METHOD_EVIDENCE_H

#include "data/scale.h"
#include "model/model.h"

enum method {
    METHOD_PROPAGATE,
    METHOD_FIT,
    METHOD_KMEANS,
    METHOD_MIDRANGE,
    METHOD_TOP,
    METHOD_MIXTURE,
    METHOD_COUNT
};

#define METHOD_NAMES "propagate|fit|kmeans|midrange|top|mixture"

struct evidence {
    const struct model *model;
    const struct graph *graph; /* the model's, after what-if edits */
    const struct cohort *cohort;
    int sample;
    const double *kappa; /* NAN where unmeasured or ignored */
    const value_t *pins; /* NA where free */
};

#endif
