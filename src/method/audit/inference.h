/* Belief as an audit runs it, on many samples at once. */
#ifndef BINSTEP_METHOD_AUDIT_INFERENCE_H
#define BINSTEP_METHOD_AUDIT_INFERENCE_H

#include "method/belief/learn.h"

/* What is to be audited. */
struct audit_input {
    struct evidence of_cohort; /* as a method's learn() takes it */
    const struct graph *graph; /* after edits, and before any force */
    /* In any thread. The result lasts until the next call for that slot. */
    struct evidence (*of_sample)(void *context, int sample, int slot);
    int slots; /* see struct pipeline */
    void *context;
};

struct auditor {
    const struct audit_input *input;
    struct progress *progress;
    struct cohort cohort, baseline; /* borrow the docket's arrays, but may name another scale */
    struct belief_parameters *learned;
    struct network unforced; /* a sample's network has these factors, or lacks some */
    const char *task;        /* for the progress, while edits are scored */
    double fraction;
};

/* One sample's. */
struct sample_inference {
    const struct auditor *auditor;
    struct evidence evidence;
    struct network network;
    struct beliefs beliefs;
    struct progress *progress;
};

/* Learns from the cohort. False if cancelled; else release with auditor_close(). */
bool auditor_open(struct auditor *auditor, const struct audit_input *input,
                  struct progress *progress);
void auditor_close(struct auditor *auditor);

/* It runs in any thread, so it may write only what belongs to its `position`. False if cancelled.
 */
typedef bool sample_task(struct sample_inference *inference, int position, void *context);
/* Does a task for each of `count` samples that are spread evenly over all. False if cancelled. */
bool infer_samples(const struct auditor *auditor, const char *label, int count, sample_task *task,
                   void *context);
/* Starts the beliefs afresh, as if the sample had these measurements. */
void inference_start(struct sample_inference *inference, const double *kappa);

/* Under --calibrate, two nodes that read one row are no evidence about each other. */
bool read_one_row(const struct auditor *auditor, int a, int b);

/* How many numbers one sample's beliefs hold: the measure of its time and memory. */
int auditor_sample_size(const struct auditor *auditor);

#endif
