/* A way of binarizing a sample. Each is one file, and one row in methods.h. */
#ifndef BINSTEP_METHOD_METHOD_H
#define BINSTEP_METHOD_METHOD_H

#include "base/progress.h"
#include "method/evidence.h"

/* The arrays are by node. Those after the first are NULL unless the method allocates them. */
struct answer {
    value_t *profile;
    bool *broken;          /* breaks its rule, or is confused where only signs are used */
    bool *overruled;       /* its measurement alone would not give it this value */
    double *margins;       /* the extra cost of its opposite value; NAN where not known */
    double *probabilities; /* the chance that it is on */
    /* Those after each sweep; see answer_sweep(). Under `keeps_steps` there are a few dozen at
     * most, and the first has the measurements and pins alone. The last, or only one, is the
     * result. */
    double *sweeps;
    int sweep_count;
    struct text summary;   /* how the method ended, if there is anything to say */
    const char *shortfall; /* NULL, or why the method stopped before it was sure */
    void *detail;          /* the method's own, released with free() */
};

/* Only `name`, `solve` and `explain` are required. */
struct method {
    const char *name;
    int since;        /* the first session format that can name it; 0 for any */
    bool takes_long;  /* seconds for one sample, so where many are run it comes last */
    bool reads_graph; /* else what it learns outlives pins, edits and settings */

    /* Works out what serves every sample of a cohort. The evidence has the cohort-wide pins and
     * forces, and no sample. NULL with an error if the method cannot be used, or is cancelled. */
    void *(*learn)(const struct evidence *evidence, struct progress *progress, struct error *error);
    void (*forget)(void *learned);
    /* Appends what the cohort showed that should temper trust in every answer, if anything. */
    void (*caution)(const void *learned, struct text *out);

    /* The answer starts as all NA. A method that takes long keeps its best so far there whenever
     * it reports progress, and if cancelled leaves that, with a shortfall. */
    bool (*solve)(const struct evidence *evidence, struct answer *answer, struct progress *progress,
                  struct error *error);
    /* Appends why a node that is not pinned has its value. `in_full` allows further lines. */
    void (*explain)(const struct evidence *evidence, const struct answer *answer, int node,
                    bool in_full, struct text *out);
    /* The same for one of the answer's sweeps. */
    void (*explain_sweep)(const struct evidence *evidence, const struct answer *answer, int sweep,
                          int node, bool in_full, struct text *out);
};

/* Makes a zeroed or used answer all NA. */
void answer_reset(struct answer *answer, int node_count);
void answer_free(struct answer *answer);
/* The names of the nodes that are `broken`, in name order. Release with strings_free(). */
struct strings answer_broken_names(const struct answer *answer, const struct evidence *evidence);

static inline const double *answer_sweep(const struct answer *answer, int sweep, int node_count)
{
    return answer->sweeps + (ptrdiff_t)sweep * node_count;
}

/* NA at one half. */
value_t likelier_value(double probability);

#endif
