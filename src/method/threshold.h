/* The thresholds of the paper's survey, for comparison. None of them reads the graph. */
#ifndef BINSTEP_METHOD_THRESHOLD_H
#define BINSTEP_METHOD_THRESHOLD_H

#include "method/evidence.h"

/* What a threshold method learns from a cohort, once for all its samples. */
struct thresholds;

/* `method` is METHOD_KMEANS or later. Fails if it needs more samples than there are.
 * The cohort must outlive the result. */
struct thresholds *thresholds_create(enum method method, const struct cohort *cohort,
                                     struct error *error);
void thresholds_free(struct thresholds *thresholds);

/* Pins hold, and a node without a measurement is NA. */
void thresholds_apply(const struct thresholds *thresholds, const struct evidence *evidence,
                      value_t *profile);

#endif
