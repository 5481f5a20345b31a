#include "method/solver.h"

bool solver_available(const char *feature, struct error *error)
{
    return failure(error, "%s needs GLPK; install it and build binstep again", feature);
}

enum solver_status solver_minimize(const struct clauses *clauses, const struct listener *listener,
                                   int *levels)
{
    (void)clauses, (void)listener, (void)levels;
    return VERDICT_FAILED;
}
