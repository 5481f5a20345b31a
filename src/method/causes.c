#include "method/causes.h"

#include "base/memory.h"

#define MOST_LINKS 2000

struct cause_search {
    const struct traced_run *traced;
    int *last_changes; /* by node: its last event, or -1 */
    int *earlier;      /* by event: the one before it on the same node, or -1 */
    struct cause_line *stack;
    int height, capacity;
};

static void index_changes(struct cause_search *search, const struct trace *trace)
{
    search->last_changes = NEW(int, trace->node_count);
    search->earlier = NEW(int, trace->event_count);
    for (int node = 0; node < trace->node_count; node++)
        search->last_changes[node] = -1;
    for (int event = 0; event < trace->event_count; event++) {
        int *last = &search->last_changes[trace->events[event].node];
        search->earlier[event] = *last;
        *last = event;
    }
}

/* Pushes the node as it stood after `position` events. */
static void push(struct cause_search *search, const struct cause_line *parent, int node,
                 int position)
{
    int event = search->last_changes[node];
    while (event >= position)
        event = search->earlier[event];
    PUSH(search->stack, search->height, search->capacity,
         (struct cause_line){parent->depth + 1, node, event, false});
}

/* In reverse, so that they come off the stack in name order. */
static void push_regulators(struct cause_search *search, const struct cause_line *parent,
                            int target, int position)
{
    const struct graph *graph = search->traced->graph;
    for (int i = graph->first_in[target + 1] - 1; i >= graph->first_in[target]; i--)
        push(search, parent, graph->edges[i].source, position);
}

static void push_causes(struct cause_search *search, const struct cause_line *link, int position)
{
    if (link->event < 0) {
        push_regulators(search, link, link->node, position);
        return;
    }
    const struct trace *trace = search->traced->trace;
    const struct event *event = &trace->events[link->event];
    if (event->cause == CAUSE_CONSENSUS || event->cause == CAUSE_CONFUSION)
        push_regulators(search, link, event->target, event->decided);
    if (event->phase >= PHASE_BACKWARD)
        push(search, link, event->target, event->decided);
}

struct cause_line *cause_tree(const struct traced_run *traced, const struct moment *moment,
                              int node, int *count)
{
    const struct trace *trace = traced->trace;
    struct cause_search search = {.traced = traced};
    index_changes(&search, trace);
    bool *seen = NEW(bool, trace->event_count + trace->node_count);
    struct cause_line *links = NEW(struct cause_line, MOST_LINKS);
    push(&search, &(struct cause_line){.depth = -1}, node, moment->position);
    for (*count = 0; search.height > 0 && *count < MOST_LINKS; ++*count) {
        struct cause_line *link = &links[*count];
        *link = search.stack[--search.height];
        bool *known = &seen[link->event >= 0 ? link->event : trace->event_count + link->node];
        link->repeat =
            *known && (link->event < 0 || trace->events[link->event].phase != PHASE_INIT);
        if (!*known)
            push_causes(&search, link, moment->position);
        *known = true;
    }
    free(search.last_changes);
    free(search.earlier);
    free(search.stack);
    free(seen);
    return links;
}
