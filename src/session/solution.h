/* One sample of a study, worked out. */
#ifndef BINSTEP_SESSION_SOLUTION_H
#define BINSTEP_SESSION_SOLUTION_H

#include "method/explain.h"
#include "session/study.h"

/* Zero-initialize; can be used for sample after sample of one study. */
struct solution {
    int sample;
    double *kappa;
    value_t *pins; /* the forces among them */
    value_t *forced;
    bool *ignored;
    const struct graph *graph; /* without the edges into forced nodes */
    struct graph *own_graph;   /* where that is not the study's */
    struct trace trace;        /* of the paper's method, unless `keeps_steps` finds sweeps */

    int method;
    struct answer answer;

    /* The caller's wishes; see struct evidence. */
    const bool *margins;
    bool keeps_steps;
};

/* Applies the decisions and runs the paper's method. The answer is all NA for now. */
void solution_propagate(struct solution *solution, const struct study *study, int sample);
/* Then gives the answer of the sample's own method. `progress` may be NULL. */
bool solution_finish(struct solution *solution, struct study *study, struct progress *progress,
                     struct error *error);
/* The same for any method, into any answer. */
bool solution_answer(const struct solution *solution, struct study *study, int method,
                     struct answer *answer, struct progress *progress, struct error *error);
void solution_free(struct solution *solution);

/* What a method has learned of the cohort; it is worked out on first use, and the study owns it.
 * False if the method cannot be used here. */
bool study_learn(struct study *study, int method, struct progress *progress, struct error *error);

/* Adds the method's caution about the cohort, if it has learned and has one. */
void study_caution(const struct study *study, int method, struct strings *out);

/* The pins and forces of the whole cohort, by node; the caller frees them. The evidence for a
 * method to learn from borrows them. */
value_t *study_fixed_values(const struct study *study);
struct evidence study_evidence(const struct study *study, const value_t *pins);
struct evidence solution_evidence(const struct solution *solution, const struct study *study,
                                  int method);
struct traced_run solution_traced_run(const struct solution *solution, const struct study *study);

/* cohort_diagnose() for this sample. */
bool solution_diagnose(const struct solution *solution, const struct study *study,
                       struct text *advice);
/* Appends why the sample's own method, which has finished, gives a node its value. */
void solution_explain(const struct solution *solution, const struct study *study, int node,
                      bool in_full, struct text *out);
/* Does the node end on a value that its rule, as this sample has it, cannot give? */
bool solution_breaks_rule(const struct solution *solution, const struct study *study, int node);

#endif
