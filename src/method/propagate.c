#include "method/propagate.h"

#include <stdint.h>
#include <string.h>

#include "base/memory.h"

struct workspace {
    /* The queue of assigned nodes, oldest first: a ring through the extra entry node_count. */
    int *next, *previous;
    int *visits;         /* a copy of the queue */
    struct event *moves; /* backward moves that await harmonization */
    uint64_t hashes[ROUND_LIMIT + 1];
};

struct run {
    const struct graph *graph;
    const double *kappa;
    const value_t *pins;
    const struct parameters *parameters;
    struct trace *trace;
    struct workspace *workspace;
    value_t *profile;
    uint64_t hash; /* of the profile, kept up to date by assign() */
};

/* The record of a decision that is taken now, about `target`. */
static struct event decide(const struct run *run, enum phase phase, enum cause cause, int target)
{
    return (struct event){.round = run->trace->round_count,
                          .phase = phase,
                          .cause = cause,
                          .target = target,
                          .target_value = run->profile[target],
                          .decided = run->trace->event_count};
}

static uint64_t hash_of(int node, value_t value)
{
    uint64_t mixed = ((uint64_t)node * 3 + value + 1) * 0x9e3779b97f4a7c15U;
    return (mixed ^ mixed >> 29) * 0xbf58476d1ce4e5b9U;
}

static void assign(struct run *run, struct event event, int node, value_t value)
{
    event.node = node;
    event.from = run->profile[node];
    event.to = run->profile[node] = value;
    run->hash ^= hash_of(node, event.from) ^ hash_of(node, value);
    PUSH(run->trace->events, run->trace->event_count, run->trace->event_capacity, event);

    int *next = run->workspace->next, *previous = run->workspace->previous;
    int ring = run->graph->node_count;
    if (value == NA) {
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
    } else {
        previous[node] = previous[ring];
        next[node] = ring;
        next[previous[ring]] = node;
        previous[ring] = node;
    }
}

static int copy_queue(const struct run *run)
{
    const struct workspace *workspace = run->workspace;
    int count = 0, ring = run->graph->node_count;
    for (int node = workspace->next[ring]; node != ring; node = workspace->next[node])
        workspace->visits[count++] = node;
    return count;
}

static bool is_pinned(const struct run *run, int node)
{
    return run->pins && run->pins[node] != NA;
}

static void initialize(struct run *run)
{
    double epsilon = run->parameters->epsilon;
    for (int i = 0; i < run->graph->node_count; i++) {
        int node = run->graph->order[i];
        if (is_pinned(run, node))
            assign(run, decide(run, PHASE_INIT, CAUSE_PIN, node), node, run->pins[node]);
        else if (run->kappa[node] <= epsilon + TOLERANCE)
            assign(run, decide(run, PHASE_INIT, CAUSE_EXTREME, node), node, OFF);
        else if (run->kappa[node] >= 1 - epsilon - TOLERANCE)
            assign(run, decide(run, PHASE_INIT, CAUSE_EXTREME, node), node, ON);
        else
            run->trace->next_epsilon =
                fmin(run->trace->next_epsilon, fmin(run->kappa[node], 1 - run->kappa[node]));
    }
}

/* The value that all of a node's regulators call for, or NA. */
static value_t consensus(const struct run *run, int node)
{
    value_t agreed = NA;
    FOR_REGULATORS (edge, run->graph, node) {
        value_t regulator = run->profile[edge->source];
        if (regulator == NA || edge->sign == SIGN_DUAL)
            return NA;
        value_t called_for = needed_value(edge->sign, regulator);
        if (agreed != NA && called_for != agreed)
            return NA;
        agreed = called_for;
    }
    return agreed;
}

static void forward(struct run *run)
{
    for (int i = 0; i < run->graph->node_count; i++) {
        int node = run->graph->order[i];
        value_t value = run->profile[node] == NA ? consensus(run, node) : NA;
        if (value != NA)
            assign(run, decide(run, PHASE_FORWARD, CAUSE_CONSENSUS, node), node, value);
    }
}

/* Assigns each signed, unassigned regulator of the move's target whose tau is below `bound`. */
static void assign_candidates(struct run *run, struct event move, double bound)
{
    FOR_REGULATORS (edge, run->graph, move.target) {
        value_t needed = needed_value(edge->sign, move.target_value);
        if (edge->sign == SIGN_DUAL || run->profile[edge->source] != NA)
            continue;
        double score = tau(needed, run->kappa[edge->source]);
        if (score < bound)
            assign(run, move, edge->source, needed);
        else if (move.phase == PHASE_HARMONIZE)
            run->trace->next_delta = MIN(run->trace->next_delta, score - move.least_tau);
    }
}

/* Returns whether it made a move, and if so describes it for harmonization. */
static bool backward(struct run *run, int target, struct event *move)
{
    double least = INFINITY;
    FOR_REGULATORS (edge, run->graph, target) {
        if (is_inconsistent(edge, run->profile))
            continue;
        if (run->profile[edge->source] != NA)
            return false;
        if (edge->sign != SIGN_DUAL) {
            double score =
                tau(needed_value(edge->sign, run->profile[target]), run->kappa[edge->source]);
            least = MIN(least, score);
        }
    }
    if (isinf(least))
        return false;
    *move = decide(run, PHASE_BACKWARD, CAUSE_LEAST_TAU, target);
    move->least_tau = least;
    assign_candidates(run, *move, least + TOLERANCE);
    return true;
}

