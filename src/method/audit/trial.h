/* One node's rule, and edits of it, tried against the testimony. */
#ifndef BINSTEP_METHOD_AUDIT_TRIAL_H
#define BINSTEP_METHOD_AUDIT_TRIAL_H

#include "method/audit/findings.h"
#include "method/audit/testimony.h"

/* How a rule fares, by examined sample. Both are NAN where its node is forced. */
struct record {
    double *holds; /* the chance that it gives the node's value */
    double *kept;  /* the same, but signs are kept unless there is a confusion */
};

/* The chance of ignoring the rule that suits a record best, and the log likelihood there. */
struct verdict {
    double rho, likelihood;
};

struct trial {
    const struct hearing *hearing;
    const struct testimony *testimony;
    int target;
    const struct factor *factor;
    struct record present, edited;
    struct verdict of_holds, of_kept; /* the present rule's */
    double broken;                    /* the share of the samples that break it */
    double doubt; /* the log likelihood ratio for its being broken more often than is usual */
};

/* The target must have a factor. Release with trial_close().
 * Once the hearing's progress is cancelled all results here are meaningless, and come quickly. */
struct trial trial_open(const struct hearing *hearing, const struct testimony *testimony,
                        int target);
void trial_close(struct trial *trial);

/* How much likelier the cohort is with the edit, as a logarithm. 0 if the edit cannot apply. */
double trial_gain(struct trial *trial, const struct model_edit *edit);
/* The most samples that could speak for any edit. */
int trial_most_votes(const struct trial *trial);
/* Fills in the samples for and against a suggestion's edit. */
void trial_poll(struct trial *trial, struct suggestion *suggestion);

/* The chance that a factor is not plainly broken, if it `holds` so far with these `chances`. */
double factor_kept(const struct factor *factor, const double *chances, double holds);

#endif
