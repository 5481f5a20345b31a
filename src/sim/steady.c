#include "sim/steady.h"

#include <string.h>

#include "base/memory.h"
#include "base/worker.h"
#include "method/solver.h"

/* A message is a verdict, followed by each node's level. */
struct steady_search {
    const struct model *model;
    const value_t *forced;
    const value_t *near; /* the profile to stay close to, or NULL */
    int limit;
};

static void run_search(struct worker *worker, void *context)
{
    const struct steady_search *wanted = context;
    const struct model *model = wanted->model;
    struct clauses clauses = clauses_create(model);
    for (int node = 0; node < model->node_count; node++) {
        if (wanted->forced && wanted->forced[node] != NA)
            clauses_fix(&clauses, node, wanted->forced[node]);
        else if (model->nodes[node].rule)
            clauses_follow_rule(&clauses, node, 0);
        if (wanted->near && wanted->near[node] != NA)
            clauses.costs[clauses_value(&clauses, node, ON)] = wanted->near[node] == ON ? -1 : 1;
    }
    int *message = NEW(int, model->node_count + 1);
    for (int found = 0; found < wanted->limit && message[0] == VERDICT_OPTIMAL; found++) {
        message[0] = (int)solver_minimize(&clauses, NULL, message + 1);
        worker_send(worker, message);
        clauses_exclude(&clauses, message + 1);
    }
    free(message);
    clauses_free(&clauses);
}

static bool collect(struct steady_search *wanted, double deadline, struct progress *progress,
                    struct steady_states *states, struct error *error)
{
    const struct model *model = wanted->model;
    int nodes = model->node_count;
    *states = (struct steady_states){0};
    if (!model_has_rules(model))
        return failure_at(error, model->path, 0,
                          "has signs but no rules, so no steady states; use a model with rules");
    struct worker worker;
    if (!solver_available("finding steady states", error) ||
        !worker_start(&worker, deadline, (size_t)(nodes + 1) * sizeof(int), run_search, wanted,
                      error))
        return false;

    int *message = NEW(int, nodes + 1);
    bool is_over = false;
    double start = clock_seconds();
    while (
        !is_over && worker.process &&
        progress_report(progress, "finding steady states", (clock_seconds() - start) / deadline)) {
        if (!worker_receive(&worker, 0.005, message))
            continue;
        states->complete = message[0] == VERDICT_IMPOSSIBLE;
        is_over = message[0] != VERDICT_OPTIMAL;
        if (is_over)
            continue;
        states->levels =
            xrealloc(states->levels, (size_t)++states->count, (size_t)nodes * sizeof(int));
        memcpy(steady_state(states, model, states->count - 1), message + 1,
               (size_t)nodes * sizeof(int));
    }
    worker_stop(&worker);
    states->shortfall = solver_shortfall(is_over ? WORKER_FINISHED : worker.end, states->complete);
    free(message);
    return true;
}

/* qsort() passes no context, so each state is sorted under a key that spells it in name order. */
static int by_key(const void *a, const void *b)
{
    return strcmp(*(char *const *)b, *(char *const *)a);
}

static void sort_states(struct steady_states *states, const struct model *model)
{
    const int *order = model->graph->order;
    char **keys = NEW(char *, states->count);
    for (int state = 0; state < states->count; state++) {
        keys[state] = NEW(char, model->node_count + 1);
        for (int i = 0; i < model->node_count; i++)
            keys[state][i] = (char)(1 + steady_state(states, model, state)[order[i]]);
    }
    qsort(keys, (size_t)states->count, sizeof *keys, by_key);
    for (int state = 0; state < states->count; state++) {
        for (int i = 0; i < model->node_count; i++)
            steady_state(states, model, state)[order[i]] = keys[state][i] - 1;
        free(keys[state]);
    }
    free(keys);
}

bool steady_list(const struct model *model, const value_t *forced, int limit, double deadline,
                 struct progress *progress, struct steady_states *states, struct error *error)
{
    /* Looking for one more tells whether the list is whole. */
    if (!collect(&(struct steady_search){model, forced, NULL, limit + 1}, deadline, progress,
                 states, error))
        return false;
    states->count = MIN(states->count, limit);
    sort_states(states, model);
    return true;
}

void steady_warn(const struct steady_states *states, int limit, struct strings *warnings)
{
    if (!states->complete && states->count == limit)
        strings_addf(warnings, "there may be more than these %d steady states; raise --limit",
                     limit);
    else if (!states->complete)
        strings_addf(warnings, "the list ends after %d steady state%s: %s", states->count,
                     plural(states->count), states->shortfall);
    else if (states->count == 0)
        strings_add(warnings, "the model has no steady state");
}

void steady_states_free(struct steady_states *states)
{
    free(states->levels);
    *states = (struct steady_states){0};
}

bool steady_nearest(const struct model *model, const value_t *forced, const value_t *profile,
                    double deadline, struct progress *progress, value_t *nearest,
                    struct error *error)
{
    struct steady_states states;
    if (!collect(&(struct steady_search){model, forced, profile, 1}, deadline, progress, &states,
                 error))
        return false;
    for (int node = 0; states.count && node < model->node_count; node++)
        nearest[node] = states.levels[node] > 0;
    bool ok = states.count > 0;
    if (!ok && states.complete)
        error_set(error, NULL, 0, "the model has no steady state");
    else if (!ok)
        error_set(error, NULL, 0, "no steady state was found: %s", states.shortfall);
    steady_states_free(&states);
    return ok;
}
