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
    const bool *overruled; /* of the result; likewise */
};

/* Of a node that is not pinned, by a method other than the paper's. */
enum provenance provenance_of_result(double kappa, const bool *overruled, int node);
/* By node. The caller frees the result. */
struct look *looks_at(const struct solution *solution, const struct stage_of_run *stage);

#endif
