/* Scaling a table and running a method on it, without a session. */
#ifndef BINSTEP_TESTS_SOLVING_H
#define BINSTEP_TESTS_SOLVING_H

#include <math.h>

#include "method/methods.h"
#include "support.h"

struct problem {
    struct model *model;
    struct expression *expression, *baseline;
    struct cohort *cohort;
    value_t *pins; /* all NA at first */
    struct fit_options fit;
    struct evidence evidence;
    const struct method *method;
    void *learned;
    struct answer answer;
};

/* Takes the texts of the files; `baseline` may be NULL. Release with problem_free(). */
struct problem *problem_from(const char *model, const char *table, const char *baseline,
                             enum scale scale);
/* Has the method learn afresh. Returns its error, or NULL. */
const char *problem_learn(struct problem *problem, enum method_id method,
                          struct progress *progress);
/* Fills problem->answer by the method that learned last, and returns the profile. */
const char *problem_solve(struct problem *problem, int sample);
void problem_free(struct problem *problem);

double problem_kappa(const struct problem *problem, int sample, const char *node);
const char *problem_warnings(const struct problem *problem);
const char *problem_explain(const struct problem *problem, const char *node, bool in_full);

#define assert_near(value, wanted, slack) require(fabs((value) - (wanted)) <= (slack))

/* Roughly normal, with mean 0 and variance 1. */
double random_normal(uint64_t *seed);

#endif
