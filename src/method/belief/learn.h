/* Where belief learns from a whole cohort, by expectation-maximization (Dempster, Laird and Rubin,
 * 1977). The E step passes messages in each sample under the present parameters. The M step sets
 * each rule's rho, and each input's prevalence, to its mean over those samples. */
#ifndef BINSTEP_METHOD_BELIEF_LEARN_H
#define BINSTEP_METHOD_BELIEF_LEARN_H

#include "data/split.h"
#include "method/belief/calibration.h"

/* The `learned` of belief's evidence. The arrays are by node. */
struct belief_parameters {
    struct compiled_rules rules;
    struct split *splits; /* of the levels; NULL unless the scale is SCALE_COHORT */
    double *rho;
    double *prevalence; /* of an input: the chance that it is on where it is unmeasured */
    int sample_count;   /* that the last two were learned from; 0 if they are the usual values */
    struct calibration calibration; /* all zero without --calibrate */
};

/* NULL if cancelled. Release with belief_parameters_free(). */
struct belief_parameters *belief_learn(const struct evidence *evidence, struct progress *progress);
void belief_parameters_free(struct belief_parameters *learned);

/* Fills beliefs->local for the evidence's sample: from a pin, else a measurement, else an input's
 * prevalence. The last is left out where no measured or pinned node depends on the input, so that
 * no call rests on the prevalence alone. */
void belief_start(const struct belief_parameters *learned, const struct evidence *evidence,
                  const struct network *network, struct beliefs *beliefs);

/* The sample at `position` among `count` that are spread evenly over all. */
static inline int spread_sample(int position, int count, int all)
{
    return (int)((long long)position * all / count);
}

#endif
