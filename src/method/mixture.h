/* A mixture of two Gaussians. */
#ifndef BINSTEP_METHOD_MIXTURE_H
#define BINSTEP_METHOD_MIXTURE_H

#include <stdbool.h>

#include "data/series.h"

struct mixture {
    double weight[2], mean[2], variance;
    bool is_bimodal;
};

/* Two Gaussians of one variance, by expectation-maximization from the two-means clusters. */
struct mixture mixture_fit(struct series series);

#endif
