/* One node's rule, and edits of it, scored. An edit's gain is the cohort's log likelihood under the
 * edited rule less that under the present one, each at its best rho, given the cavity messages. */
#ifndef BINSTEP_METHOD_AUDIT_EDIT_SCORE_H
#define BINSTEP_METHOD_AUDIT_EDIT_SCORE_H

#include "method/audit/cavity.h"
#include "method/audit/findings.h"

/* How a rule fares, by examined sample. Both are NAN where its node is forced. */
struct rule_fit {
    double *holds; /* the chance that it gives the node's value */
    double *kept;  /* the same, but signs are kept unless there is a confusion */
};

/* The chance of ignoring the rule that suits a fit best, and the log likelihood there. */
struct best_rho {
    double rho, likelihood;
};

struct rule_score {
    const struct auditor *auditor;
    const struct cavities *cavities;
    int target;
    const struct factor *factor;
    struct rule_fit present, edited;
    struct best_rho of_holds, of_kept; /* the present rule's */
    double broken;                     /* the share of the samples that break it */
    double doubt; /* the log likelihood ratio for its being broken more often than is usual */
};

/* The target must have a factor. Release with rule_score_close().
 * Once the auditor's progress is cancelled all results here are meaningless, and come quickly. */
struct rule_score rule_score_open(const struct auditor *auditor, const struct cavities *cavities,
                                  int target);
void rule_score_close(struct rule_score *score);

/* How much likelier the cohort is with the edit, as a logarithm. 0 if the edit cannot apply. */
double score_edit(struct rule_score *score, const struct model_edit *edit);
/* The most samples that could speak for any edit. */
int most_possible_votes(const struct rule_score *score);
/* Fills in the samples for and against a suggestion's edit. */
void count_votes(struct rule_score *score, struct suggestion *suggestion);

/* The chance that a factor is not plainly broken, if it `holds` so far with these `chances`. */
double factor_kept(const struct factor *factor, const double *chances, double holds);

#endif
