#include "method/explain.h"

#include "base/memory.h"
#include "base/text.h"
#include "method/profile.h"

struct notation {
    const char *kappa, *epsilon, *tau, *delta, *at_most, *at_least, *becomes;
};

static const struct notation *notation(const struct traced_run *traced)
{
    static const struct notation notations[] = {
        {"kappa", "epsilon", "tau", "delta", "<=", ">=", "->"},
        {"κ", "ε", "τ", "δ", "≤", "≥", "→"},
    };
    return &notations[traced->greek];
}

struct traced_run traced_run_of(const struct evidence *evidence)
{
    return (struct traced_run){.model = evidence->model,
                               .graph = evidence->graph,
                               .kappa = evidence->kappa,
                               .pins = evidence->pins,
                               .parameters = evidence->parameters,
                               .trace = evidence->trace,
                               .forced = evidence->forced};
}

const char *pin_word(const value_t *forced, int node)
{
    return forced && forced[node] != NA ? "forced" : "pinned";
}

static const char *name_of(const struct traced_run *traced, int node)
{
    return traced->model->nodes[node].name;
}

static const char *role_of(const struct edge *edge)
{
    return edge->sign == SIGN_PLUS ? "activator" : edge->sign == SIGN_MINUS ? "inhibitor" : "dual";
}

/* Lists the regulators as they stand when all of them call for `value`. */
static void list_regulators(const struct traced_run *traced, int target, value_t value,
                            struct text *out)
{
    int listed = 0, count = in_degree(traced->graph, target);
    FOR_REGULATORS (edge, traced->graph, target)
        if (listed++ < MOST_NAMED)
            text_addf(out, "%s%s %s is %d", listed > 1 ? ", " : "", role_of(edge),
                      name_of(traced, edge->source), needed_value(edge->sign, value));
    if (count > MOST_NAMED)
        text_addf(out, " and %d more", count - MOST_NAMED);
}

void explain_confusion(const struct traced_run *traced, int target, value_t value, struct text *out)
{
    text_addf(out, "%s is %d, but ", name_of(traced, target), value);
    list_regulators(traced, target, (value_t)(ON - value), out);
}

static void explain_move(const struct traced_run *traced, const struct event *event,
                         struct text *out)
{
    const struct notation *symbol = notation(traced);
    const struct edge *edge = graph_edge(traced->graph, event->node, event->target);
    double kappa = traced->kappa[event->node];
    text_addf(out, "%s is %d and needs an %s at %d; %s = |%d - %.3f| = %.3f%s ",
              name_of(traced, event->target), event->target_value, role_of(edge), event->to,
              symbol->tau, event->to, kappa_or_neutral(kappa), tau(event->to, kappa),
              isnan(kappa) ? " (unmeasured)" : "");
    if (event->cause == CAUSE_LEAST_TAU)
        text_add(out, "is the least");
    else
        text_addf(out, "is within %s %g of the least, %.3f", symbol->delta,
                  traced->parameters->delta, event->least_tau);
}

static void explain_cycling(const struct traced_run *traced, int node, struct text *out)
{
    const struct trace *trace = traced->trace;
    int first = trace->cycle_start + 1;
    text_addf(out, "cycling: rounds %d to %d end with it at ", first, trace->round_count);
    for (int round = first; round <= MIN(trace->round_count, first + MOST_NAMED); round++)
        text_addf(out, "%s%s", round > first ? ", " : "",
                  round == first + MOST_NAMED ? "..."
                                              : value_name(trace_round_end(trace, round)[node]));
}

void explain_event(const struct traced_run *traced, const struct event *event, struct text *out)
{
    const struct notation *symbol = notation(traced);
    double epsilon = traced->parameters->epsilon, kappa = traced->kappa[event->node];
    switch (event->cause) {
    case CAUSE_PIN:
        text_addf(out, "%s to %d", pin_word(traced->forced, event->node), event->to);
        break;
    case CAUSE_EXTREME:
        if (event->to == OFF)
            text_addf(out, "%s %.3f %s %s %g", symbol->kappa, kappa, symbol->at_most,
                      symbol->epsilon, epsilon);
        else
            text_addf(out, "%s %.3f %s 1 - %s = %g", symbol->kappa, kappa, symbol->at_least,
                      symbol->epsilon, 1 - epsilon);
        break;
    case CAUSE_CONSENSUS:
        list_regulators(traced, event->node, event->to, out);
        break;
    case CAUSE_LEAST_TAU:
    case CAUSE_NEAR_TAU:
        explain_move(traced, event, out);
        break;
    case CAUSE_CONFUSION:
        text_addf(out, "reset by the confusion at %s: ", name_of(traced, event->target));
        explain_confusion(traced, event->target, event->target_value, out);
        break;
    case CAUSE_CHANCE:
        text_addf(out, "%s is now the likelier value", value_name(event->to));
        break;
    case CAUSE_CYCLE:
        explain_cycling(traced, event->node, out);
        break;
    }
}

