#include "method/fit_search.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "method/fit_seed.h"
#include "method/solver.h"

#define SAME_COST 1e-9

static int node_count(const struct fit_search *search)
{
    return search->costs.evidence->graph->node_count;
}

static void describe_best(struct fit_search *search)
{
    const struct costs *costs = &search->costs;
    const int *best = search->levels;
    if (search->seed && costs_total(costs, search->seed) < costs_total(costs, best) - SAME_COST)
        best = search->seed;
    search->report->cost = costs_total(costs, best);
    for (int node = 0; node < node_count(search); node++) {
        search->report->nodes[node].value = best[node] > 0;
        search->report->nodes[node].broken = costs_is_broken(costs, best, node);
    }
}

void fit_search_init(struct fit_search *search, const struct evidence *evidence)
{
    int nodes = evidence->graph->node_count;
    *search = (struct fit_search){costs_create(evidence), .levels = NEW(int, nodes)};
    search->report_size = sizeof *search->report + (size_t)nodes * sizeof *search->report->nodes;
    search->report = xcalloc(1, search->report_size);
    for (int node = 0; node < nodes; node++) {
        value_t pin = evidence->pins[node];
        search->levels[node] = pin != NA ? pin : search->costs.leaning[node] > 0;
        search->report->nodes[node].margin = pin != NA ? INFINITY : NAN;
    }
    describe_best(search);
}

void fit_search_free(struct fit_search *search)
{
    costs_free(&search->costs);
    free(search->levels);
    free(search->seed);
    free(search->report);
}

/* The part of the cost that depends on one node. */
static double cost_around(const struct fit_search *search, int node)
{
    double cost = costs_of_node(&search->costs, search->levels, node);
    FOR_TARGETS (edge, search->costs.evidence->graph, node)
        if (edge->target != node)
            cost += costs_of_node(&search->costs, search->levels, edge->target);
    return cost;
}

/* What the cost would gain if the node alone took this level. */
static double cost_of_change(struct fit_search *search, int node, int level)
{
    value_t pin = search->costs.evidence->pins[node];
    if (pin != NA && pin != (level > 0))
        return INFINITY;
    int old = search->levels[node];
    double before = cost_around(search, node);
    search->levels[node] = level;
    double after = cost_around(search, node);
    search->levels[node] = old;
    return after - before;
}

/* Changes one node at a time while that helps. On a model too hard for the solver, this is the
 * best so far. */
static void descend(struct fit_search *search)
{
    const struct evidence *evidence = search->costs.evidence;
    for (bool improved = true; improved;) {
        improved = false;
        for (int i = 0; i < node_count(search); i++) {
            int node = evidence->graph->order[i];
            for (int level = 0; level <= evidence->model->nodes[node].max_level; level++)
                if (level != search->levels[node] &&
                    cost_of_change(search, node, level) < -SAME_COST) {
                    search->levels[node] = level;
                    improved = true;
                }
        }
        describe_best(search);
        worker_send(search->worker, search->report);
    }
}

static void find_seed(struct fit_search *search)
{
    int *own = search->levels;
    search->levels = fit_seed(&search->costs);
    search->seed = own; /* so that no report is worse than the last */
    descend(search);
    search->seed = search->levels;
    search->levels = own;
}

static void on_improved(void *context, const int *levels)
{
    struct fit_search *search = context;
    if (costs_total(&search->costs, levels) >=
        costs_total(&search->costs, search->levels) - SAME_COST)
        return;
    memcpy(search->levels, levels, (size_t)node_count(search) * sizeof *levels);
    describe_best(search);
    worker_send(search->worker, search->report);
}

static struct clauses state_problem(const struct costs *costs)
{
    const struct evidence *evidence = costs->evidence;
    struct clauses clauses = clauses_create(evidence->model);
    for (int node = 0; node < evidence->graph->node_count; node++) {
        clauses.costs[clauses_value(&clauses, node, ON)] = -costs->leaning[node];
        if (evidence->pins[node] != NA)
            clauses_fix(&clauses, node, evidence->pins[node]);
        int excuse = clauses_variable(&clauses, costs->evidence->fit->lambda);
        if (costs_use_rule(costs, node))
            clauses_follow_rule(&clauses, node, excuse);
        else
            clauses_follow_signs(&clauses, evidence->graph, node, excuse);
    }
    return clauses;
}

/* Closes the open clause, and solves with it. Returns how much more that costs than the best:
 * INFINITY if it cannot be done, NAN if the solver failed. The clause is removed again. */
static double extra_cost(const struct fit_search *search, struct clauses *clauses, int clause_start,
                         int *levels)
{
    enum verdict verdict = VERDICT_IMPOSSIBLE;
    if (clauses->literal_count > clause_start) {
        clauses_push(clauses, 0);
        verdict = solver_minimize(clauses, NULL, levels);
    }
    clauses->literal_count = clause_start;
    if (verdict != VERDICT_OPTIMAL)
        return verdict == VERDICT_IMPOSSIBLE ? INFINITY : NAN;
    return costs_total(&search->costs, levels) - search->report->cost;
}

/* Makes NA each node whose opposite costs no more: first those that can change alone, then by
 * asking for the best profile that differs in any node still thought certain. */
static bool find_ties(struct fit_search *search, struct clauses *clauses, int *other)
{
    struct fit_report *report = search->report;
    for (int node = 0; node < node_count(search); node++)
        if (cost_of_change(search, node, !search->levels[node]) <= SAME_COST)
            report->nodes[node].value = NA;
    for (;;) {
        worker_send(search->worker, report);
        int start = clauses->literal_count;
        for (int node = 0; node < node_count(search); node++)
            if (report->nodes[node].value != NA)
                clauses_push(clauses, -clauses_value(clauses, node, report->nodes[node].value));
        double extra = extra_cost(search, clauses, start, other);
        if (!(extra <= SAME_COST))
            return !isnan(extra);
        for (int node = 0; node < node_count(search); node++)
            if ((other[node] > 0) != (search->levels[node] > 0))
                report->nodes[node].value = NA;
    }
}

static void find_margins(struct fit_search *search, struct clauses *clauses, int *other)
{
    const bool *wanted = search->costs.evidence->margins;
    for (int node = 0; wanted && node < node_count(search); node++) {
        if (!wanted[node])
            continue;
        value_t value = search->report->nodes[node].value;
        int start = clauses->literal_count;
        if (value != NA)
            clauses_push(clauses, -clauses_value(clauses, node, value));
        search->report->nodes[node].margin =
            value == NA ? 0 : extra_cost(search, clauses, start, other);
        worker_send(search->worker, search->report);
    }
}

void fit_search_run(struct worker *worker, void *context)
{
    struct fit_search *search = context;
    search->worker = worker;
    descend(search);
    find_seed(search);
    struct clauses clauses = state_problem(&search->costs);
    int *levels = NEW(int, node_count(search));
    if (solver_minimize(&clauses, &(struct listener){on_improved, search}, levels) ==
        VERDICT_OPTIMAL) {
        on_improved(search, levels);
        free(search->seed); /* It may be another optimum, and ties are found from this one. */
        search->seed = NULL;
        describe_best(search);
        search->report->proved = find_ties(search, &clauses, levels);
        worker_send(worker, search->report);
        find_margins(search, &clauses, levels);
    }
    free(levels);
    clauses_free(&clauses);
}
