/* What has been worked out for a cohort: what each method learned, and each sample's result under
 * its own method. results.h fills it, and the study empties what a change has outdated. */
#ifndef BINSTEP_SESSION_CACHE_H
#define BINSTEP_SESSION_CACHE_H

#include "method/audit/findings.h"
#include "method/methods.h"

struct sample_result {
    value_t *profile;      /* NULL until it is known */
    double *probabilities; /* NULL if the method gives none */
    bool *overruled;       /* the answer's, or NULL */
    char *summary;         /* the answer's, or NULL */
    int missing;           /* NA nodes */
    int confused;          /* at the end or, under the paper's method, on the way */
    bool is_unsettled;     /* it cycles, or the method stopped before it was sure */
};

/* Zero-initialize, and reset. */
struct cache {
    void *learned[METHOD_COUNT];
    struct sample_result *results; /* by sample */
    int sample_count, known_count;
    struct audit audit;  /* zeroed until one is made */
    bool is_audit_stale; /* a single sample has changed since */
};

/* For another cohort; a count of 0 frees it all. */
void cache_reset(struct cache *cache, int sample_count);
void cache_forget_sample(struct cache *cache, int sample);
/* All but what was learned from the values alone. */
void cache_forget_results(struct cache *cache);

#endif
