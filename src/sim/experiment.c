#include "sim/experiment.h"

#include <string.h>

#include "base/memory.h"
#include "data/scale.h"

#define LOOKS_PER_UNIT 10 /* how often the trajectory is looked at */

void draw_thresholds(struct ode *ode, int seed)
{
    struct random *random = random_create(seed, 0);
    for (int i = 0; i < ode->count; i++)
        ode->theta[i] = random_uniform(random, 0.35, 0.65);
    random_free(random);
}

int snapshot_mismatches(const struct ode *ode, const double *x, const struct parameters *parameters,
                        struct trace *trace)
{
    int nodes = ode->model->node_count, mismatches = 0;
    double *kappa = NEW(double, nodes);
    for (int node = 0; node < nodes; node++)
        kappa[node] = fmax(x[node], 0); /* The solver may undershoot 0 by a rounding error. */
    scale_to_unit(kappa, nodes);
    propagate(ode->model->graph, kappa, NULL, parameters, trace);
    for (int node = 0; node < nodes; node++)
        mismatches += trace->profile[node] != (x[node] > ode->theta[node]);
    free(kappa);
    return mismatches;
}

static bool same_region(const struct ode *ode, const double *a, const double *b)
{
    for (int i = 0; i < ode->count; i++)
        if ((a[i] > ode->theta[i]) != (b[i] > ode->theta[i]))
            return false;
    return true;
}

bool experiment_run(struct ode *ode, double duration, const struct parameters *parameters,
                    struct trace *trace, struct experiment_result *outcome, struct error *error)
{
    int looks = (int)(duration * LOOKS_PER_UNIT), entered = 0;
    ptrdiff_t stride = ode->count;
    double *states = NEW(double, (looks * stride));
    bool ok = true;
    ode_restart(ode);
    for (int look = 0; ok && look < looks; look++) {
        ok = ode_advance(ode, (double)(look + 1) / LOOKS_PER_UNIT, error);
        memcpy(states + look * stride, ode->x, (size_t)stride * sizeof(double));
        if (look > 0 && !same_region(ode, ode->x, states + (look - 1) * stride))
            entered = look;
    }
    int *levels = NEW(int, ode->model->node_count);
    ode_levels(ode, ode->x, levels);
    outcome->settled = ode_is_steady(ode, levels);
    const int chosen[SNAPSHOTS] = {entered, (entered + looks - 1) / 2, looks - 1};
    for (int i = 0; ok && i < SNAPSHOTS; i++) {
        outcome->times[i] = (double)(chosen[i] + 1) / LOOKS_PER_UNIT;
        outcome->mismatches[i] =
            snapshot_mismatches(ode, states + chosen[i] * stride, parameters, trace);
    }
    free(levels);
    free(states);
    return ok;
}
