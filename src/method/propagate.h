/* Forward-Backward Binarization, as binstep-method(7) sets it out. */
#ifndef BINSTEP_METHOD_PROPAGATE_H
#define BINSTEP_METHOD_PROPAGATE_H

#include <math.h>

#include "method/trace.h"

/* Comparisons allow this much, so that 0.93 reaches 1 - 0.07 as it does on paper. */
#define TOLERANCE 1e-12
#define ROUND_LIMIT 1000

enum schedule { SCHEDULE_GENE, SCHEDULE_PHASE };
enum reset { RESET_ALL, RESET_TARGET };

struct parameters {
    double epsilon, delta;
    int schedule; /* an enum schedule */
    int reset;    /* an enum reset */
};

/* Runs the method and overwrites `trace`; it reads and changes nothing else.
 * `kappa` is NAN for a node without a measurement. `pins` is NA for a free node, or NULL. */
void propagate(const struct graph *graph, const double *kappa, const value_t *pins,
               const struct parameters *parameters, struct trace *trace);

void trace_free(struct trace *trace);

static inline double kappa_or_neutral(double kappa)
{
    return isnan(kappa) ? 0.5 : kappa;
}

/* How far a regulator's measurement is from the value that its target needs. */
static inline double tau(value_t needed, double kappa)
{
    return fabs(needed - kappa_or_neutral(kappa));
}

#endif
