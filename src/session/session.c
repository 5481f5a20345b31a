#include "session/session.h"

#include "base/memory.h"

void session_init(struct session *session)
{
    *session = (struct session){0};
    options_init(setting_specs, &session->settings);
}

struct session session_copy(const struct session *session)
{
    struct session copy = {.inputs = inputs_copy(&session->inputs)};
    options_copy(setting_specs, &copy.settings, &session->settings);
    for (int i = 0; i < session->decision_count; i++)
        session_append(&copy, &session->decisions[i]);
    replace_string(&copy.view, session->view);
    strings_extend(&copy.finished.nodes, &session->finished.nodes);
    strings_extend(&copy.finished.samples, &session->finished.samples);
    strings_extend(&copy.finished.profiles, &session->finished.profiles);
    return copy;
}

void finished_free(struct finished *finished)
{
    strings_free(&finished->nodes);
    strings_free(&finished->samples);
    strings_free(&finished->profiles);
}

void session_free(struct session *session)
{
    inputs_free(&session->inputs);
    options_free(setting_specs, &session->settings);
    for (int i = 0; i < session->decision_count; i++)
        decision_free(&session->decisions[i]);
    free(session->decisions);
    free(session->view);
    finished_free(&session->finished);
    *session = (struct session){0};
}

int session_locate(const struct session *session, const struct decision *key)
{
    int low = 0, high = session->decision_count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (decision_compare(&session->decisions[middle], key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const struct decision *session_find(const struct session *session, struct decision key)
{
    int at = session_locate(session, &key);
    bool found = at < session->decision_count && !decision_compare(&session->decisions[at], &key);
    return found ? &session->decisions[at] : NULL;
}

void session_append(struct session *session, const struct decision *decision)
{
    PUSH(session->decisions, session->decision_count, session->decision_capacity,
         decision_copy(decision));
}

static int by_key_then_place(const void *a, const void *b)
{
    const struct decision *first = *(const struct decision *const *)a;
    const struct decision *second = *(const struct decision *const *)b;
    int order = decision_compare(first, second);
    return order ? order : (first > second) - (first < second);
}

int session_sort(struct session *session)
{
    int count = session->decision_count, repeat = count;
    struct decision *appended = COPY(struct decision, session->decisions, count);
    const struct decision **sorted = NEW(const struct decision *, count);
    for (int i = 0; i < count; i++)
        sorted[i] = &appended[i];
    qsort(sorted, (size_t)count, sizeof *sorted, by_key_then_place);
    for (int i = 0; i < count; i++) {
        session->decisions[i] = *sorted[i];
        if (i > 0 && decision_compare(sorted[i - 1], sorted[i]) == 0)
            repeat = MIN(repeat, (int)(sorted[i] - appended));
    }
    free(sorted);
    free(appended);
    return repeat;
}

static void rename_sample(char **name, const struct index *renamed, const struct strings *names)
{
    int sample = *name ? index_get(renamed, *name) : -1;
    if (sample >= 0)
        replace_string(name, names->items[sample]);
}

void session_rename_samples(struct session *session, const struct index *renamed,
                            const struct strings *names)
{
    struct session before = session_copy(session);
    for (int i = 0; i < session->decision_count; i++) {
        struct decision key = session->decisions[i];
        int sample = key.sample ? index_get(renamed, key.sample) : -1;
        key.sample = sample < 0 ? NULL : names->items[sample];
        if (sample >= 0 && !session_find(&before, key))
            replace_string((char **)&session->decisions[i].sample, key.sample);
    }
    session_free(&before);
    for (int i = 0; i < session->finished.samples.count; i++)
        rename_sample(&session->finished.samples.items[i], renamed, names);
    rename_sample(&session->view, renamed, names);
    session_sort(session);
}
