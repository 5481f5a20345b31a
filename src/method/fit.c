#include "method/fit.h"

#include "base/memory.h"
#include "method/fit_search.h"
#include "method/solver.h"

struct fit {
    struct worker worker;
    struct fit_report *report;
    struct fit_result result;
    int node_count;
};

static void take_report(struct fit *fit)
{
    fit->result.cost = fit->report->cost;
    fit->result.proved = fit->report->proved;
    for (int node = 0; node < fit->node_count; node++) {
        fit->result.profile[node] = fit->report->nodes[node].value;
        fit->result.broken[node] = fit->report->nodes[node].broken;
        fit->result.margins[node] = fit->report->nodes[node].margin;
    }
}

struct fit *fit_start(const struct evidence *evidence, const struct fit_options *options,
                      const bool *margins, struct error *error)
{
    if (!solver_available("the fit", error))
        return NULL;
    struct fit_search search;
    fit_search_init(&search, evidence, options, margins);
    struct fit *fit = NEW(struct fit, 1);
    int nodes = fit->node_count = evidence->graph->node_count;
    fit->report = xmemdup(search.report, search.report_size);
    fit->result =
        (struct fit_result){NEW(value_t, nodes), NEW(bool, nodes), .margins = NEW(double, nodes)};
    take_report(fit);
    bool started = worker_start(&fit->worker, options->deadline, search.report_size, fit_search_run,
                                &search, error);
    fit_search_free(&search);
    if (started)
        return fit;
    fit_free(fit);
    return NULL;
}

bool fit_wait(struct fit *fit, double seconds)
{
    double until = clock_seconds() + seconds;
    while (worker_receive(&fit->worker, until - clock_seconds(), fit->report))
        take_report(fit);
    return !fit->worker.process;
}

void fit_cancel(struct fit *fit)
{
    fit_wait(fit, 0);
    worker_stop(&fit->worker);
}

const struct fit_result *fit_result(const struct fit *fit)
{
    return &fit->result;
}

void fit_free(struct fit *fit)
{
    if (!fit)
        return;
    worker_stop(&fit->worker);
    free(fit->report);
    free(fit->result.profile);
    free(fit->result.broken);
    free(fit->result.margins);
    free(fit);
}
