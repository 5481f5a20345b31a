/* Which biomarker to measure next: the node whose answer is expected to settle the most. */
#ifndef BINSTEP_SESSION_ADVICE_H
#define BINSTEP_SESSION_ADVICE_H

#include "session/solution.h"

struct biomarker {
    int node;
    double chance; /* that it is on; one half under the paper's method */
    /* Under belief, the bits of doubt that a measurement is expected to remove. Under the paper's
     * method, the NA nodes that it settles less the confusions that it causes, on average. */
    double gain;
    struct strings decides[ON + 1]; /* by answer: the other nodes, as "AKT1=1" */
};

struct advice {
    int method;                   /* belief if that is the sample's own, and else the paper's */
    struct biomarker *biomarkers; /* best first */
    int count;
};

/* For a sample that has been propagated. Passes over drugs, and nodes that are pinned, forced or
 * beyond doubt. Fails if it is cancelled. Call advice_free() either way. */
bool advise(struct advice *advice, const struct solution *solution, struct study *study,
            struct progress *progress, struct error *error);
void advice_free(struct advice *advice);

#endif
