#include "export/looks.h"

#include "base/memory.h"

/* A value counts as measured for as long as it is the one that the run began with. */
static void find_grounds_in_trace(const struct stage_of_run *stage, struct look *looks)
{
    for (int i = 0; i < stage->position; i++) {
        const struct event *event = &stage->trace->events[i];
        looks[event->node].provenance =
            event->phase == PHASE_INIT ? FROM_MEASUREMENT : FROM_NETWORK;
    }
}

enum provenance provenance_of_result(double kappa, const bool *overruled, int node)
{
    return isnan(kappa) || (overruled && overruled[node]) ? FROM_NETWORK : FROM_MEASUREMENT;
}

struct look *looks_at(const struct solution *solution, const struct stage_of_run *stage)
{
    int nodes = solution->graph->node_count;
    struct look *looks = NEW(struct look, nodes);
    bool trace_tells = !stage->at_end || solution->method == METHOD_PROPAGATE;
    if (trace_tells)
        find_grounds_in_trace(stage, looks);
    for (int node = 0; node < nodes; node++) {
        struct look *look = &looks[node];
        look->value = stage->profile[node];
        look->chance = stage->chances ? stage->chances[node] : NAN;
        look->is_confused = is_confused(solution->graph, stage->profile, node);
        if (look->value == NA)
            look->provenance = FROM_NOTHING;
        else if (solution->pins[node] != NA)
            look->provenance = solution->forced[node] != NA ? FROM_FORCE : FROM_PIN;
        else if (!trace_tells)
            look->provenance = provenance_of_result(solution->kappa[node], stage->overruled, node);
    }
    return looks;
}
