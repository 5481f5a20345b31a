/* A solution as it is shown. */
#ifndef BINSTEP_EXPORT_LOOKS_H
#define BINSTEP_EXPORT_LOOKS_H

#include "draw/look.h"
#include "session/solution.h"

/* A point of a run: after `position` events of its trace, or its result if `at_end`. */
struct stage_of_run {
    const struct trace *trace;
    int position;
    bool at_end;
    const value_t *profile;
    const double *chances; /* may be NULL */
};

/* By node. The caller frees the result. */
struct look *looks_at(const struct solution *solution, const struct stage_of_run *stage);
struct look *looks_at_end(const struct solution *solution);

#endif