static void list_candidates(const struct traced_run *traced, const struct event *event,
                            struct text *out)
{
    value_t *before = profile_create(traced->graph->node_count);
    trace_replay(traced->trace, event->decided, before);
    text_addf(out, "\nCandidates of %s:", name_of(traced, event->target));
    FOR_REGULATORS (edge, traced->graph, event->target) {
        text_addf(out, "\n%s ", name_of(traced, edge->source));
        if (before[edge->source] != NA || edge->sign == SIGN_DUAL)
            text_add(out, edge->sign == SIGN_DUAL ? "has no sign" : "is inconsistent");
        else
            text_addf(
                out, "%s %.3f", notation(traced)->tau,
                tau(needed_value(edge->sign, event->target_value), traced->kappa[edge->source]));
    }
    free(before);
}

static void explain_no_consensus(const struct traced_run *traced, const value_t *profile, int node,
                                 struct text *out)
{
    int calls_for[2] = {-1, -1};
    FOR_REGULATORS (edge, traced->graph, node) {
        if (edge->sign == SIGN_DUAL || profile[edge->source] == NA) {
            text_addf(out, "its regulator %s %s", name_of(traced, edge->source),
                      edge->sign == SIGN_DUAL ? "has no sign" : "is NA");
            return;
        }
        calls_for[needed_value(edge->sign, profile[edge->source])] = edge->source;
    }
    if (calls_for[OFF] >= 0 && calls_for[ON] >= 0)
        text_addf(out, "%s calls for 1 but %s for 0", name_of(traced, calls_for[ON]),
                  name_of(traced, calls_for[OFF]));
    else
        text_add(out, in_degree(traced->graph, node) ? "its regulators agree, for the next forward"
                                                     : "it has no regulators");
}

static void explain_no_move(const struct traced_run *traced, const value_t *profile, int node,
                            struct text *out)
{
    const char *reason =
        out_degree(traced->graph, node) ? "no target has a value" : "it has no targets";
    FOR_TARGETS (edge, traced->graph, node) {
        if (profile[edge->target] == NA)
            continue;
        FOR_REGULATORS (other, traced->graph, edge->target)
            if (profile[other->source] != NA && !is_inconsistent(other, profile)) {
                text_addf(out, "%s already explains its target %s", name_of(traced, other->source),
                          name_of(traced, edge->target));
                return;
            }
        reason = "no target has chosen it";
    }
    text_add(out, reason);
}

static void explain_unreached(const struct traced_run *traced, const struct moment *moment,
                              int node, struct text *out)
{
    const struct notation *symbol = notation(traced);
    const struct trace *trace = traced->trace;
    double kappa = traced->kappa[node], epsilon = traced->parameters->epsilon;
    int first_change = moment->position;
    while (first_change < trace->event_count && trace->events[first_change].phase == PHASE_INIT &&
           trace->events[first_change].node != node)
        first_change++;
    if (first_change < trace->event_count && trace->events[first_change].phase == PHASE_INIT) {
        text_add(out, "not initialized yet");
        return;
    }
    text_add(out, moment->at_end ? "never reached: " : "not reached yet: ");
    if (isnan(kappa))
        text_add(out, "it is unmeasured; ");
    else
        text_addf(out, "%s %.3f lies between %s %g and %g; ", symbol->kappa, kappa, symbol->epsilon,
                  epsilon, 1 - epsilon);
    explain_no_consensus(traced, moment->profile, node, out);
    text_add(out, "; ");
    explain_no_move(traced, moment->profile, node, out);
}

