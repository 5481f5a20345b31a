/* A quick guess at the best fit, by belief on the fit's own costs. */
#ifndef BINSTEP_METHOD_FIT_SEED_H
#define BINSTEP_METHOD_FIT_SEED_H

#include "method/cost.h"

/* A level for each node, which keeps the pins. The caller frees it. */
int *fit_seed(const struct costs *costs);

#endif
