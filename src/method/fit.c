#include "method/fit.h"

#include "base/memory.h"
#include "method/fit_search.h"
#include "method/solver.h"

#define WAIT_SECONDS 0.005
#define MOST_NAMED 40

static void *learn(const struct evidence *evidence, struct progress *progress, struct error *error)
{
    if (!solver_available("the fit", error))
        return NULL;
    struct divide *divides = divides_of_cohort(evidence->cohort, progress);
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
    strings_join(&broken, MOST_NAMED, out);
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
