/* The cheapest way to satisfy clauses: solver.c with GLPK, solver_absent.c without. It may take
 * any time, so callers run it in a worker. */
#ifndef BINSTEP_METHOD_SOLVER_H
#define BINSTEP_METHOD_SOLVER_H

#include "base/worker.h"
#include "method/clauses.h"

enum solver_status { VERDICT_OPTIMAL, VERDICT_IMPOSSIBLE, VERDICT_FAILED };

/* Hears of each better solution on the way. */
struct listener {
    void (*improved)(void *context, const int *levels);
    void *context;
};

/* Fails in a build without GLPK, saying that `feature` needs it. */
bool solver_available(const char *feature, struct error *error);
/* With VERDICT_OPTIMAL, `levels` has each node's level. `listener` may be NULL. */
enum solver_status solver_minimize(const struct clauses *clauses, const struct listener *listener,
                                   int *levels);

/* Why a search in a worker ended too soon, or NULL if it did not. */
const char *solver_shortfall(enum worker_end end, bool is_complete);

#endif
