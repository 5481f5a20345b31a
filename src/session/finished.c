#include "session/finished.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "session/results.h"

void finished_record(struct study *study, struct progress *progress)
{
    struct finished *finished = &study->session.finished;
    struct sample_batch batch = {.study = study, .progress = progress};
    struct error error;
    int nodes = study->model->node_count, samples = study_sample_count(study);
    char *digits = NEW(char, nodes + 1);
    bool goes_on = true;
    finished_free(finished);
    for (int sample = 0; sample < samples; sample++) {
        if (study_mark(study, sample) != MARK_DONE)
            continue;
        batch.fraction = (double)sample / samples;
        goes_on = goes_on && results_require(&batch, sample, &error);
        const struct sample_result *result = results_get(study, sample);
        if (!result)
            continue;
        for (int node = 0; node < nodes; node++)
            digits[node] = FINISHED_DIGITS[result->profile[node]];
        strings_add(&finished->samples, study_sample_name(study, sample));
        strings_add(&finished->profiles, digits);
    }
    for (int node = 0; finished->samples.count > 0 && node < nodes; node++)
        strings_add(&finished->nodes, study->model->nodes[node].name);
    free(digits);
    solution_free(&batch.solution);
}

int finished_differences(const struct study *study, int position, struct text *out)
{
    const struct finished *finished = &study->session.finished;
    const struct sample_result *result =
        results_get(study, study_find_sample(study, finished->samples.items[position]));
    struct strings changes = {0};
    for (int i = 0; i < finished->nodes.count; i++) {
        const char *name = finished->nodes.items[i];
        const char *digit = strchr(FINISHED_DIGITS, finished->profiles.items[position][i]);
        value_t was = *digit == '.' ? NA : *digit == '1';
        int node = model_find_exact(study->model, name);
        if (node < 0)
            strings_addf(&changes, "%s has gone", name);
        else if (result->profile[node] != was)
            strings_addf(&changes, "%s %s -> %s", name, value_name(was),
                         value_name(result->profile[node]));
    }
    if (out)
        strings_join(&changes, MOST_NAMED, out);
    int count = changes.count;
    strings_free(&changes);
    return count;
}

static int count_done(const struct session *session)
{
    int count = 0;
    for (int i = 0; i < session->decision_count; i++)
        count +=
            session->decisions[i].kind == DECISION_MARK && session->decisions[i].mark == MARK_DONE;
    return count;
}

/* Returns how many were compared before any failure. */
static int list_changed(struct sample_batch *batch, struct strings *names, struct strings *lines)
{
    const struct strings *samples = &batch->study->session.finished.samples;
    struct error error;
    int compared = 0;
    for (; compared < samples->count; compared++) {
        const char *name = samples->items[compared];
        int sample = study_find_sample(batch->study, name);
        batch->fraction = (double)compared / samples->count;
        if (sample >= 0 && !results_require(batch, sample, &error))
            break;
        struct text changes = {0};
        if (sample < 0 || finished_differences(batch->study, compared, &changes) > 0) {
            strings_add(names, name);
            strings_addf(lines, "finished sample %s: %s", name,
                         sample < 0 ? "it has gone from the table" : changes.data);
        }
        text_free(&changes);
    }
    return compared;
}

void finished_report(struct study *study, struct progress *progress, struct strings *notices)
{
    struct sample_batch batch = {.study = study, .progress = progress};
    struct strings names = {0}, lines = {0};
    struct text changed = {0};
    int compared = list_changed(&batch, &names, &lines);
    int unknown = count_done(&study->session) - compared;
    strings_join(&names, MOST_NAMED, &changed);
    if (compared > 0)
        strings_addf(notices, "%d of %d finished profile%s changed%s%s", names.count, compared,
                     plural(compared), names.count ? ": " : "", text_string(&changed));
    strings_extend(notices, &lines);
    if (unknown > 0)
        strings_addf(notices, "%d finished profile%s could not be compared, and may have changed",
                     unknown, plural(unknown));
    text_free(&changed);
    strings_free(&names);
    strings_free(&lines);
    solution_free(&batch.solution);
}
