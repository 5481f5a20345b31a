#include "method/sweeps.h"

#include <string.h>

#include "base/memory.h"

#define NAMED_MOVES 5

void sweeps_as_trace(const struct answer *answer, const value_t *pins, struct trace *trace)
{
    int nodes = trace->node_count;
    trace->is_of_sweeps = true;
    trace->ending = ENDING_FIXED_POINT;
    trace->event_count = trace->confusion_count = 0;
    trace->round_count = answer->sweep_count - 1;
    memset(trace->profile, NA, (size_t)nodes);
    memset(trace->cycling, 0, (size_t)nodes * sizeof(bool));
    for (int sweep = 0; sweep < answer->sweep_count; sweep++)
        for (int node = 0; node < nodes; node++) {
            struct event event = {.round = sweep,
                                  .phase = sweep == 0 ? PHASE_INIT : PHASE_SWEEP,
                                  .cause = pins[node] != NA ? CAUSE_PIN : CAUSE_CHANCE,
                                  .node = node,
                                  .from = trace->profile[node],
                                  .to = likelier_value(answer_sweep(answer, sweep, nodes)[node]),
                                  .target = node};
            if (event.to != event.from)
                PUSH(trace->events, trace->event_count, trace->event_capacity, event);
            trace->profile[node] = event.to;
        }
}

static void describe_start(const double *chances, int nodes, struct text *out)
{
    int known = 0;
    for (int node = 0; node < nodes; node++)
        known += likelier_value(chances[node]) != NA;
    text_addf(out, "measurements and pins alone give %d of %d nodes a leaning", known, nodes);
}

void sweeps_describe(const struct model *model, const struct answer *answer, int sweep,
                     struct text *out)
{
    int nodes = model->node_count;
    const double *after = answer_sweep(answer, sweep, nodes);
    if (sweep == 0) {
        describe_start(after, nodes, out);
        return;
    }
    const double *before = answer_sweep(answer, sweep - 1, nodes);
    bool *is_named = NEW(bool, nodes);
    int named = 0;
    for (; named < NAMED_MOVES; named++) {
        int mover = -1;
        double most = VISIBLE_CHANGE;
        for (int node = 0; node < nodes; node++)
            if (!is_named[node] && fabs(after[node] - before[node]) > most) {
                most = fabs(after[node] - before[node]);
                mover = node;
            }
        if (mover < 0)
            break;
        is_named[mover] = true;
        text_addf(out, "%s%s %.2f → %.2f", named ? ", " : "", model->nodes[mover].name,
                  before[mover], after[mover]);
    }
    text_add(out, named ? "" : "no chance moves any more");
    free(is_named);
}
