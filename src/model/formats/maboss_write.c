/* Writes MaBoSS's pair of files. A node with several levels becomes X_b1, X_b2 and so on, where
 * X_b2 means level 2 or more. */
#include <stdint.h>

#include "base/memory.h"
#include "model/formats/variant.h"
#include "model/rule_text.h"

#define RESERVED_WORDS "node|and|or|xor|not|true|false"

struct names {
    struct strings all;
    int *first; /* by node: the position of its level 1 */
};

static bool keeps_name(const struct node *node, const char *identifier)
{
    return node->max_level == 1 && !is_one_of(identifier, RESERVED_WORDS);
}

static void add_new_name(struct names *names, struct index *taken, struct text *name)
{
    while (is_one_of(name->data, RESERVED_WORDS) || index_first(taken, name->data))
        text_add(name, "_");
    index_add(taken, name->data, 0);
    strings_add(&names->all, name->data);
}

static struct names choose_names(const struct model *model)
{
    struct strings identifiers = {0};
    struct index taken = {0};
    model_identifiers(model, false, &identifiers);
    for (int node = 0; node < model->node_count; node++)
        if (keeps_name(&model->nodes[node], identifiers.items[node]))
            index_add(&taken, identifiers.items[node], 0);

    struct names names = {.first = NEW(int, model->node_count)};
    for (int node = 0; node < model->node_count; node++) {
        names.first[node] = names.all.count;
        if (keeps_name(&model->nodes[node], identifiers.items[node])) {
            strings_add(&names.all, identifiers.items[node]);
            continue;
        }
        for (int level = 1; level <= model->nodes[node].max_level; level++) {
            struct text name = {0};
            text_add(&name, identifiers.items[node]);
            if (model->nodes[node].max_level > 1)
                text_addf(&name, "_b%d", level);
            add_new_name(&names, &taken, &name);
            text_free(&name);
        }
    }
    strings_free(&identifiers);
    index_free(&taken);
    return names;
}

static void names_free(struct names *names)
{
    strings_free(&names->all);
    free(names->first);
}

static const char *name_of(const struct names *names, int node, int level)
{
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): every node has a name.
    return names->all.items[names->first[node] + level - 1];
}

static void write_leaf(const void *names, int node, int level, struct text *out)
{
    text_add(out, name_of(names, node, level));
}

/* A level moves one step at a time: it needs the one below, and stays while the one above does. */
static int level_logic(struct rule *rule, int node, int level)
{
    int gate = rule->at_least[level - 1];
    if (level > 1)
        gate = rule_join(rule, GATE_AND, gate, rule_leaf(rule, node, level - 1));
    if (level == rule->max_level)
        return gate;
    int own = rule_leaf(rule, node, level), above = rule_leaf(rule, node, level + 1);
    return rule_join(rule, GATE_OR, gate, rule_join(rule, GATE_AND, own, above));
}

static void write_held(const struct variant *variant, const struct names *names, int node,
                       FILE *stream)
{
    bool is_forced = variant_force(variant, node) != NA;
    for (int level = 1; level <= variant->model->nodes[node].max_level; level++)
        fprintf(stream, "Node %s { // %s\n  rate_up = 0;\n  rate_down = 0;\n}\n\n",
                name_of(names, node, level),
                is_forced ? "forced: it keeps its istate" : "an input: it keeps its istate");
}

static bool write_regulated(struct variant *variant, const struct names *names, int node,
                            FILE *stream, struct error *error)
{
    bool is_assumed = variant_role(variant, node) == ROLE_ASSUMED_RULE;
    struct rule *rule = variant_rule(variant, node, false);
    int *gates = NEW(int, rule->max_level);
    for (int level = 1; level <= rule->max_level; level++)
        gates[level - 1] = level_logic(rule, node, level);
    bool ok = variant_check_length(variant, node, rule, gates, error);
    for (int level = 1; ok && level <= rule->max_level; level++) {
        struct text logic = {0};
        rule_text(rule, gates[level - 1], write_leaf, names, SIZE_MAX, &logic);
        fprintf(stream, "Node %s {%s\n  logic = %s;\n", name_of(names, node, level),
                is_assumed ? " // " ASSUMED_RULE_NOTE : "", text_string(&logic));
        fputs("  rate_up = @logic ? 1 : 0;\n  rate_down = @logic ? 0 : 1;\n}\n\n", stream);
        text_free(&logic);
    }
    free(gates);
    rule_free(rule);
    return ok;
}

bool model_write_bnd(const struct model *model, const struct graph *graph, const value_t *forced,
                     FILE *stream, struct error *error)
{
    struct variant variant = {.model = model, .graph = graph, .forced = forced};
    struct names names = choose_names(model);
    bool ok = true;
    for (int node = 0; ok && node < model->node_count; node++)
        if (variant_role(&variant, node) == ROLE_HELD)
            write_held(&variant, &names, node, stream);
        else
            ok = write_regulated(&variant, &names, node, stream, error);
    names_free(&names);
    return ok;
}

/* A node that is on starts at level 1, since levels drawn apart could give 2 without 1. */
void model_write_cfg(const struct model *model, const value_t *forced, const double *chance_on,
                     FILE *stream)
{
    struct names names = choose_names(model);
    for (int node = 0; node < model->node_count; node++) {
        double on = forced && forced[node] != NA ? forced[node] : chance_on[node];
        fprintf(stream, "[%s].istate = %g [0], %g [1];\n", name_of(&names, node, 1), 1 - on, on);
        for (int level = 2; level <= model->nodes[node].max_level; level++)
            fprintf(stream, "[%s].istate = 1 [0], 0 [1];\n", name_of(&names, node, level));
    }
    names_free(&names);
}
