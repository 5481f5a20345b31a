#include "method/fit.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/worker.h"
#include "method/cost.h"
#include "method/fit_seed.h"
#include "method/solver.h"

#define WAIT_SECONDS 0.005
#define NAMED_UNMET_RULES 40
#define SAME_COST 1e-9

struct fit_report {
    double cost;
    bool proved;
    struct {
        double margin;
        value_t value;
        bool broken;
    } nodes[];
};

struct fit_search {
    struct costs costs;
    int *levels; /* the search's best so far */
    /* Belief's guess, or NULL. It is reported while it costs less. The search does not start from
     * it, so it has no say in which of several optima is found. */
    int *seed;
    struct fit_report *report;
    size_t report_size;
    struct worker *worker;
};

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

/* Starts from each measurement's own side, and fills the first report. */
static void fit_search_init(struct fit_search *search, const struct evidence *evidence)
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

static void fit_search_free(struct fit_search *search)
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
    enum solver_status verdict = VERDICT_IMPOSSIBLE;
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

static void fit_search_run(struct worker *worker, void *context)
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

static void *learn(const struct evidence *evidence, struct progress *progress, struct error *error)
{
    if (!solver_available("the fit", error))
        return NULL;
    struct cluster_boundary *divides = cohort_boundaries(evidence->cohort, progress);
    if (!divides)
        error_set(error, NULL, 0, "the fit was cancelled");
    return divides;
}

static void summarize(const struct evidence *evidence, struct answer *answer)
{
    const struct fit_detail *detail = answer->detail;
    struct strings broken = answer_broken_names(answer, evidence);
    struct text *out = &answer->summary;
    text_truncate(out, 0);
    text_addf(out, "cost %.3f, %s", detail->cost,
              detail->proved ? "proved optimal" : "the best so far, not proved optimal");
    if (!detail->proved && answer->shortfall)
        text_addf(out, " (%s)", answer->shortfall);
    text_add(out, broken.count ? "; breaks the rule of " : "; breaks no rule");
    strings_join(&broken, NAMED_UNMET_RULES, out);
    strings_free(&broken);
}

static void take_report(const struct evidence *evidence, const struct fit_report *report,
                        struct answer *answer)
{
    *(struct fit_detail *)answer->detail = (struct fit_detail){report->cost, report->proved};
    for (int node = 0; node < evidence->graph->node_count; node++) {
        answer->profile[node] = report->nodes[node].value;
        answer->broken[node] = report->nodes[node].broken;
        answer->margins[node] = report->nodes[node].margin;
    }
    summarize(evidence, answer);
}

static void follow(struct worker *worker, const struct evidence *evidence,
                   struct fit_report *report, struct answer *answer, struct progress *progress)
{
    double start = clock_seconds();
    while (worker->process && progress_report(progress, "fitting",
                                              (clock_seconds() - start) / evidence->fit->deadline))
        if (worker_receive(worker, WAIT_SECONDS, report))
            take_report(evidence, report, answer);
    worker_stop(worker);
    answer->shortfall = solver_shortfall(worker->end, report->proved);
    summarize(evidence, answer);
}

static bool solve(const struct evidence *evidence, struct answer *answer, struct progress *progress,
                  struct error *error)
{
    struct fit_search search;
    struct worker worker;
    fit_search_init(&search, evidence);
    answer->broken = NEW(bool, evidence->graph->node_count);
    answer->margins = NEW(double, evidence->graph->node_count);
    answer->detail = NEW(struct fit_detail, 1);
    progress_report(progress, "fitting", 0); /* Each of these steps is long on a large model. */
    take_report(evidence, search.report, answer);
    progress_report(progress, "fitting", 0);
    bool started = worker_start(&worker, evidence->fit->deadline, search.report_size,
                                fit_search_run, &search, error);
    if (started)
        follow(&worker, evidence, search.report, answer, progress);
    answer->overruled = NEW(bool, evidence->graph->node_count);
    for (int node = 0; node < evidence->graph->node_count; node++)
        answer->overruled[node] = answer->profile[node] != (search.costs.leaning[node] > 0);
    fit_search_free(&search);
    return started;
}

static void explain(const struct evidence *evidence, const struct answer *answer, int node,
                    bool in_full, struct text *out)
{
    (void)in_full;
    bool is_tied = answer->profile[node] == NA;
    text_add(out,
             is_tied ? "either value costs the same in the best fit" : "its value in the best fit");
    if (answer->broken[node])
        text_add(out, evidence->model->nodes[node].rule ? ", which breaks its rule"
                                                        : ", where it is confused");
    if (!is_tied && !isnan(answer->margins[node]))
        text_addf(out, "; margin %.3f", answer->margins[node]);
}

const struct method fit_method = {.name = "fit",
                                  .takes_long = true,
                                  .reads_graph = true,
                                  .learn = learn,
                                  .forget = free,
                                  .solve = solve,
                                  .explain = explain};