void explain_node(const struct traced_run *traced, const struct moment *moment, int node,
                  bool in_full, struct text *out)
{
    const struct trace *trace = traced->trace;
    int change = trace_last_change(trace, moment->position, node);
    if (moment->at_end && trace->cycling[node]) {
        explain_cycling(traced, node, out);
        int confusion = trace_last_confusion(trace, node);
        if (confusion >= 0)
            text_addf(out, "; the confusion at %s resets it",
                      name_of(traced, trace->confusions[confusion].target));
    } else if (change < 0) {
        explain_unreached(traced, moment, node, out);
    } else {
        const struct event *event = &trace->events[change];
        explain_event(traced, event, out);
        if (in_full && (event->cause == CAUSE_LEAST_TAU || event->cause == CAUSE_NEAR_TAU))
            list_candidates(traced, event, out);
    }
    if (is_confused(traced->graph, moment->profile, node)) {
        text_add(out, in_full ? "\nConfused: " : "; confused: ");
        explain_confusion(traced, node, moment->profile[node], out);
    }
}

void explain_ending(const struct traced_run *traced, struct text *out)
{
    const struct trace *trace = traced->trace;
    struct strings cycling = {0}, confused = {0};
    for (int i = 0; i < trace->node_count; i++) {
        int node = traced->graph->order[i];
        if (trace->cycling[node])
            strings_add(&cycling, name_of(traced, node));
        if (is_confused(traced->graph, trace->profile, node))
            strings_add(&confused, name_of(traced, node));
    }
    if (trace->ending == ENDING_FIXED_POINT)
        text_addf(out, "a fixed point in round %d", trace->round_count);
    else if (trace->ending == ENDING_CYCLE)
        text_addf(out, "a cycle: round %d repeats round %d", trace->round_count,
                  trace->cycle_start);
    else
        text_addf(out, "no repeat in %d rounds", ROUND_LIMIT);
    text_add(out, cycling.count ? "; NA since they vary: " : "");
    strings_join(&cycling, MOST_NAMED, out);
    text_add(out, confused.count ? "; confusion left at " : "");
    strings_join(&confused, MOST_NAMED, out);
    strings_free(&cycling);
    strings_free(&confused);
}

static void explain_idle(const struct traced_run *traced, const struct step *step, struct text *out)
{
    const struct trace *trace = traced->trace;
    bool moved = false;
    for (int i = step->first - 1; i >= 0 && trace->events[i].round == step->round; i--)
        moved |= trace->events[i].phase == PHASE_BACKWARD;
    int pinned = -1;
    for (int i = 0; i < trace->confusion_count && trace->confusions[i].round <= step->round; i++)
        pinned = trace->confusions[i].round == step->round ? trace->confusions[i].target : pinned;

    if (step->phase == PHASE_INIT)
        text_addf(out, "nothing: no pin, and no %s within %s of 0 or 1", notation(traced)->kappa,
                  notation(traced)->epsilon);
    else if (step->phase == PHASE_FORWARD)
        text_add(out, "nothing: no NA node has regulators that all agree");
    else if (step->phase == PHASE_BACKWARD)
        text_add(out, "nothing: no unexplained target has an NA regulator to set");
    else if (step->phase == PHASE_HARMONIZE && moved)
        text_addf(out, "nothing: no other candidate is within %s of the least %s",
                  notation(traced)->delta, notation(traced)->tau);
    else if (step->phase == PHASE_HARMONIZE)
        text_add(out, "nothing: there was no backward move to follow");
    else if (pinned >= 0)
        text_addf(out, "confusion at %s, but pinned nodes are never reset",
                  name_of(traced, pinned));
    else
        text_add(out, "no confusion: no target contradicts all its regulators");
}

void explain_step(const struct traced_run *traced, const struct step *step, int position,
                  struct text *out)
{
    if (step->phase == PHASE_END) {
        explain_ending(traced, out);
        return;
    }
    if (step->first == step->end)
        explain_idle(traced, step, out);
    int end = MIN(step->end, position), most = step->first + 30;
    for (int i = step->first; i < MIN(end, most); i++) {
        const struct event *event = &traced->trace->events[i];
        bool starts_group = i == step->first ||
                            (event->target != event[-1].target && step->phase >= PHASE_BACKWARD);
        text_add(out, i == step->first ? "" : starts_group ? "; " : ", ");
        if (starts_group && step->phase >= PHASE_BACKWARD)
            text_addf(out, "%s %s: ", step->phase == PHASE_TEST ? "confusion at" : "for",
                      name_of(traced, event->target));
        text_addf(out, "%s %s %s", name_of(traced, event->node), notation(traced)->becomes,
                  value_name(event->to));
    }
    if (end > most)
        text_addf(out, " and %d more", end - most);
}
