/* One list of numbers in order, and its division in two. */
#ifndef BINSTEP_DATA_SERIES_H
#define BINSTEP_DATA_SERIES_H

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
/* Halfway between those clusters' means; NAN if there are not two. */
double series_split(struct series series);

double series_mean(struct series series, int first, int end);
/* The sum of squared distances from that mean. */
double series_squares(struct series series, int first, int end);
/* Of values in any order, without the NANs; NAN if there are no others. */
double median_of(const double *values, int count);

#endif