static void harmonize(struct run *run, struct event move)
{
    move.phase = PHASE_HARMONIZE;
    move.cause = CAUSE_NEAR_TAU;
    assign_candidates(run, move, move.least_tau + run->parameters->delta - TOLERANCE);
}

static void reset(struct run *run, struct event event, int node)
{
    if (run->profile[node] != NA && !is_pinned(run, node))
        assign(run, event, node, NA);
}

/* Returns whether it found a confusion. */
static bool test(struct run *run, int target)
{
    if (!is_confused(run->graph, run->profile, target))
        return false;
    struct event event = decide(run, PHASE_TEST, CAUSE_CONFUSION, target);
    reset(run, event, target);
    if (run->parameters->reset == RESET_ALL)
        FOR_REGULATORS (edge, run->graph, target)
            reset(run, event, edge->source);

    struct trace *trace = run->trace;
    PUSH(trace->confusions, trace->confusion_count, trace->confusion_capacity,
         (struct confusion){event.round, target, event.target_value, event.decided,
                            trace->event_count - event.decided});
    return true;
}

static void round_by_gene(struct run *run)
{
    forward(run);
    for (int i = 0, count = copy_queue(run); i < count; i++) {
        int node = run->workspace->visits[i];
        struct event move;
        if (run->profile[node] != NA && !test(run, node) && backward(run, node, &move))
            harmonize(run, move);
    }
}

static void round_by_phase(struct run *run)
{
    forward(run);
    int move_count = 0;
    for (int i = 0, count = copy_queue(run); i < count; i++)
        move_count += backward(run, run->workspace->visits[i], &run->workspace->moves[move_count]);
    for (int i = 0; i < move_count; i++)
        harmonize(run, run->workspace->moves[i]);
    for (int i = 0; i < run->graph->node_count; i++)
        test(run, run->graph->order[i]);
}

/* Records the profile at the end of this round. Returns the earlier round that had it, or -1. */
static int end_round(struct run *run)
{
    struct trace *trace = run->trace;
    int round = trace->round_count, nodes = trace->node_count;
    RESERVE(trace->round_ends, trace->round_capacity, (round + 1) * nodes);
    memcpy(trace->round_ends + (ptrdiff_t)round * nodes, run->profile, (size_t)nodes);
    run->workspace->hashes[round] = run->hash;
    while (--round >= 0)
        if (run->workspace->hashes[round] == run->hash &&
            memcmp(trace_round_end(trace, round), run->profile, (size_t)nodes) == 0)
            break;
    return round;
}

static void end_run(struct run *run, int repeated)
{
    struct trace *trace = run->trace;
    trace->ending = repeated < 0                         ? ENDING_ROUND_LIMIT
                    : repeated == trace->round_count - 1 ? ENDING_FIXED_POINT
                                                         : ENDING_CYCLE;
    trace->cycle_start = repeated < 0 ? ROUND_LIMIT / 2 : repeated;
    memset(trace->cycling, 0, (size_t)trace->node_count * sizeof(bool));
    for (int round = trace->cycle_start + 1; round < trace->round_count; round++) {
        const value_t *earlier = trace_round_end(trace, round);
        for (int node = 0; node < trace->node_count; node++)
            trace->cycling[node] |= earlier[node] != run->profile[node];
    }
    for (int i = 0; i < trace->node_count; i++) {
        int node = run->graph->order[i];
        if (trace->cycling[node])
            reset(run, decide(run, PHASE_END, CAUSE_CYCLE, node), node);
    }
}

static void prepare(struct trace *trace, int node_count)
{
    if (!trace->workspace || trace->node_count != node_count) {
        trace_free(trace);
        trace->node_count = node_count;
        trace->profile = NEW(value_t, node_count);
        RESERVE(trace->events, trace->event_capacity, node_count);
        trace->cycling = NEW(bool, node_count);
        trace->workspace = NEW(struct workspace, 1);
        trace->workspace->next = NEW(int, node_count + 1);
        trace->workspace->previous = NEW(int, node_count + 1);
        trace->workspace->visits = NEW(int, node_count);
        trace->workspace->moves = NEW(struct event, node_count);
    }
    trace->is_of_sweeps = false;
    trace->event_count = trace->confusion_count = trace->round_count = 0;
    trace->workspace->next[node_count] = trace->workspace->previous[node_count] = node_count;
    memset(trace->profile, NA, (size_t)node_count);
}

void propagate(const struct graph *graph, const double *kappa, const value_t *pins,
               const struct parameters *parameters, struct trace *trace)
{
    prepare(trace, graph->node_count);
    struct run run = {graph, kappa, pins, parameters, trace, trace->workspace, trace->profile, 0};
    trace->next_epsilon = trace->next_delta = INFINITY;
    initialize(&run);
    int repeated;
    while ((repeated = end_round(&run)) < 0 && trace->round_count < ROUND_LIMIT) {
        trace->round_count++;
        (parameters->schedule == SCHEDULE_PHASE ? round_by_phase : round_by_gene)(&run);
    }
    end_run(&run, repeated);
}

void trace_free(struct trace *trace)
{
    if (trace->workspace) {
        free(trace->workspace->next);
        free(trace->workspace->previous);
        free(trace->workspace->visits);
        free(trace->workspace->moves);
    }
    free(trace->workspace);
    free(trace->events);
    free(trace->confusions);
    free(trace->round_ends);
    free(trace->profile);
    free(trace->cycling);
    memset(trace, 0, sizeof *trace);
}
