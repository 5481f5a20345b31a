#include "session/forecast.h"

#include "base/memory.h"
#include "session/results.h"

struct forecast forecast_start(const struct study *study, struct patch *patch, int target)
{
    return (struct forecast){study_fork(study, patch), target,
                             .asks_belief = study_sample_count(study) >= FEWEST_TO_AUDIT &&
                                            study->session.settings.method != METHOD_BELIEF,
                             .changes = NEW(int, study->model->node_count)};
}

static bool is_at_fault(const struct sample_batch *batch, const value_t *profile, int node)
{
    const struct model *model = batch->study->model;
    if (batch->solution.forced[node] != NA)
        return false;
    return model->nodes[node].rule ? model_breaks_rule(model, profile, node)
                                   : is_confused(batch->solution.graph, profile, node);
}

static bool ask_belief(struct forecast_counts *tally, struct sample_batch *batch, int target,
                       struct error *error)
{
    struct answer answer = {0};
    bool ok = results_answer(batch, METHOD_BELIEF, &answer, error);
    tally->target_belied += ok && is_at_fault(batch, answer.profile, target);
    answer_free(&answer);
    return ok;
}

static void count_faults(struct forecast_counts *tally, const struct sample_batch *batch,
                         int target)
{
    const struct solution *solution = &batch->solution;
    const struct sample_result *result = results_get(batch->study, solution->sample);
    tally->confused += result->confused;
    tally->missing += result->missing;
    tally->target_broken += is_at_fault(batch, result->profile, target);
    for (int node = 0; node < batch->study->model->node_count; node++)
        tally->broken += solution_breaks_rule(solution, batch->study, node);
}

static void compare(struct forecast *forecast, const value_t *was, const value_t *is)
{
    int nodes = forecast->fork.model->node_count;
    bool differs = false;
    for (int node = 0; node < nodes; node++) {
        forecast->changes[node] += was[node] != is[node];
        differs |= was[node] != is[node];
    }
    forecast->changed += differs;
    if (forecast->tried++ == 0) {
        forecast->first_was = COPY(value_t, was, nodes);
        forecast->first_is = COPY(value_t, is, nodes);
    }
}

bool forecast_run(struct forecast *forecast, struct study *study, int first,
                  struct progress *progress, struct error *error)
{
    struct sample_batch before = {.study = study, .progress = progress};
    struct sample_batch after = {.study = &forecast->fork, .progress = progress};
    int count = study_sample_count(study);
    bool ok = true;
    for (int i = 0; ok && i < count; i++) {
        int sample = (first + i) % count;
        before.fraction = after.fraction = (double)i / count;
        ok = results_solve(&before, sample, error) && results_solve(&after, sample, error);
        if (ok && forecast->asks_belief)
            ok = ask_belief(&forecast->before, &before, forecast->target, error) &&
                 ask_belief(&forecast->after, &after, forecast->target, error);
        if (!ok)
            break;
        count_faults(&forecast->before, &before, forecast->target);
        count_faults(&forecast->after, &after, forecast->target);
        compare(forecast, before.solution.answer.profile, after.solution.answer.profile);
    }
    solution_free(&before.solution);
    solution_free(&after.solution);
    return ok;
}

void forecast_free(struct forecast *forecast)
{
    study_free(&forecast->fork);
    free(forecast->changes);
    free(forecast->first_was);
    free(forecast->first_is);
    *forecast = (struct forecast){0};
}
