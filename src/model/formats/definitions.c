#include "model/formats/definitions.h"

#include "base/memory.h"

bool definitions_add(struct definitions *list, const char *target, const char *formula,
                     const struct line *line)
{
    int node = builder_node(list->builder, target, line->number);
    if (node < 0)
        return false;
    while (list->count <= node)
        PUSH(list->items, list->count, list->capacity, (struct definition){0});
    if (list->items[node].formula)
        return builder_failure(list->builder, line->number,
                               "%s already has a rule on line %ld; join the two with |", target,
                               list->items[node].line);
    list->items[node] = (struct definition){xstrdup(formula), line->number, !line->ended};
    return true;
}

static bool look_up_node(struct formula *formula, const char *name, int level, struct quantity *out)
{
    (void)level;
    const struct definitions *list = formula->context;
    if (list->reserved && is_one_of(name, list->reserved))
        return formula_failure(formula,
                               "the rule uses %s, and binstep reads no rule that depends on "
                               "chance; put an input node in its place",
                               name);
    int node = builder_node(list->builder, name, formula->line);
    if (node >= 0)
        *out = condition(rule_leaf(formula->rule, node, 1));
    return node >= 0;
}

static bool parse_definition(struct definitions *list, int node)
{
    struct model_builder *builder = list->builder;
    struct model *model = builder->model;
    const struct definition *definition = &list->items[node];
    struct formula formula = builder_start_rule(builder, node, definition->line);
    formula.dialect = list->dialect;
    formula.look_up = look_up_node;
    formula.context = list;
    int known = model->node_count;
    struct quantity result;
    if (!formula_parse(&formula, definition->formula, &result))
        return false;
    formula.rule->at_least[0] = result.gate;

    int newest = model->node_count - 1;
    if (definition->ends_file && newest >= known &&
        ends_with(definition->formula, model->nodes[newest].id))
        builder_warn_if_cut_off(builder, newest, definition->line);
    return builder_count_gates(builder, formula.rule->gate_count, definition->line);
}

bool definitions_parse(struct definitions *list)
{
    int declared_count = list->builder->model->node_count;
    for (int node = 0; node < list->count; node++)
        if (list->items[node].formula && !parse_definition(list, node))
            return false;
    builder_warn_of_case_slips(list->builder, declared_count);
    return true;
}

void definitions_free(struct definitions *list)
{
    for (int i = 0; i < list->count; i++)
        free(list->items[i].formula);
    free(list->items);
}
