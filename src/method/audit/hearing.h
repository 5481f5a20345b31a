/* Belief as an audit runs it, on one sample after another. */
#ifndef BINSTEP_METHOD_AUDIT_HEARING_H
#define BINSTEP_METHOD_AUDIT_HEARING_H

#include "method/belief/learn.h"

/* What is to be audited. */
struct docket {
    struct evidence of_cohort; /* as a method's learn() takes it */
    const struct graph *graph; /* after edits, and before any force */
    /* The result lasts until the next call. */
    struct evidence (*of_sample)(void *context, int sample);
    void *context;
};

struct hearing {
    const struct docket *docket;
    struct progress *progress;
    struct cohort cohort, baseline; /* borrow the docket's arrays, but may name another scale */
    struct experience *experience;
    struct network unforced; /* a sample's network has these factors, or lacks some */

    /* The sample at hand. */
    struct evidence evidence;
    struct network network;
    struct beliefs beliefs;
    const char *task;
    double fraction;
};

/* Learns from the cohort. False if cancelled; else release with hearing_close(). */
bool hearing_open(struct hearing *hearing, const struct docket *docket, struct progress *progress);
void hearing_close(struct hearing *hearing);

/* Takes up a sample, until hearing_dismiss(). `task` and `fraction` are for the progress. */
void hearing_call(struct hearing *hearing, int sample, const char *task, double fraction);
void hearing_dismiss(struct hearing *hearing);
/* Starts the beliefs afresh, as if the sample had these measurements. */
void hearing_start(struct hearing *hearing, const double *kappa);
/* Sweeps until no message would move by `tolerance`, or `most` times. False if cancelled. */
bool hearing_settle(struct hearing *hearing, double tolerance, int most);

/* Under --calibrate, two nodes that read one row are no evidence about each other. */
bool hearing_are_twins(const struct hearing *hearing, int a, int b);

/* How many numbers one sample's beliefs hold: the measure of its time and memory. */
int hearing_size(const struct hearing *hearing);

/* The sample at `position` among `count` that are spread evenly over all. */
static inline int spread_sample(int position, int count, int all)
{
    return (int)((long long)position * all / count);
}

#endif
