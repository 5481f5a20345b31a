#include "session/solution.h"

#include <string.h>

#include "base/memory.h"
#include "method/sweeps.h"

static void pin_forced_nodes(value_t *pins, const value_t *forced, int nodes)
{
    for (int node = 0; node < nodes; node++)
        if (forced[node] != NA)
            pins[node] = forced[node];
}

static const struct graph *cohort_graph(const struct study *study)
{
    return study->forced_graph ? study->forced_graph : study->graph;
}

/* A sample's own decisions override the cohort's, and a force overrides a pin. */
static void apply_decisions(struct solution *solution, const struct study *study)
{
    size_t nodes = (size_t)study->model->node_count;
    struct effects effects = {.pins = memcpy(solution->pins, study->pins, nodes),
                              .forced = memcpy(solution->forced, study->forced, nodes),
                              .ignored = memset(solution->ignored, 0, nodes * sizeof(bool)),
                              .method = study->session.settings.method};
    study_take_effect(study, solution->sample, STAGE_SOLVING, &effects);
    solution->method = effects.method;
    pin_forced_nodes(solution->pins, solution->forced, (int)nodes);

    graph_free(solution->own_graph);
    bool has_own_forces = memcmp(solution->forced, study->forced, nodes) != 0;
    solution->own_graph = has_own_forces ? graph_forced(study->graph, solution->forced) : NULL;
    solution->graph = has_own_forces ? solution->own_graph : cohort_graph(study);
}

void solution_propagate(struct solution *solution, const struct study *study, int sample)
{
    int nodes = study->model->node_count;
    if (!solution->kappa) {
        solution->kappa = NEW(double, nodes);
        solution->pins = NEW(value_t, nodes);
        solution->forced = NEW(value_t, nodes);
        solution->ignored = NEW(bool, nodes);
    }
    solution->sample = sample;
    apply_decisions(solution, study);
    bool ignores = memchr(solution->ignored, true, (size_t)nodes * sizeof(bool));
    cohort_kappa(study->cohort, sample, ignores ? solution->ignored : NULL, solution->kappa);
    propagate(solution->graph, solution->kappa, solution->pins, &study->session.settings.parameters,
              &solution->trace);
    answer_reset(&solution->answer, nodes);
}

value_t *study_fixed_values(const struct study *study)
{
    value_t *pins = COPY(value_t, study->pins, study->model->node_count);
    pin_forced_nodes(pins, study->forced, study->model->node_count);
    return pins;
}

struct evidence study_evidence(const struct study *study, const value_t *pins)
{
    return (struct evidence){.model = study->model,
                             .graph = cohort_graph(study),
                             .cohort = study->cohort,
                             .sample = -1,
                             .pins = pins,
                             .forced = study->forced,
                             .parameters = &study->session.settings.parameters,
                             .fit = &study->session.settings.fit};
}

bool study_learn(struct study *study, int method, struct progress *progress, struct error *error)
{
    if (!methods[method]->learn || study->cache.learned[method])
        return true;
    value_t *pins = study_fixed_values(study);
    struct evidence evidence = study_evidence(study, pins);
    void *learned = methods[method]->learn(&evidence, progress, error);
    free(pins);
    if (!study->cache.learned[method])
        study->cache.learned[method] = learned;
    else if (learned) /* Another task was quicker. */
        methods[method]->forget(learned);
    return learned != NULL;
}

void study_caution(const struct study *study, int method, struct strings *out)
{
    struct text caution = {0};
    if (methods[method]->caution && study->cache.learned[method])
        methods[method]->caution(study->cache.learned[method], &caution);
    if (caution.length)
        strings_add(out, caution.data);
    text_free(&caution);
}

struct evidence solution_evidence(const struct solution *solution, const struct study *study,
                                  int method)
{
    struct evidence evidence = study_evidence(study, solution->pins);
    evidence.graph = solution->graph;
    evidence.sample = solution->sample;
    evidence.kappa = solution->kappa;
    evidence.forced = solution->forced;
    evidence.trace = &solution->trace;
    evidence.learned = study->cache.learned[method];
    evidence.margins = solution->margins;
    evidence.keeps_steps = solution->keeps_steps;
    return evidence;
}

bool solution_answer(const struct solution *solution, struct study *study, int method,
                     struct answer *answer, struct progress *progress, struct error *error)
{
    answer_reset(answer, study->model->node_count);
    if (!study_learn(study, method, progress, error))
        return false;
    struct evidence evidence = solution_evidence(solution, study, method);
    return methods[method]->solve(&evidence, answer, progress, error);
}

bool solution_finish(struct solution *solution, struct study *study, struct progress *progress,
                     struct error *error)
{
    if (!solution_answer(solution, study, solution->method, &solution->answer, progress, error))
        return false;
    if (solution->keeps_steps && solution->answer.sweep_count > 1)
        sweeps_as_trace(&solution->answer, solution->pins, &solution->trace);
    return true;
}

void solution_free(struct solution *solution)
{
    answer_free(&solution->answer);
    trace_free(&solution->trace);
    graph_free(solution->own_graph);
    free(solution->kappa);
    free(solution->pins);
    free(solution->forced);
    free(solution->ignored);
    *solution = (struct solution){0};
}

struct traced_run solution_traced_run(const struct solution *solution, const struct study *study)
{
    struct evidence evidence = solution_evidence(solution, study, METHOD_PROPAGATE);
    return traced_run_of(&evidence);
}

bool solution_diagnose(const struct solution *solution, const struct study *study,
                       struct text *advice)
{
    return solution->method == METHOD_PROPAGATE &&
           cohort_diagnose(study->cohort, study->model, solution->kappa,
                           study->session.settings.parameters.epsilon, advice);
}

void solution_explain(const struct solution *solution, const struct study *study, int node,
                      bool in_full, struct text *out)
{
    struct evidence evidence = solution_evidence(solution, study, solution->method);
    if (solution->pins[node] != NA && solution->method != METHOD_PROPAGATE)
        text_addf(out, "%s to %d", pin_word(solution->forced, node), solution->pins[node]);
    else
        methods[solution->method]->explain(&evidence, &solution->answer, node, in_full, out);
}

bool solution_breaks_rule(const struct solution *solution, const struct study *study, int node)
{
    return !solution->graph->rewired[node] &&
           model_breaks_rule(study->model, solution->answer.profile, node);
}
