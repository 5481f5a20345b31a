#include "tui/compared.h"

#include <string.h>

#include "base/memory.h"
#include "session/reference.h"
#include "session/results.h"
#include "sim/steady.h"

int compared_count(const struct workbench *bench, enum compared_with source)
{
    const int counts[SOURCE_COUNT] = {METHOD_COUNT, study_sample_count(&bench->study),
                                      bench->reference ? bench->reference->samples.count : 0, 1};
    return counts[source];
}

const char *compared_name(const struct workbench *bench, enum compared_with source, int column)
{
    switch (source) {
    case OF_METHODS:
        return method_name(column);
    case OF_SAMPLES:
        return study_sample_name(&bench->study, column);
    case OF_REFERENCE:
        return bench->reference->samples.items[column];
    default:
        return "the nearest steady state";
    }
}

const struct answer *compared_answer(const struct compared_profile *compared)
{
    bool has_begun = compared->is_finished || compared->answer.summary.length > 0;
    return has_begun && !compared->refusal ? &compared->answer : NULL;
}

static bool ask_method(struct workbench *bench, int method, int margin_node, struct answer *answer,
                       struct progress *progress, struct error *error)
{
    bool *margins = NEW(bool, node_count(bench));
    if (margin_node >= 0)
        margins[margin_node] = true;
    struct solution solution = {.margins = margins};
    solution_propagate(&solution, &bench->study, bench->solution.sample);
    bool ok = solution_answer(&solution, &bench->study, method, answer, progress, error);
    solution_free(&solution);
    free(margins);
    return ok;
}

static bool ask_sample(struct study *study, int sample, value_t *profile, struct progress *progress,
                       struct error *error)
{
    struct sample_batch batch = {.study = study, .progress = progress};
    bool ok = results_require(&batch, sample, error);
    if (ok)
        memcpy(profile, results_get(study, sample)->profile, (size_t)study->model->node_count);
    solution_free(&batch.solution);
    return ok;
}

bool compared_solve(struct compared_profile *compared, struct workbench *bench,
                    enum compared_with source, int column, int margin_node,
                    struct progress *progress)
{
    struct study *study = &bench->study;
    struct answer *answer = &compared->answer;
    struct error error;
    bool ok = true;
    answer_reset(answer, node_count(bench));
    if (source == OF_METHODS)
        ok = ask_method(bench, column, margin_node, answer, progress, &error);
    else if (source == OF_SAMPLES)
        ok = ask_sample(study, column, answer->profile, progress, &error);
    else if (source == OF_REFERENCE)
        reference_profile(bench->reference, column, answer->profile);
    else
        ok =
            steady_nearest(study->model, bench->solution.forced, bench->solution.answer.profile,
                           study->session.settings.fit.deadline, progress, answer->profile, &error);
    compared->is_finished = ok;
    bool is_cancelled = progress && progress->cancelled;
    if (!ok && !is_cancelled)
        compared->refusal = xstrdup(error.message);
    return !is_cancelled;
}

void compared_free(struct compared_profile *compared)
{
    answer_free(&compared->answer);
    free(compared->refusal);
    *compared = (struct compared_profile){0};
}
