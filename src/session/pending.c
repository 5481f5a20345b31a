#include "session/pending.h"

#include <math.h>

#include "base/memory.h"
#include "method/profile.h"
#include "session/records.h"

double doubt_of_call(value_t value, double chance)
{
    return value == NA ? 1 : isnan(chance) ? 0 : 1 - 2 * fabs(chance - 0.5);
}

bool call_is_in_doubt(value_t value, double chance)
{
    return value == NA || (chance > 1 - SURE_CHANCE && chance < SURE_CHANCE);
}

int count_doubtful_calls(const struct sample_result *result, int node_count)
{
    int count = 0;
    for (int node = 0; node < node_count; node++)
        count += call_is_in_doubt(result->profile[node], result_chance(result, node));
    return count;
}

/* Without working the sample out. */
static bool may_be_pending(const struct study *study, enum pending_kind kind, int sample, int node)
{
    if (kind == PENDING_CONFLICT && record_of(study, sample, node) == NA)
        return false;
    if (kind == PENDING_VARIANT && !study_decision(study, DECISION_VARIANT, sample, node))
        return false;
    const struct decision *fixing = study_fixing(study, sample, node);
    return !fixing || fixing->value == NA;
}

static bool has_variants(const struct study *study, int sample)
{
    struct decision_range span = study_decisions_of(study, sample);
    return span.end > span.first && study->session.decisions[span.end - 1].kind == DECISION_VARIANT;
}

/* Doubts go from the greatest down, and the others in model order. */
static bool comes_before(const struct sample_result *result, enum pending_kind kind, int a, int b)
{
    double first = doubt_of_call(result->profile[a], result_chance(result, a));
    double second = doubt_of_call(result->profile[b], result_chance(result, b));
    return kind == PENDING_DOUBT && first != second ? first > second : a < b;
}

static bool is_pending(const struct study *study, enum pending_kind kind, int sample, int node)
{
    const struct sample_result *result = results_get(study, sample);
    if (kind == PENDING_CONFLICT)
        return record_conflicts(study, sample, node, result->profile[node]);
    return kind == PENDING_VARIANT ||
           call_is_in_doubt(result->profile[node], result_chance(result, node));
}

/* Sets the place's node to the first that comes after it, or to -1. */
static bool search_sample(struct pending *place, struct sample_batch *batch, struct error *error)
{
    const struct study *study = batch->study;
    int after = place->node, sample = place->sample;
    place->node = -1;
    if (study_mark(study, sample) != MARK_TODO ||
        (place->kind == PENDING_VARIANT && !has_variants(study, sample)))
        return true;
    for (int node = 0; node < study->model->node_count; node++) {
        if (!may_be_pending(study, place->kind, sample, node))
            continue;
        if (!results_require(batch, sample, error))
            return false;
        const struct sample_result *result = results_get(study, sample);
        if (after >= 0 && place->kind == PENDING_DOUBT &&
            !is_pending(study, place->kind, sample, after))
            after = -1; /* It has been settled, and so has lost its place in the order. */
        if (is_pending(study, place->kind, sample, node) &&
            (after < 0 || comes_before(result, place->kind, after, node)) &&
            (place->node < 0 || comes_before(result, place->kind, node, place->node)))
            place->node = node;
    }
    return true;
}

bool pending_next(struct pending *place, struct study *study, struct progress *progress,
                  struct error *error)
{
    struct sample_batch batch = {.study = study, .progress = progress};
    struct pending found = {.node = -1};
    int samples = study_sample_count(study);
    bool ok = true;
    for (enum pending_kind kind = 0; ok && found.node < 0 && kind < NOTHING_PENDING; kind++)
        for (int i = 0; ok && found.node < 0 && i <= samples; i++) {
            found = (struct pending){kind, (place->sample + i) % samples, i ? -1 : place->node};
            batch.fraction = (double)i / samples;
            ok = search_sample(&found, &batch, error);
        }
    solution_free(&batch.solution);
    *place = found.node >= 0 ? found : (struct pending){.kind = NOTHING_PENDING};
    return ok;
}
