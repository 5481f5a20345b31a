/* What kind of numbers a table holds, as far as the numbers themselves tell. */
#ifndef BINSTEP_DATA_UNITS_H
#define BINSTEP_DATA_UNITS_H

#include "data/cohort.h"

enum units {
    UNITS_LOG,
    UNITS_LINEAR,   /* counts, TPM, FPKM or intensities */
    UNITS_SIGNED,   /* z-scores or log ratios */
    UNITS_FRACTION, /* from 0 to 1 */
};

struct values_seen {
    enum units units;
    double least, most;
    bool are_whole;
};

/* Judges the rows that feed the model's nodes. */
struct values_seen units_of_expression(const struct expression *expression);
enum units units_of_values(const double *values, ptrdiff_t count);

/* Warns of samples that are plainly in other units than the cohort's baseline, and of the nodes
 * that the baseline lacks. */
void units_check_baseline(struct cohort *cohort, const struct expression *expression,
                          const struct model *model);

/* Warns if the values look like calls of copy number, which come in the same layout. */
void units_check_for_calls(struct cohort *cohort);

#endif
