/* The nodes whose activity is not their level of mRNA. */
#ifndef BINSTEP_DATA_ACTIVITY_H
#define BINSTEP_DATA_ACTIVITY_H

#include "data/cohort.h"

/* Takes the kappa of each switched protein out of a scaled cohort, except where its gene is plainly
 * absent: a protein that is not there cannot be active. */
void leave_out_switched(struct cohort *cohort, const struct cohort *reference);

/* Gives each node that has scores their mean chance, as both its level and its kappa. That comes
 * after scaling, so that scores and levels of mRNA do not bear on each other. */
void fill_in_scores(struct cohort *cohort, const struct expression *expression);

/* A sentence on what a node's measurement in a sample rests on, unless that is simply its own level
 * there; then NULL. */
const char *describe_basis(const struct cohort *cohort, int sample, int node);

#endif
