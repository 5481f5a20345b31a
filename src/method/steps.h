/* A trace as a class follows it. A step is a run of consecutive events of one phase. */
#ifndef BINSTEP_METHOD_STEPS_H
#define BINSTEP_METHOD_STEPS_H

#include "method/trace.h"

struct step {
    int round;
    enum phase phase;
    int first, end; /* its events; none where the phase did nothing in this round */
};

/* Zero-initialize. The first step is the start, before anything is assigned, the second is the
 * initialization, and the last is the end. Every round shows each phase at least once. */
struct steps {
    struct step *items;
    int count, capacity;
};

void steps_build(struct steps *steps, const struct trace *trace);
int steps_find_event(const struct steps *steps, int event);
int steps_find_confusion(const struct steps *steps, const struct confusion *confusion);

#endif
