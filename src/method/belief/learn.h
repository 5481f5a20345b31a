/* What belief takes from a whole cohort, and how it starts on one sample. */
#ifndef BINSTEP_METHOD_BELIEF_LEARN_H
#define BINSTEP_METHOD_BELIEF_LEARN_H

#include "data/split.h"
#include "method/belief/calibration.h"

/* The `learned` of belief's evidence. The arrays are by node. */
struct experience {
    struct rulebook rulebook;
    struct split *splits; /* of the levels; NULL unless the scale is SCALE_COHORT */
    double *rho;
    double *prevalence; /* of an input: the chance that it is on where it is unmeasured */
    int sample_count;   /* that the last two were learned from; 0 if they are the usual values */
    struct calibration calibration; /* all zero without --calibrate */
};

/* NULL if cancelled. Release with experience_free(). */
struct experience *experience_gather(const struct evidence *evidence, struct progress *progress);
void experience_free(struct experience *experience);

/* Fills beliefs->own for the evidence's sample: from a pin, else a measurement, else an input's
 * prevalence. The last is left out where no measured or pinned node depends on the input, so that
 * no call rests on the prevalence alone. */
void experience_start(const struct experience *experience, const struct evidence *evidence,
                      const struct network *network, struct beliefs *beliefs);

/* The sample at `position` among `count` that are spread evenly over all. */
static inline int spread_sample(int position, int count, int all)
{
    return (int)((long long)position * all / count);
}

#endif
