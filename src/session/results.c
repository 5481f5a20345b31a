#include "session/results.h"

#include "base/memory.h"
#include "base/threads.h"
#include "method/profile.h"
#include "method/repair.h"

const struct sample_result *results_get(const struct study *study, int sample)
{
    const struct sample_result *result = &study->cache.results[sample];
    return result->profile ? result : NULL;
}

double result_chance(const struct sample_result *result, int node)
{
    if (result->profile[node] == NA)
        return 0.5;
    return result->probabilities ? result->probabilities[node] : result->profile[node];
}

static int count_confused(const struct solution *solution)
{
    if (solution->method != METHOD_PROPAGATE)
        return profile_confusions(solution->graph, solution->answer.profile);
    bool *confused = NEW(bool, solution->graph->node_count);
    int count = find_confused(solution->graph, &solution->trace, confused);
    free(confused);
    return count;
}

int results_keep_varying(const struct study *study, const int *samples, int sample_count,
                         int *nodes, int node_count)
{
    const value_t *first = results_get(study, samples[0])->profile;
    bool *varies = NEW(bool, node_count);
    for (int i = 1; i < sample_count; i++) {
        const value_t *profile = results_get(study, samples[i])->profile;
        for (int j = 0; j < node_count; j++)
            varies[j] |= profile[nodes[j]] != first[nodes[j]];
    }
    int kept = 0;
    for (int j = 0; j < node_count; j++)
        if (varies[j])
            nodes[kept++] = nodes[j];
    free(varies);
    return kept ? kept : node_count;
}

void results_record(struct study *study, const struct solution *solution)
{
    const struct answer *answer = &solution->answer;
    int nodes = study->model->node_count;
    cache_forget_sample(&study->cache, solution->sample);
    study->cache.known_count++;
    study->cache.results[solution->sample] = (struct sample_result){
        .profile = COPY(value_t, answer->profile, nodes),
        .probabilities = answer->probabilities ? COPY(double, answer->probabilities, nodes) : NULL,
        .overruled = answer->overruled ? COPY(bool, answer->overruled, nodes) : NULL,
        .summary = answer->summary.length ? xstrdup(answer->summary.data) : NULL,
        .missing = profile_count(answer->profile, nodes, NA),
        .confused = count_confused(solution),
        .is_unsettled = solution->method == METHOD_PROPAGATE
                            ? solution->trace.ending != ENDING_FIXED_POINT
                            : answer->shortfall != NULL};
}

static bool report_batch(void *context, const char *task, double fraction)
{
    (void)fraction;
    const struct sample_batch *batch = context;
    return !task || progress_report(batch->progress, "binarizing", batch->fraction);
}

bool results_solve(struct sample_batch *batch, int sample, struct error *error)
{
    struct solution *solution = &batch->solution;
    struct progress within = {.show = report_batch, .context = batch};
    solution_propagate(solution, batch->study, sample);
    if (!progress_report(&within, "", 0))
        return failure(error, "binarizing was cancelled");
    if (!study_learn(batch->study, solution->method, batch->progress, error) ||
        !solution_finish(solution, batch->study, &within, error))
        return false;
    if (!progress_report(&within, "", 1))
        return failure(error, "binarizing was cancelled");
    results_record(batch->study, solution);
    return true;
}

bool results_answer(struct sample_batch *batch, int method, struct answer *answer,
                    struct error *error)
{
    struct progress within = {.show = report_batch, .context = batch};
    return study_learn(batch->study, method, batch->progress, error) &&
           solution_answer(&batch->solution, batch->study, method, answer, &within, error);
}

bool results_require(struct sample_batch *batch, int sample, struct error *error)
{
    return results_get(batch->study, sample) || results_solve(batch, sample, error);
}

struct cohort_work {
    struct study *study;
    const int *samples;
    const struct sample_visitor *visitor;
    struct sample_slot {
        struct solution solution;
        char *written;
    } * slots;
};

static bool solve_in_slot(void *context, int item, int slot, struct progress *progress,
                          struct error *error)
{
    const struct cohort_work *work = context;
    const struct sample_visitor *visitor = work->visitor;
    struct sample_slot *own = &work->slots[slot];
    own->solution.margins = visitor->margins;
    solution_propagate(&own->solution, work->study, work->samples[item]);
    if (!solution_finish(&own->solution, work->study, progress, error))
        return false;
    if (!visitor->write)
        return true;
    size_t length;
    free(own->written);
    own->written = NULL;
    FILE *stream = open_memstream(&own->written, &length);
    bool ok = !stream || visitor->write(visitor->context, &own->solution, stream, progress, error);
    return ((stream && fclose(stream) == 0) || failure(error, "out of memory")) && ok;
}

static void take_from_slot(void *context, int item, int slot)
{
    (void)item;
    const struct cohort_work *work = context;
    const struct sample_slot *own = &work->slots[slot];
    results_record(work->study, &own->solution);
    if (work->visitor->take)
        work->visitor->take(work->visitor->context, &own->solution, own->written);
}

/* Learning changes the study, so it comes first. A method that takes long works to a deadline,
 * which other threads would eat into. */
bool results_solve_all(struct study *study, const int *samples, int count,
                       const struct sample_visitor *visitor, struct progress *progress,
                       struct error *error)
{
    int slots = pipeline_slots(study->model->node_count);
    for (int i = 0; i < count; i++) {
        int method = study_method(study, samples[i]);
        if (!study_learn(study, method, progress, error))
            return false;
        slots = methods[method]->takes_long ? 1 : slots;
    }
    struct cohort_work work = {study, samples, visitor, NEW(struct sample_slot, slots)};
    bool ok = pipeline_run(
        &(struct pipeline){"binarizing", count, slots, solve_in_slot, take_from_slot, &work},
        progress, error);
    for (int slot = 0; slot < slots; slot++) {
        solution_free(&work.slots[slot].solution);
        free(work.slots[slot].written);
    }
    free(work.slots);
    return ok;
}

bool results_fill(struct study *study, int first, struct progress *progress, struct error *error)
{
    int all = study_sample_count(study), count = 0, *samples = NEW(int, all);
    for (int i = 0; i < all; i++)
        if (!results_get(study, (first + i) % all))
            samples[count++] = (first + i) % all;
    bool ok =
        results_solve_all(study, samples, count, &(struct sample_visitor){0}, progress, error);
    free(samples);
    return ok;
}
