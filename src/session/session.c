#include "session/session.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

void session_init(struct session *session)
{
    *session = (struct session){0};
    options_init(setting_specs, &session->settings);
}

/* The file is lines of fields between tabs, so a field holds neither. */
static char *copy_field(const char *text)
{
    if (!text)
        return NULL;
    char *copy = utf8_make_printable(xstrdup(text)), *trimmed = trim(copy);
    memmove(copy, trimmed, strlen(trimmed) + 1);
    return copy;
}

static struct decision copy_decision(const struct decision *from)
{
    return (struct decision){from->kind,
                             copy_field(from->sample),
                             copy_field(from->node),
                             copy_field(from->target),
                             copy_field(from->value),
                             from->note && *from->note ? copy_field(from->note) : NULL};
}

static void free_decision(struct decision *decision)
{
    free((char *)decision->sample);
    free((char *)decision->node);
    free((char *)decision->target);
    free((char *)decision->value);
    free((char *)decision->note);
}

struct session session_copy(const struct session *session)
{
    struct session copy = {0};
    for (int i = 0; i < INPUT_KINDS; i++) {
        replace_string(&copy.paths[i], session->paths[i]);
        replace_string(&copy.checksums[i], session->checksums[i]);
    }
    options_copy(setting_specs, &copy.settings, &session->settings);
    for (int i = 0; i < session->decision_count; i++)
        session_append(&copy, session->decisions[i]);
    replace_string(&copy.view, session->view);
    return copy;
}

void session_free(struct session *session)
{
    for (int i = 0; i < INPUT_KINDS; i++) {
        free(session->paths[i]);
        free(session->checksums[i]);
    }
    options_free(setting_specs, &session->settings);
    for (int i = 0; i < session->decision_count; i++)
        free_decision(&session->decisions[i]);
    free(session->decisions);
    free(session->view);
    *session = (struct session){0};
}

static int compare_fields(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "");
}

/* Those of the whole cohort come first, and then each sample's stand together. */
static int compare_keys(const struct decision *a, const struct decision *b)
{
    int order = compare_fields(a->sample, b->sample);
    order = order ? order : (int)a->kind - (int)b->kind;
    order = order ? order : compare_fields(a->node, b->node);
    return order ? order : compare_fields(a->target, b->target);
}

/* Where the decision stands, or would stand. */
static int locate(const struct session *session, const struct decision *key, bool *found)
{
    int low = 0, high = session->decision_count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (compare_keys(&session->decisions[middle], key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    *found = low < session->decision_count && compare_keys(&session->decisions[low], key) == 0;
    return low;
}

void session_decide(struct session *session, struct decision decision)
{
    bool found;
    struct decision added = copy_decision(&decision);
    int at = locate(session, &added, &found);
    if (found) {
        if (!decision.note)
            added.note = copy_field(session->decisions[at].note);
        free_decision(&session->decisions[at]);
    } else {
        RESERVE(session->decisions, session->decision_capacity, session->decision_count + 1);
        memmove(session->decisions + at + 1, session->decisions + at,
                (size_t)(session->decision_count++ - at) * sizeof decision);
    }
    session->decisions[at] = added;
}

void session_revoke(struct session *session, struct decision key)
{
    bool found;
    int at = locate(session, &key, &found);
    if (!found)
        return;
    free_decision(&session->decisions[at]);
    memmove(session->decisions + at, session->decisions + at + 1,
            (size_t)(--session->decision_count - at) * sizeof key);
}

const struct decision *session_find(const struct session *session, struct decision key)
{
    bool found;
    int at = locate(session, &key, &found);
    return found ? &session->decisions[at] : NULL;
}

void session_append(struct session *session, struct decision decision)
{
    PUSH(session->decisions, session->decision_count, session->decision_capacity,
         copy_decision(&decision));
}

static int by_key_then_place(const void *a, const void *b)
{
    const struct decision *first = *(const struct decision *const *)a;
    const struct decision *second = *(const struct decision *const *)b;
    int order = compare_keys(first, second);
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
        if (i > 0 && compare_keys(sorted[i - 1], sorted[i]) == 0)
            repeat = MIN(repeat, (int)(sorted[i] - appended));
    }
    free(sorted);
    free(appended);
    return repeat;
}

void decision_describe(const struct decision *decision, struct text *out)
{
    const char *node = decision->node, *value = decision->value;
    if (decision->kind == DECISION_GENES)
        text_addf(out, "measure %s by %s", node, value);
    else if (decision->kind == DECISION_EDGE)
        text_addf(out, "%s the edge %s -> %s%s", *value == 'o' ? "switch off" : "make", node,
                  decision->target,
                  *value == 'o'   ? ""
                  : *value == '+' ? " activate"
                                  : " inhibit");
    else if (decision->kind == DECISION_COHORT_PIN)
        text_addf(out, "pin %s to %s in all samples", node, value);
    else if (decision->kind == DECISION_PIN && is_one_of(value, "NA"))
        text_addf(out, "lift the pin of %s", node);
    else if (decision->kind == DECISION_PIN)
        text_addf(out, "pin %s to %s", node, value);
    else if (decision->kind == DECISION_IGNORE)
        text_addf(out, "ignore the measurement of %s", node);
    else
        text_addf(out, decision->kind == DECISION_METHOD ? "use the method %s" : "mark as %s",
                  value);
}
