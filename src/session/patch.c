#include "session/patch.h"

#include <string.h>

#include "base/memory.h"

static void amend(struct patch *patch, const struct decision *decision, bool revokes)
{
    struct decision_change amendment = {decision_copy(decision), revokes, .order = patch->count};
    PUSH(patch->amendments, patch->count, patch->capacity, amendment);
}

void patch_decide(struct patch *patch, const struct session *session, struct decision decision)
{
    const struct decision *old = decision.note ? NULL : session_find(session, decision);
    if (old && old->note && !note_tells_origin(old->note))
        decision.note = old->note;
    amend(patch, &decision, false);
}

void patch_revoke(struct patch *patch, struct decision key)
{
    amend(patch, &key, true);
}

struct settings *patch_settings(struct patch *patch, const struct session *session)
{
    if (!patch->settings) {
        patch->settings = NEW(struct settings, 1);
        options_copy(setting_specs, patch->settings, &session->settings);
    }
    return patch->settings;
}

struct inputs *patch_inputs(struct patch *patch, const struct session *session)
{
    if (!patch->inputs) {
        patch->inputs = NEW(struct inputs, 1);
        *patch->inputs = inputs_copy(&session->inputs);
    }
    return patch->inputs;
}

bool patch_set(struct patch *patch, const struct session *session, const char *name,
               const char *value, struct error *error)
{
    return option_set(option_find(setting_specs, name), patch_settings(patch, session), value,
                      error);
}

struct patch patch_between(const struct session *from, const struct session *to)
{
    struct patch patch = {0};
    patch_settings(&patch, to);
    patch_inputs(&patch, to);
    for (int i = 0; i < from->decision_count; i++)
        amend(&patch, &from->decisions[i], true);
    for (int i = 0; i < to->decision_count; i++)
        amend(&patch, &to->decisions[i], false);
    return patch;
}

static int by_key_then_order(const void *a, const void *b)
{
    const struct decision_change *first = a, *second = b;
    int order = decision_compare(&first->decision, &second->decision);
    return order ? order : first->order - second->order;
}

static void sort_and_keep_last_words(struct patch *patch)
{
    struct decision_change *items = patch->amendments;
    qsort(items, (size_t)patch->count, sizeof *items, by_key_then_order);
    int kept = 0;
    for (int i = 0; i < patch->count; i++)
        if (i + 1 < patch->count && !decision_compare(&items[i].decision, &items[i + 1].decision))
            decision_free(&items[i].decision);
        else
            items[kept++] = items[i];
    patch->count = kept;
}

static bool has_same_note(const struct decision *a, const struct decision *b)
{
    return a->note && b->note ? strcmp(a->note, b->note) == 0 : a->note == b->note;
}

/* Puts the amendment, if it revokes nothing, at the end of `merged`, and makes it the inverse of
 * what it was. It takes over `old`, which may be NULL. Returns whether anything changed. */
static bool invert(struct decision_change *amendment, const struct decision *old,
                   struct session *merged)
{
    struct decision given = amendment->decision;
    bool agrees = old && !amendment->revokes && decision_agrees(old, &given);
    bool changes = amendment->revokes ? old != NULL : !agrees || !has_same_note(old, &given);
    struct decision_change inverse = {old ? *old : decision_copy(&given), !old, agrees, 0};
    if (amendment->revokes)
        decision_free(&given);
    else
        merged->decisions[merged->decision_count++] = given;
    *amendment = inverse;
    return changes;
}

/* One pass through both sorted lists. */
static void swap_decisions(struct patch *patch, struct session *session)
{
    sort_and_keep_last_words(patch);
    int capacity = session->decision_count + patch->count, next = 0, kept = 0;
    struct session merged = {.decisions = NEW(struct decision, capacity)};
    for (int i = 0; i < patch->count; i++) {
        struct decision_change amendment = patch->amendments[i];
        int order = -1;
        while (next < session->decision_count &&
               (order = decision_compare(&session->decisions[next], &amendment.decision)) < 0)
            merged.decisions[merged.decision_count++] = session->decisions[next++];
        if (invert(&amendment, order == 0 ? &session->decisions[next++] : NULL, &merged))
            patch->amendments[kept++] = amendment;
        else
            decision_free(&amendment.decision);
    }
    while (next < session->decision_count)
        merged.decisions[merged.decision_count++] = session->decisions[next++];
    free(session->decisions);
    session->decisions = merged.decisions;
    session->decision_count = merged.decision_count;
    session->decision_capacity = capacity;
    patch->count = patch->capacity = kept;
    patch->amendments = xrealloc(patch->amendments, (size_t)kept, sizeof *patch->amendments);
}

static void drop_settings(struct patch *patch)
{
    if (patch->settings)
        options_free(setting_specs, patch->settings);
    free(patch->settings);
    patch->settings = NULL;
}

static void drop_inputs(struct patch *patch)
{
    if (patch->inputs)
        inputs_free(patch->inputs);
    free(patch->inputs);
    patch->inputs = NULL;
}

void patch_swap(struct patch *patch, struct session *session)
{
    if (patch->count > 0)
        swap_decisions(patch, session);
    if (patch->settings && settings_equal(patch->settings, &session->settings, ALL_GROUPS))
        drop_settings(patch);
    if (patch->settings)
        SWAP(struct settings, *patch->settings, session->settings);
    if (patch->inputs && inputs_equal(patch->inputs, &session->inputs))
        drop_inputs(patch);
    if (patch->inputs)
        SWAP(struct inputs, *patch->inputs, session->inputs);
}

void patch_absorb(struct patch *first, struct patch *second)
{
    for (int i = 0; i < second->count; i++)
        PUSH(first->amendments, first->count, first->capacity, second->amendments[i]);
    second->count = 0;
    if (!first->settings)
        SWAP(struct settings *, first->settings, second->settings);
    if (!first->inputs)
        SWAP(struct inputs *, first->inputs, second->inputs);
    patch_free(second);
}

bool patch_is_empty(const struct patch *patch)
{
    return patch->count == 0 && !patch->settings && !patch->inputs;
}

void patch_free(struct patch *patch)
{
    for (int i = 0; i < patch->count; i++)
        decision_free(&patch->amendments[i].decision);
    free(patch->amendments);
    drop_settings(patch);
    drop_inputs(patch);
    *patch = (struct patch){0};
}
