/* One sample of a study, worked out. */
#ifndef BINSTEP_SESSION_SOLUTION_H
#define BINSTEP_SESSION_SOLUTION_H

#include "method/explain.h"
#include "session/study.h"

/* Zero-initialize; can be used for sample after sample of one study. */
struct solution {
    int sample;
    double *kappa;
    value_t *pins;
    bool *ignored;
    struct trace trace; /* of the paper's method, whichever is chosen */

    enum method method;
    value_t *profile; /* by the chosen method */
    struct fit *fit;  /* NULL unless one has been started */
};

/* Applies the decisions and runs the paper's method, whose result becomes the profile for now. */
void solution_propagate(struct solution *solution, const struct study *study, int sample);
/* Then runs the sample's chosen method to its end. See fit_start() for `margins`. */
bool solution_finish(struct solution *solution, struct study *study, const bool *margins,
                     struct error *error);
void solution_free(struct solution *solution);

struct evidence solution_evidence(const struct solution *solution, const struct study *study);
struct account solution_account(const struct solution *solution, const struct study *study);

/* cohort_diagnose() for this sample. */
bool solution_diagnose(const struct solution *solution, const struct study *study,
                       struct text *advice);
/* Appends how a fit ended: its cost, whether that is proved, and the rules that it breaks. */
void solution_describe_fit(const struct solution *solution, const struct study *study,
                           struct text *out);
/* Appends why the chosen method gives a node its final value. */
void solution_explain(const struct solution *solution, const struct study *study,
                      const struct account *account, int node, struct text *out);

#endif
