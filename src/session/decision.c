#include "session/decision.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

#define DECLARE(ID, name) extern const struct decision_type name##_type;
DECISIONS(DECLARE)

const struct decision_type *decision_type(const struct decision *decision)
{
#define ADDRESS(ID, name) &name##_type,
    static const struct decision_type *const types[DECISION_KINDS] = {DECISIONS(ADDRESS)};
    return types[decision->kind];
}

void decision_describe(const struct decision *decision, struct text *out)
{
    decision_type(decision)->describe(decision, out);
}

static int compare_names(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "");
}

int decisions_alike(const struct decision *first, int count)
{
    bool folds = first->note && note_tells_origin(first->note) && first->node && !first->target &&
                 decision_type(first)->stage == STAGE_SOLVING;
    int alike = 1;
    while (folds && alike < count && first[alike].kind == first->kind &&
           first[alike].choice == first->choice &&
           compare_names(first[alike].sample, first->sample) == 0 &&
           compare_names(first[alike].note, first->note) == 0)
        alike++;
    return alike;
}

void decisions_describe(const struct decision *first, int count, int most, struct text *out)
{
    struct strings nodes = {0};
    struct text list = {0};
    struct decision all = *first;
    for (int i = 0; count > 1 && i < count; i++)
        strings_add(&nodes, first[i].node);
    if (count > most)
        text_addf(&list, "%d nodes", count);
    else
        strings_join(&nodes, most, &list);
    all.node = count > 1 ? list.data : first->node;
    decision_describe(&all, out);
    strings_free(&nodes);
    text_free(&list);
}

int decision_compare(const struct decision *a, const struct decision *b)
{
    int order = compare_names(a->sample, b->sample);
    order = order ? order : (int)a->kind - (int)b->kind;
    order = order ? order : compare_names(a->node, b->node);
    return order ? order : compare_names(a->target, b->target);
}

bool decision_agrees(const struct decision *a, const struct decision *b)
{
    if (a->choice != b->choice || a->names.count != b->names.count ||
        compare_names(a->text, b->text) != 0)
        return false;
    for (int i = 0; i < a->names.count; i++)
        if (strcmp(a->names.items[i], b->names.items[i]) != 0)
            return false;
    return true;
}

bool note_tells_origin(const char *note)
{
    return starts_with(note, NOTE_ADOPTED) || starts_with(note, NOTE_REPAIR) ||
           starts_with(note, NOTE_RULE_REPAIR) || starts_with(note, NOTE_AUDIT) ||
           starts_with(note, NOTE_DRUG) || starts_with(note, NOTE_RECORD);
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

struct decision decision_copy(const struct decision *decision)
{
    struct decision copy = {.kind = decision->kind,
                            .sample = copy_field(decision->sample),
                            .node = copy_field(decision->node),
                            .target = copy_field(decision->target),
                            .choice = decision->choice,
                            .text = copy_field(decision->text)};
    for (int i = 0; i < decision->names.count; i++)
        PUSH(copy.names.items, copy.names.count, copy.names.capacity,
             copy_field(decision->names.items[i]));
    if (decision->note && *decision->note)
        copy.note = copy_field(decision->note);
    return copy;
}

void decision_free(struct decision *decision)
{
    free((char *)decision->sample);
    free((char *)decision->node);
    free((char *)decision->target);
    free((char *)decision->text);
    free((char *)decision->note);
    strings_free(&decision->names);
}
