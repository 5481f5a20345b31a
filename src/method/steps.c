#include "method/steps.h"

#include "base/memory.h"

static void add_step(struct steps *steps, int round, enum phase phase, int first, int end)
{
    PUSH(steps->items, steps->count, steps->capacity, (struct step){round, phase, first, end});
}

static int run_end(const struct trace *trace, int first, int round, enum phase phase)
{
    while (first < trace->event_count && trace->events[first].round == round &&
           trace->events[first].phase == phase)
        first++;
    return first;
}

/* An idle phase is shown as soon as the phases before it have had their last word.
 * Returns the first event after the round. */
static int add_round(struct steps *steps, const struct trace *trace, int round, int first)
{
    int ends[PHASE_END] = {0}, end = first; /* where each phase's last event ends; 0 if idle */
    for (; end < trace->event_count && trace->events[end].round == round &&
           trace->events[end].phase != PHASE_END;
         end++)
        ends[trace->events[end].phase] = end + 1;

    for (int due = PHASE_FORWARD;;) {
        for (; due < PHASE_END && ends[due] <= first; due++)
            if (ends[due] == 0)
                add_step(steps, round, (enum phase)due, first, first);
        if (first == end)
            return end;
        enum phase next = trace->events[first].phase;
        add_step(steps, round, next, first, run_end(trace, first, round, next));
        first = steps->items[steps->count - 1].end;
    }
}

static int add_sweep(struct steps *steps, const struct trace *trace, int sweep, int first)
{
    int end = run_end(trace, first, sweep, PHASE_SWEEP);
    add_step(steps, sweep, PHASE_SWEEP, first, end);
    return end;
}

void steps_build(struct steps *steps, const struct trace *trace)
{
    int position = run_end(trace, 0, 0, PHASE_INIT);
    steps->count = 0;
    add_step(steps, 0, PHASE_INIT, 0, 0);
    add_step(steps, 0, PHASE_INIT, 0, position);
    for (int round = 1; round <= trace->round_count; round++)
        position = (trace->is_of_sweeps ? add_sweep : add_round)(steps, trace, round, position);
    add_step(steps, trace->round_count, PHASE_END, position, trace->event_count);
}

int steps_find_event(const struct steps *steps, int event)
{
    int low = 0, high = steps->count - 1;
    while (low < high) {
        int middle = (low + high) / 2;
        if (steps->items[middle].end > event)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/* A confusion that reset nothing belongs to its round's first test. */
int steps_find_confusion(const struct steps *steps, const struct confusion *confusion)
{
    if (confusion->event_count > 0)
        return steps_find_event(steps, confusion->first_event);
    int step = 0;
    while (steps->items[step].round < confusion->round || steps->items[step].phase != PHASE_TEST)
        step++;
    return step;
}
