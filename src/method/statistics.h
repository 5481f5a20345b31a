/* Splitting one list of numbers in two. */
#ifndef BINSTEP_METHOD_STATISTICS_H
#define BINSTEP_METHOD_STATISTICS_H

#include <stdbool.h>

/* In rising order. */
struct series {
    double *values;
    int count;
};

/* Takes every `stride`th of `count` values, without the NANs. The caller frees `values`. */
struct series series_gather(const double *values, int count, int stride);
/* Interpolated, as R does by default. The series must not be empty. */
double series_quantile(struct series series, double fraction);
/* How many values form the lower of the two clusters with the least sum of squares. Exact.
 * 0 if there are not two different values. */
int series_two_means(struct series series);
double series_mean(struct series series, int first, int end);
/* Halfway between those clusters' means; NAN if there are not two. */
double series_split(struct series series);

struct mixture {
    double weight[2], mean[2], variance;
    bool is_bimodal;
};

/* Two Gaussians of one variance, by expectation-maximization from the two-means clusters. */
struct mixture mixture_fit(struct series series);

#endif
