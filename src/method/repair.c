#include "method/repair.h"

#include "base/memory.h"
#include "method/profile.h"
#include "model/edit.h"

struct repair_trial {
    const struct evidence *evidence;
    int target;
    struct trace before, after;
    bool *confused;
    int confused_before, cycling_before;
    bool target_was_confused, target_was_broken;
};

int find_confused(const struct graph *graph, const struct trace *trace, bool *confused)
{
    for (int node = 0; node < graph->node_count; node++)
        confused[node] = is_confused(graph, trace->profile, node);
    for (int i = 0; i < trace->confusion_count; i++)
        confused[trace->confusions[i].target] = true;
    int count = 0;
    for (int node = 0; node < graph->node_count; node++)
        count += confused[node];
    return count;
}

static int count_cycling(const struct trace *trace)
{
    int count = 0;
    for (int node = 0; node < trace->node_count; node++)
        count += trace->cycling[node];
    return count;
}

static void propose(struct repairs *repairs, struct repair repair)
{
    repair.order = repairs->count;
    PUSH(repairs->items, repairs->count, repairs->capacity, repair);
}

static void propose_for_node(struct repairs *repairs, const struct evidence *evidence, int node)
{
    if (evidence->forced && evidence->forced[node] != NA)
        return;
    if (!isnan(evidence->kappa[node]))
        propose(repairs, (struct repair){REPAIR_IGNORE, .node = node});
    for (int pin = OFF; pin <= NA; pin++)
        if (pin != evidence->pins[node])
            propose(repairs, (struct repair){REPAIR_PIN, node, .pin = (value_t)pin});
}

/* Nearby are the target, its regulators and theirs, its targets, and the edges into it. */
static void propose_all(struct repairs *repairs, const struct evidence *evidence, int target)
{
    const struct graph *graph = evidence->graph;
    bool *near = NEW(bool, graph->node_count);
    near[target] = true;
    FOR_TARGETS (edge, graph, target)
        near[edge->target] = true;
    FOR_REGULATORS (edge, graph, target) {
        near[edge->source] = true;
        FOR_REGULATORS (further, graph, edge->source)
            near[further->source] = true;
    }
    for (int i = 0; i < graph->node_count; i++)
        if (near[graph->order[i]])
            propose_for_node(repairs, evidence, graph->order[i]);
    free(near);
    FOR_REGULATORS (edge, graph, target)
        for (int sign = SIGN_NONE; sign <= SIGN_MINUS; sign++)
            if (sign != (int)edge->sign)
                propose(repairs, (struct repair){REPAIR_EDGE, edge->source,
                                                 .edge = {edge->source, target, (enum sign)sign}});
}

static bool breaks_rule_after(const struct repair_trial *trial, const struct repair *repair)
{
    const struct model *model = trial->evidence->model;
    if (repair->kind != REPAIR_EDGE)
        return repair->kind != REPAIR_FORCE &&
               model_breaks_rule(model, repair->profile, trial->target);
    struct error error;
    struct model_edit edit = {EDIT_SIGN, repair->node, trial->target, .sign = repair->edge.sign};
    struct model *edited = model_edited(model, &edit, 1, &error);
    bool is_broken = !edited || model_breaks_rule(edited, repair->profile, trial->target);
    model_free(edited);
    return is_broken;
}

static void try_repair(struct repair_trial *trial, struct repair *repair)
{
    const struct evidence *evidence = trial->evidence;
    int nodes = evidence->graph->node_count;
    double *kappa = COPY(double, evidence->kappa, nodes);
    value_t *pins = COPY(value_t, evidence->pins, nodes);
    struct graph *edited = NULL;
    if (repair->kind == REPAIR_PIN) {
        pins[repair->node] = repair->pin;
    } else if (repair->kind == REPAIR_FORCE) {
        value_t *forced = profile_create(nodes);
        pins[repair->node] = forced[repair->node] = repair->pin;
        edited = graph_forced(evidence->graph, forced);
        free(forced);
    } else if (repair->kind == REPAIR_EDGE) {
        edited = graph_edited(evidence->graph, &repair->edge, 1);
    } else {
        bool *ignored = trial->confused; /* free until the run below */
        for (int node = 0; node < nodes; node++)
            ignored[node] = node == repair->node || isnan(kappa[node]);
        cohort_kappa(evidence->cohort, evidence->sample, ignored, kappa);
    }
    const struct graph *graph = edited ? edited : evidence->graph;
    propagate(graph, kappa, pins, evidence->parameters, &trial->after);

    repair->profile = COPY(value_t, trial->after.profile, nodes);
    repair->removed = trial->confused_before - find_confused(graph, &trial->after, trial->confused);
    if (trial->target_was_broken)
        repair->resolves = !breaks_rule_after(trial, repair);
    else
        repair->resolves = trial->target_was_confused && !trial->confused[trial->target];
    repair->cycling = count_cycling(&trial->after);
    for (int node = 0; node < nodes; node++)
        repair->disturbed += trial->before.profile[node] != NA &&
                             trial->before.profile[node] != repair->profile[node];
    graph_free(edited);
    free(kappa);
    free(pins);
}

static int by_merit(const void *a, const void *b)
{
    const struct repair *first = a, *second = b;
    int keys[] = {second->resolves - first->resolves, second->removed - first->removed,
                  first->cycling - second->cycling, first->disturbed - second->disturbed};
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (keys[i])
            return keys[i];
    return first->order - second->order;
}

struct repairs repairs_find(const struct evidence *evidence, int target, struct progress *progress)
{
    struct repair_trial trial = {evidence, target,
                                 .confused = NEW(bool, evidence->graph->node_count)};
    propagate(evidence->graph, evidence->kappa, evidence->pins, evidence->parameters,
              &trial.before);
    trial.confused_before = find_confused(evidence->graph, &trial.before, trial.confused);
    trial.target_was_confused = trial.confused[target];
    trial.target_was_broken = !trial.target_was_confused && !evidence->graph->rewired[target] &&
                              model_breaks_rule(evidence->model, trial.before.profile, target);
    trial.cycling_before = count_cycling(&trial.before);

    struct repairs repairs = {.is_about_rule = trial.target_was_broken};
    if (trial.target_was_broken)
        propose(&repairs,
                (struct repair){REPAIR_FORCE, target, .pin = trial.before.profile[target]});
    propose_all(&repairs, evidence, target);
    int proposed = repairs.count;
    for (repairs.count = 0; repairs.tried < proposed; repairs.tried++) {
        if (!progress_report(progress, "trying repairs", (double)repairs.tried / proposed))
            break;
        struct repair repair = repairs.items[repairs.tried];
        try_repair(&trial, &repair);
        if (repair.resolves || repair.removed > 0 || repair.cycling < trial.cycling_before)
            repairs.items[repairs.count++] = repair;
        else
            free(repair.profile);
    }
    if (repairs.count > 0)
        qsort(repairs.items, (size_t)repairs.count, sizeof *repairs.items, by_merit);
    trace_free(&trial.before);
    trace_free(&trial.after);
    free(trial.confused);
    return repairs;
}

void repairs_free(struct repairs *repairs)
{
    for (int i = 0; i < repairs->count; i++)
        free(repairs->items[i].profile);
    free(repairs->items);
    *repairs = (struct repairs){0};
}
