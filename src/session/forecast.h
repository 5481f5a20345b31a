/* What a change would do to the results, worked out without making it. */
#ifndef BINSTEP_SESSION_FORECAST_H
#define BINSTEP_SESSION_FORECAST_H

#include "session/study.h"

/* Sums over the samples tried so far. */
struct forecast_counts {
    int target_broken; /* samples that break the rule of the node at issue, or confuse it */
    int target_belied; /* the same by belief, which decides every node */
    long broken, confused, missing;
};

struct forecast {
    struct study fork;
    int target;
    bool asks_belief;   /* there are samples enough, and another method is in use */
    int tried, changed; /* samples */
    struct forecast_counts before, after;
    int *changes;                  /* by node: the samples in which its final value changes */
    value_t *first_was, *first_is; /* the profiles of the first sample; NULL until it is tried */
};

/* Uses up the patch, as study_fork() does. */
struct forecast forecast_start(const struct study *study, struct patch *patch, int target);
/* Tries every sample under its own method, from `first` on and then around. What it has so far can
 * be read whenever it reports progress. */
bool forecast_run(struct forecast *forecast, struct study *study, int first,
                  struct progress *progress, struct error *error);
void forecast_free(struct forecast *forecast);

#endif
