/* Each sample as a sequencing library: how deep it is, and whether it failed. */
#ifndef BINSTEP_DATA_LIBRARIES_H
#define BINSTEP_DATA_LIBRARIES_H

#include "data/cohort.h"

/* Do its totals measure the depth of sequencing? They do where the values are not logarithms, and
 * the genes are many. This needs the model's rows alone, and not the totals. */
bool has_library_sizes(const struct expression *expression);
/* The median total of the samples that have any count. */
double usual_depth(const struct expression *expression);

/* Warns of depths and single cells that are left as they came, and of empty or failed samples.
 * `baseline` may be NULL. */
void libraries_check(struct cohort *cohort, const struct expression *expression,
                     const struct expression *baseline);

#endif
