/* What a user should know of the samples that are written. */
#ifndef BINSTEP_EXPORT_REMARKS_H
#define BINSTEP_EXPORT_REMARKS_H

#include "session/results.h"

enum concern { BADLY_SCALED, UNSETTLED, LEFT_CONFUSED, IN_CONFLICT, CONCERN_COUNT };

/* Zero-initialize all but the first three. What may be said of many samples is said once, with the
 * first as its example. */
struct remarks {
    const struct study *study;
    struct strings *notes;
    int sample_count;
    int counts[CONCERN_COUNT];
    long calls, unsure, withheld; /* by a method with chances, without the pins and forces */
    struct text examples[CONCERN_COUNT];
};

/* The sample's result is known. `solution` is NULL if that came from the cache. */
void remarks_take(struct remarks *remarks, int sample, const struct solution *solution);
void remarks_close(struct remarks *remarks);

#endif
