/* From a measurement to the odds that its node is on. binstep-method(7) gives the formula. */
#ifndef BINSTEP_DATA_SPLIT_H
#define BINSTEP_DATA_SPLIT_H

#include <math.h>

#include "data/cohort.h"

/* No measurement is surer than this. */
#define MOST_LOG_ODDS 12.0
/* Two-means cuts even one Gaussian in halves, whose squared gap is so many of their variances. */
#define GAP_OF_ONE_MODE 7.0

/* The log odds are (value - middle) * slope. A slope of 0 says nothing. */
struct split {
    double middle, slope;
};

/* Of one sample's values across its nodes. NANs are left out. */
struct split split_of_values(const double *values, int count);
/* The same, where the values have at least so much variance that means nothing. */
struct split split_of_noisy_values(const double *values, int count, double noise);
/* The variance within their two clusters; NAN if they are too few or all equal. */
double noise_of_values(const double *values, int count);
/* By node, of the levels across the samples. NULL if cancelled. The caller frees it. */
struct split *splits_of_nodes(const struct cohort *cohort, struct progress *progress);

/* Is a gene at this level not expressed at all? Never, if the typical node's level is 0. */
bool is_silent(double level, double typical_level);

/* These three keep a NAN. The first two stay within MOST_LOG_ODDS. */
double split_log_odds(struct split split, double value);
double log_odds_of(double chance);

static inline double chance_of(double log_odds)
{
    return 1 / (1 + exp(-log_odds));
}

#endif
