#include "session/solution.h"

#include <string.h>

#include "base/memory.h"

/* The cohort's decisions sort first, so a sample's own pin overrides them. */
static bool apply_decisions(struct solution *solution, const struct study *study)
{
    bool ignores = false;
    for (int i = 0; i < study->session.decision_count; i++) {
        const struct decision *decision = &study->session.decisions[i];
        struct binding binding = study->bindings[i];
        if (!binding.applies || (binding.sample >= 0 && binding.sample != solution->sample))
            continue;
        if (decision->kind == DECISION_PIN || decision->kind == DECISION_COHORT_PIN)
            solution->pins[binding.node] = (value_t)choice_find("0|1|NA", decision->value);
        else if (decision->kind == DECISION_IGNORE)
            ignores = solution->ignored[binding.node] = true;
    }
    return ignores;
}

void solution_propagate(struct solution *solution, const struct study *study, int sample)
{
    size_t nodes = (size_t)study->model->node_count;
    if (!solution->kappa) {
        solution->kappa = NEW(double, nodes);
        solution->pins = NEW(value_t, nodes);
        solution->ignored = NEW(bool, nodes);
        solution->profile = NEW(value_t, nodes);
    }
    fit_free(solution->fit);
    solution->fit = NULL;
    solution->sample = sample;
    solution->method = study_method(study, sample);
    memset(solution->pins, NA, nodes);
    memset(solution->ignored, 0, nodes * sizeof(bool));
    bool ignores = apply_decisions(solution, study);
    cohort_kappa(study->cohort, sample, ignores ? solution->ignored : NULL, solution->kappa);
    propagate(study->graph, solution->kappa, solution->pins, &study->session.settings.parameters,
              &solution->trace);
    memcpy(solution->profile, solution->trace.profile, nodes);
}

bool solution_finish(struct solution *solution, struct study *study, const bool *margins,
                     struct error *error)
{
    struct evidence evidence = solution_evidence(solution, study);
    if (solution->method >= METHOD_KMEANS) {
        const struct thresholds *thresholds = study_thresholds(study, solution->method, error);
        if (thresholds)
            thresholds_apply(thresholds, &evidence, solution->profile);
        return thresholds != NULL;
    }
    if (solution->method != METHOD_FIT)
        return true;
    const struct fit_options *options = &study->session.settings.fit;
    double start = clock_seconds();
    if (!(solution->fit = fit_start(&evidence, options, margins, error)))
        return false;
    while (!fit_wait(solution->fit, 0.05))
        if (!progress_report(study->progress, "fitting",
                             (clock_seconds() - start) / options->deadline))
            return failure(error, "the fit was cancelled");
    memcpy(solution->profile, fit_result(solution->fit)->profile, (size_t)study->model->node_count);
    return true;
}

void solution_free(struct solution *solution)
{
    fit_free(solution->fit);
    trace_free(&solution->trace);
    free(solution->kappa);
    free(solution->pins);
    free(solution->ignored);
    free(solution->profile);
    *solution = (struct solution){0};
}

struct evidence solution_evidence(const struct solution *solution, const struct study *study)
{
    return (struct evidence){study->model,     study->graph,    study->cohort,
                             solution->sample, solution->kappa, solution->pins};
}

struct account solution_account(const struct solution *solution, const struct study *study)
{
    return (struct account){study->model,
                            study->graph,
                            solution->kappa,
                            solution->pins,
                            &study->session.settings.parameters,
                            &solution->trace,
                            false};
}

bool solution_diagnose(const struct solution *solution, const struct study *study,
                       struct text *advice)
{
    return cohort_diagnose(study->cohort, study->model, solution->kappa,
                           study->session.settings.parameters.epsilon, advice);
}

void solution_describe_fit(const struct solution *solution, const struct study *study,
                           struct text *out)
{
    const struct fit_result *result = fit_result(solution->fit);
    struct strings broken = {0};
    for (int i = 0; i < study->model->node_count; i++)
        if (result->broken[study->graph->order[i]])
            strings_add(&broken, study->model->nodes[study->graph->order[i]].name);
    text_addf(out, "cost %.3f, %s; %s", result->cost,
              result->proved ? "proved optimal" : "the best so far, not proved optimal",
              broken.count ? "breaks the rule of " : "breaks no rule");
    strings_join(&broken, 40, out);
    strings_free(&broken);
}

void solution_explain(const struct solution *solution, const struct study *study,
                      const struct account *account, int node, struct text *out)
{
    const struct trace *trace = &solution->trace;
    value_t value = solution->profile[node];
    if (solution->method == METHOD_PROPAGATE) {
        explain_node(account, &(struct moment){trace->profile, trace->event_count, true}, node,
                     false, out);
    } else if (solution->pins[node] != NA) {
        text_addf(out, "pinned to %d", value);
    } else if (solution->method != METHOD_FIT) {
        text_addf(out, "%s the %s threshold",
                  value == ON                    ? "above"
                  : value == OFF                 ? "below"
                  : isnan(solution->kappa[node]) ? "unmeasured, so out of reach of"
                                                 : "left undecided by",
                  method_name(solution->method));
    } else if (solution->fit) {
        const struct fit_result *result = fit_result(solution->fit);
        text_add(out, value == NA ? "either value costs the same in the best fit"
                                  : "its value in the best fit");
        if (result->broken[node])
            text_add(out, study->model->nodes[node].rule ? ", which breaks its rule"
                                                         : ", where it is confused");
        if (value != NA && !isnan(result->margins[node]))
            text_addf(out, "; margin %.3f", result->margins[node]);
    }
}
