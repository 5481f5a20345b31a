#include "method/trace.h"

#include <stddef.h>
#include <string.h>

const value_t *trace_round_end(const struct trace *trace, int round)
{
    return trace->round_ends + (ptrdiff_t)round * trace->node_count;
}

void trace_replay(const struct trace *trace, int position, value_t *profile)
{
    memset(profile, NA, (size_t)trace->node_count);
    for (int i = 0; i < position; i++)
        profile[trace->events[i].node] = trace->events[i].to;
}

int trace_last_change(const struct trace *trace, int position, int node)
{
    while (--position >= 0 && trace->events[position].node != node)
        continue;
    return position;
}

int trace_last_confusion(const struct trace *trace, int node)
{
    for (int i = trace->confusion_count - 1; i >= 0; i--) {
        const struct confusion *confusion = &trace->confusions[i];
        if (confusion->target == node)
            return i;
        for (int j = 0; j < confusion->event_count; j++)
            if (trace->events[confusion->first_event + j].node == node)
                return i;
    }
    return -1;
}

const char *phase_name(enum phase phase)
{
    static const char *const names[] = {"init", "forward", "backward", "harmonize",
                                        "test", "end",     "sweep"};
    return names[phase];
}
