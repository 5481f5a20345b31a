/* Belief plays every measurement down, as few genes have two clear modes. An audit turns on the
 * few samples that contradict a rule, so it takes a gene that has them nearer its word. */
#ifndef BINSTEP_METHOD_AUDIT_SHARPEN_H
#define BINSTEP_METHOD_AUDIT_SHARPEN_H

#include "data/split.h"

/* Steepens the split of a node's levels in the cohort, as far as they fall apart at its middle. */
void split_sharpen(struct split *split, const struct cohort *cohort, int node);

#endif
