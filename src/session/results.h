/* Each sample's result under its own method, kept in the study's cache. */
#ifndef BINSTEP_SESSION_RESULTS_H
#define BINSTEP_SESSION_RESULTS_H

#include <stdio.h>

#include "session/solution.h"

/* NULL until it has been worked out. */
const struct sample_result *results_get(const struct study *study, int sample);
/* That a node is on. It is one half for NA, and else 0 or 1 from a method without probabilities. */
double result_chance(const struct sample_result *result, int node);
/* Keeps the nodes whose value differs among these samples, whose results are known, and returns
 * how many those are. If there is none, it keeps them all. */
int results_keep_varying(const struct study *study, const int *samples, int sample_count,
                         int *nodes, int node_count);
/* Keeps a finished solution's. */
void results_record(struct study *study, const struct solution *solution);

/* Works through many samples under one indicator, which the method's own reports do not move. */
struct sample_batch {
    struct study *study;
    struct progress *progress; /* may be NULL */
    struct solution solution;  /* the last that was solved; zero-initialize, and free */
    double fraction;
};

/* Solves and records a sample. Fails if its method does, or the work is cancelled. */
bool results_solve(struct sample_batch *batch, int sample, struct error *error);
/* Another method's answer for the sample that was solved last. It is not recorded. */
bool results_answer(struct sample_batch *batch, int method, struct answer *answer,
                    struct error *error);
/* results_solve() unless it is known. */
bool results_require(struct sample_batch *batch, int sample, struct error *error);

/* What else to do with each sample of many. Both functions may be NULL. */
struct sample_visitor {
    /* In any thread. What it writes to the stream is handed to take(). */
    bool (*write)(void *context, const struct solution *solution, FILE *stream,
                  struct progress *progress, struct error *error);
    /* In the order of the samples, once the result is recorded. */
    void (*take)(void *context, const struct solution *solution, const char *written);
    void *context;
    const bool *margins; /* see struct evidence */
};

/* Solves and records these samples, on all cores unless a method takes long. */
bool results_solve_all(struct study *study, const int *samples, int count,
                       const struct sample_visitor *visitor, struct progress *progress,
                       struct error *error);
/* The same for all that are not known, from `first` on and then around. */
bool results_fill(struct study *study, int first, struct progress *progress, struct error *error);

#endif
