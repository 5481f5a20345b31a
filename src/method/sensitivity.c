#include "method/sensitivity.h"

#include <string.h>

#include "base/memory.h"
#include "method/profile.h"

#define PER_UNIT 100

struct sweep sweep_run(const struct traced_run *traced, enum swept swept, struct progress *progress)
{
    int nodes = traced->graph->node_count;
    struct sweep sweep = {swept, swept == SWEEP_EPSILON ? PER_UNIT / 2 : PER_UNIT + 1, nodes, NULL};
    sweep.profiles = NEW(value_t, sweep.count * nodes);
    struct parameters parameters = *traced->parameters;
    struct trace trace = {0};
    for (int i = 0; i < sweep.count; i++) {
        if (!progress_report(progress, "trying each setting", (double)i / sweep.count)) {
            sweep_free(&sweep);
            break;
        }
        *(swept == SWEEP_EPSILON ? &parameters.epsilon : &parameters.delta) = sweep_setting(i);
        double next = swept == SWEEP_EPSILON ? trace.next_epsilon : trace.next_delta;
        if (i == 0 || sweep_setting(i) >= next - 2 * TOLERANCE)
            propagate(traced->graph, traced->kappa, traced->pins, &parameters, &trace);
        memcpy(sweep.profiles + (ptrdiff_t)i * nodes, trace.profile, (size_t)nodes);
    }
    trace_free(&trace);
    return sweep;
}

void sweep_free(struct sweep *sweep)
{
    free(sweep->profiles);
    sweep->profiles = NULL;
}

const char *sweep_name(const struct sweep *sweep)
{
    return sweep->swept == SWEEP_EPSILON ? "epsilon" : "delta";
}

double sweep_setting(int position)
{
    return (double)position / PER_UNIT;
}

int sweep_nearest(const struct sweep *sweep, const struct parameters *parameters)
{
    double setting = sweep->swept == SWEEP_EPSILON ? parameters->epsilon : parameters->delta;
    return MIN((int)lround(setting * PER_UNIT), sweep->count - 1);
}

const value_t *sweep_profile(const struct sweep *sweep, int position)
{
    return sweep->profiles + (ptrdiff_t)position * sweep->node_count;
}

int sweep_changes(const struct sweep *sweep, int position)
{
    return profile_changes(sweep_profile(sweep, MAX(position - 1, 0)),
                           sweep_profile(sweep, position), sweep->node_count);
}

void sweep_span(const struct sweep *sweep, int node, int position, int *first, int *last)
{
    value_t value = sweep_profile(sweep, position)[node];
    for (*first = position; *first > 0 && sweep_profile(sweep, *first - 1)[node] == value;)
        --*first;
    for (*last = position;
         *last + 1 < sweep->count && sweep_profile(sweep, *last + 1)[node] == value;)
        ++*last;
}
