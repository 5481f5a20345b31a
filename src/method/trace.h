/* The record of one run. The screen and every explanation are views of it. */
#ifndef BINSTEP_METHOD_TRACE_H
#define BINSTEP_METHOD_TRACE_H

#include "model/graph.h"

/* The last two are not the paper's. At the end the nodes that cycle become NA, and sweeps.h tells
 * of the other. */
enum phase {
    PHASE_INIT,
    PHASE_FORWARD,
    PHASE_BACKWARD,
    PHASE_HARMONIZE,
    PHASE_TEST,
    PHASE_END,
    PHASE_SWEEP
};

enum cause {
    CAUSE_PIN,
    CAUSE_EXTREME,   /* kappa is within epsilon of 0 or 1 */
    CAUSE_CONSENSUS, /* every regulator is at the value needed */
    CAUSE_LEAST_TAU, /* the likeliest regulator of `target` */
    CAUSE_NEAR_TAU,  /* within delta of the likeliest */
    CAUSE_CONFUSION, /* reset, since `target` contradicts all its regulators */
    CAUSE_CYCLE,
    CAUSE_CHANCE, /* this value has become the likelier */
};

struct event {
    int round; /* 0 is the initialization */
    enum phase phase;
    enum cause cause;
    int node;
    value_t from, to;
    int target; /* the node being explained or tested; otherwise `node` itself */
    value_t target_value;
    double least_tau; /* among the candidates of a backward move */
    int decided;      /* how many events had happened when this one was decided */
};

/* A confusion met on the way. It makes no event if all that it would reset is pinned. */
struct confusion {
    int round, target;
    value_t value;
    int first_event, event_count;
};

enum ending { ENDING_FIXED_POINT, ENDING_CYCLE, ENDING_ROUND_LIMIT };

/* Zero-initialize. A trace can be used for run after run, which then allocate nothing. */
struct trace {
    int node_count;
    bool is_of_sweeps;
    struct event *events;
    int event_count, event_capacity;
    struct confusion *confusions;
    int confusion_count, confusion_capacity;

    int round_count;
    value_t *round_ends; /* see trace_round_end() */
    int round_capacity;
    enum ending ending;
    int cycle_start; /* the run repeats what followed this round's end */
    /* The least epsilon, and the least delta, that might have made the run another. */
    double next_epsilon, next_delta;

    value_t *profile; /* the result */
    bool *cycling;    /* by node: NA because it varies within the cycle */
    struct workspace *workspace;
};

/* The profile at the end of a round, from 0 to round_count. */
const value_t *trace_round_end(const struct trace *trace, int round);
/* The profile after the first `position` events. */
void trace_replay(const struct trace *trace, int position, value_t *profile);
/* The last of the first `position` events that changed `node`, or -1. */
int trace_last_change(const struct trace *trace, int position, int node);

/* The last confusion that reset `node` or was about it, or -1. */
int trace_last_confusion(const struct trace *trace, int node);

const char *phase_name(enum phase phase);

#endif
