/* Tells samples from annotations and summaries, by content and neighbours. */
#ifndef BINSTEP_DATA_TABLES_SIFT_H
#define BINSTEP_DATA_TABLES_SIFT_H

#include "data/tables/layout.h"

/* Leaves out the columns of values that are no samples. */
void layout_sift_samples(struct layout *layout, const struct survey *survey);

#endif
