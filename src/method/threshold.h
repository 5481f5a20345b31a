/* What the threshold methods share. None of them reads the graph. */
#ifndef BINSTEP_METHOD_THRESHOLD_H
#define BINSTEP_METHOD_THRESHOLD_H

#include "data/series.h"
#include "method/method.h"

#define TIE_TOLERANCE 1e-12 /* relative: so that rounding does not decide between equal cuts */

/* A value is 1 from `high` up, else 0 up to `low`, else NA. NAN decides nothing. */
struct cut {
    double low, high;
};

/* 1 above this value, else 0. */
struct cut cut_at(double value);
/* Halfway between the value at this position and the one before. */
struct cut cut_before(struct series series, int position);

struct threshold {
    const char *name;
    struct cut (*cut)(struct series series); /* gets at least two values */
    /* If not 0, it cuts each node across at least this many samples. Otherwise it does so only
     * under a scale across the cohort, and else cuts each sample across its nodes. */
    int fewest_samples;
    int most_samples;       /* 0 for any number */
    bool cuts_equal_values; /* else `cut` never sees them, and they are NA */
};

/* A method's learn() calls the first; the others serve as they are. Pins hold, and a node without
 * a measurement is NA. */
void *threshold_learn(const struct threshold *threshold, const struct evidence *evidence,
                      struct progress *progress, struct error *error);
void threshold_forget(void *learned);
bool threshold_solve(const struct evidence *evidence, struct answer *answer,
                     struct progress *progress, struct error *error);
void threshold_explain(const struct evidence *evidence, const struct answer *answer, int node,
                       bool in_full, struct text *out);

/* Defines ID_method from the fields of a struct threshold. */
#define THRESHOLD_METHOD(ID, since_format, ...)                                                    \
    static void *learn_##ID(const struct evidence *evidence, struct progress *progress,            \
                            struct error *error)                                                   \
    {                                                                                              \
        static const struct threshold threshold = {.name = #ID, __VA_ARGS__};                      \
        return threshold_learn(&threshold, evidence, progress, error);                             \
    }                                                                                              \
    const struct method ID##_method = {.name = #ID,                                                \
                                       .since = (since_format),                                    \
                                       .learn = learn_##ID,                                        \
                                       .forget = threshold_forget,                                 \
                                       .solve = threshold_solve,                                   \
                                       .explain = threshold_explain}

#endif
