#include "model/formats/bits.h"

#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "model/rule_text.h"

static bool keeps_name(const struct node *node, const char *identifier, const char *reserved)
{
    return node->max_level == 1 && !is_one_of(identifier, reserved);
}

static void add_new_name(struct bits *bits, struct index *taken, const char *reserved,
                         struct text *name)
{
    while (is_one_of(name->data, reserved) || index_first(taken, name->data))
        text_add(name, "_");
    index_add(taken, name->data, 0);
    strings_add(&bits->names, name->data);
}

struct bits bits_create(const struct model *model, const char *reserved)
{
    struct strings identifiers = {0};
    struct index taken = {0};
    model_identifiers(model, false, &identifiers);
    for (int node = 0; node < model->node_count; node++)
        if (keeps_name(&model->nodes[node], identifiers.items[node], reserved))
            index_add(&taken, identifiers.items[node], 0);

    struct bits bits = {.first = NEW(int, model->node_count)};
    for (int node = 0; node < model->node_count; node++) {
        bits.first[node] = bits.names.count;
        if (keeps_name(&model->nodes[node], identifiers.items[node], reserved)) {
            strings_add(&bits.names, identifiers.items[node]);
            continue;
        }
        for (int level = 1; level <= model->nodes[node].max_level; level++) {
            struct text name = {0};
            text_add(&name, identifiers.items[node]);
            if (model->nodes[node].max_level > 1)
                text_addf(&name, "_b%d", level);
            add_new_name(&bits, &taken, reserved, &name);
            text_free(&name);
        }
    }
    strings_free(&identifiers);
    index_free(&taken);
    return bits;
}

void bits_free(struct bits *bits)
{
    strings_free(&bits->names);
    free(bits->first);
}

const char *bit_name(const struct bits *bits, int node, int level)
{
    return bits->names.items[bits->first[node] + level - 1];
}

static void write_leaf(const void *context, int node, int level, struct text *out)
{
    const struct bits *bits = context;
    text_add(out, bit_name(bits, node, level));
}

/* A level moves one step at a time: it needs the one below, and stays while the one above does. */
static int level_logic(struct rule *rule, int node, int level)
{
    int gate = rule->at_least[level - 1];
    if (level < rule->max_level) {
        int own = rule_leaf(rule, node, level), above = rule_leaf(rule, node, level + 1);
        gate = rule_join(rule, GATE_OR, gate, rule_join(rule, GATE_AND, own, above));
    }
    return level > 1 ? rule_join(rule, GATE_AND, gate, rule_leaf(rule, node, level - 1)) : gate;
}

bool bits_logic(struct bits *bits, struct written_rules *written, int node, bool without_xor,
                struct strings *logic, struct error *error)
{
    struct rule *rule = written_rule(written, node, without_xor);
    int *gates = NEW(int, rule->max_level);
    for (int level = 1; level <= rule->max_level; level++)
        gates[level - 1] = level_logic(rule, node, level);
    bool ok = written_rules_check_length(written, node, rule, gates, error);
    for (int i = 0; ok && i < rule->max_level; i++) {
        struct text text = {0};
        rule_text(rule, gates[i], write_leaf, bits, SIZE_MAX, &text);
        strings_add(logic, text_string(&text));
        text_free(&text);
    }
    free(gates);
    rule_free(rule);
    return ok;
}

void bits_note(const struct bits *bits, const struct model *model, const char *format,
               struct strings *notes)
{
    struct strings split = {0}, renamed = {0};
    for (int node = 0; node < model->node_count; node++) {
        const char *name = model->nodes[node].name, *first = bit_name(bits, node, 1);
        if (model->nodes[node].max_level > 1)
            strings_addf(&split, "%s as %s to %s", name, first,
                         bit_name(bits, node, model->nodes[node].max_level));
        else if (strcmp(name, first) != 0)
            strings_addf(&renamed, "%s as %s", name, first);
    }
    note_cases(notes, &split, "%s has no levels, so each is a node of its own", format);
    note_cases(notes, &renamed, "%s cannot hold some names", format);
}
