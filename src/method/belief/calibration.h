/* What --calibrate does to belief's log odds, so that they claim no more than the data support.
 * binstep-method(7) gives the reasons, and says what the constants were tuned on. */
#ifndef BINSTEP_METHOD_BELIEF_CALIBRATION_H
#define BINSTEP_METHOD_BELIEF_CALIBRATION_H

#include "method/belief/network.h"
#include "method/evidence.h"

/* The arrays are by node. */
struct calibration {
    double *weights; /* of a measurement: the nodes that read one row divide its weight */
    /* The correlation of the cohort's measurements with what the rules predict of each from the
     * others. NAN where there is no cohort to tell. */
    double fit;
    double trust;       /* the weight of the rules: 1, or less after a poor fit */
    double *rules_only; /* the log odds that the rules give without any evidence */
};

/* Trusts the rules until calibration_assess() is called. Release with calibration_free(). */
struct calibration calibration_create(const struct cohort *cohort);
/* Takes the beliefs of `count` samples, whose local log odds have been weighted. */
void calibration_assess(struct calibration *calibration, const struct evidence *evidence,
                        struct network *network, const struct beliefs *samples, int count,
                        struct progress *progress);
/* Appends a warning if the fit is poor. */
void calibration_caution(const struct calibration *calibration, struct text *out);
void calibration_free(struct calibration *calibration);

struct correction {
    double scale, offset;
};

/* The sum of a node's incoming messages, as corrected. `corrections` may be NULL. */
static inline double corrected(const struct correction *corrections, int node, double incoming)
{
    return corrections ? corrections[node].scale * incoming - corrections[node].offset : incoming;
}

/* By node, for one sample. The scale is 0 where no measurement, pin or force bears on the node.
 * The caller frees the result. */
struct correction *calibration_corrections(const struct calibration *calibration,
                                           const struct evidence *evidence,
                                           struct network *network);

#endif
