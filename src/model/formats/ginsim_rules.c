/* From GINsim's parameters and formulas to one rule for each node. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/ginsim.h"

/* The node whose rule is being made. */
struct target {
    struct model_builder *builder;
    const struct ginsim *ginsim;
    const int *positions; /* of the interactions, by their numbers */
    int node;
    int first, end; /* its interactions */
    struct rule *rule;
};

static int by_target_source_and_level(const void *a, const void *b)
{
    const struct interaction *first = a, *second = b;
    if (first->target != second->target)
        return first->target - second->target;
    if (first->source != second->source)
        return first->source - second->source;
    return first->low != second->low ? first->low - second->low : first->number - second->number;
}

static void close_intervals(struct ginsim *ginsim)
{
    for (int i = 0; i < ginsim->interaction_count; i++) {
        struct interaction *own = &ginsim->interactions[i];
        bool has_next = i + 1 < ginsim->interaction_count && own[1].target == own->target &&
                        own[1].source == own->source;
        if (own->high == 0)
            own->high = has_next ? own[1].low - 1 : LIMIT_LEVEL;
    }
}

static int has_level(const struct target *target, int node, int level)
{
    if (level > target->builder->model->nodes[node].max_level)
        return NEVER;
    return rule_leaf(target->rule, node, level);
}

static int is_active(const struct target *target, const struct interaction *interaction)
{
    int reached = has_level(target, interaction->source, interaction->low);
    int passed = has_level(target, interaction->source, interaction->high + 1);
    return rule_join(target->rule, GATE_AND, reached, rule_not(target->rule, passed));
}

/* The position of the first interaction from `source`, or where it would be. */
static int first_from(const struct target *target, int source)
{
    int low = target->first, high = target->end;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (target->ginsim->interactions[middle].source < source)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* "A" holds while any interaction from A is active, and "A:2" while that with threshold 2 is. */
static bool look_up_regulator(struct formula *formula, const char *name, int level,
                              struct quantity *out)
{
    const struct target *target = formula->context;
    const struct model *model = target->builder->model;
    int source = index_get(&model->by_id, name), gate = NEVER;
    bool found = false;
    for (int i = first_from(target, source); i < target->end; i++) {
        const struct interaction *interaction = &target->ginsim->interactions[i];
        if (interaction->source != source)
            break;
        if (level > 0 && interaction->low != level)
            continue;
        found = true;
        gate = rule_join(target->rule, GATE_OR, gate, is_active(target, interaction));
    }
    *out = condition(gate);
    return builder_count_gates(target->builder, 1, formula->line) &&
           (found || formula_failure(formula,
                                     "the rule of %s uses '%.60s', from which it has no edge%s; "
                                     "add the edge or mend the rule",
                                     model->nodes[target->node].id, name,
                                     level > 0 ? " with that threshold" : ""));
}

static bool mark_listed(const struct target *target, const struct level_case *parameter,
                        bool *is_listed)
{
    for (char *rest = parameter->text; rest;) {
        const char *id = strsep(&rest, " ");
        if (!*id)
            continue;
        int number = index_get(&target->ginsim->interaction_ids, id);
        int position = number < 0 ? -1 : target->positions[number];
        if (position < target->first || position >= target->end)
            return builder_failure(target->builder, parameter->line,
                                   "'%.60s' is no edge into %s; add it, or remove the parameter",
                                   id, target->builder->model->nodes[target->node].id);
        is_listed[position - target->first] = true;
    }
    return true;
}

/* Sets *holds to the gate for "just these interactions are active". */
static bool read_parameter(const struct target *target, const struct level_case *parameter,
                           int *holds)
{
    int count = target->end - target->first;
    bool *is_listed = NEW(bool, count);
    bool ok = builder_count_gates(target->builder, count, parameter->line) &&
              mark_listed(target, parameter, is_listed);
    *holds = ALWAYS;
    for (int i = 0; ok && i < count; i++) {
        int active = is_active(target, &target->ginsim->interactions[target->first + i]);
        *holds = rule_join(target->rule, GATE_AND, *holds,
                           is_listed[i] ? active : rule_not(target->rule, active));
    }
    free(is_listed);
    return ok;
}

/* Of the formulas that hold, the highest counts. A parameter that holds overrules them all. */
static bool add_case(struct target *target, struct formula *formula, const struct level_case *item,
                     bool has_formulas)
{
    struct rule *rule = target->rule;
    struct quantity holds;
    int known_gates = rule->gate_count;
    formula->line = item->line;
    if (item->is_formula ? !formula_parse(formula, item->text, &holds)
                         : !read_parameter(target, item, &holds.gate))
        return false;
    for (int level = 0; level < rule->max_level; level++) {
        int *reached = &rule->at_least[level];
        if (item->level > level)
            *reached = rule_join(rule, GATE_OR, *reached, holds.gate);
        else if (!item->is_formula && has_formulas)
            *reached = rule_join(rule, GATE_AND, *reached, rule_not(rule, holds.gate));
    }
    return builder_count_gates(target->builder, rule->gate_count - known_gates, item->line);
}

static bool build_rule(struct target *target)
{
    const struct component *component = &target->ginsim->components[target->node];
    struct formula formula = builder_start_rule(target->builder, target->node, component->line);
    formula.dialect = WITH_LEVELS;
    formula.look_up = look_up_regulator;
    formula.context = target;
    target->rule = formula.rule;
    const struct level_case *cases = component->cases;
    bool has_formulas = false;
    for (int i = 0; i < component->case_count; i++) {
        has_formulas |= cases[i].is_formula;
        if (cases[i].is_formula && !add_case(target, &formula, &cases[i], true))
            return false;
    }
    for (int i = 0; i < component->case_count; i++)
        if (!cases[i].is_formula && !add_case(target, &formula, &cases[i], has_formulas))
            return false;
    return true;
}

bool ginsim_build_rules(struct ginsim *ginsim, struct model_builder *builder)
{
    int count = ginsim->interaction_count;
    if (count > 0)
        qsort(ginsim->interactions, (size_t)count, sizeof *ginsim->interactions,
              by_target_source_and_level);
    close_intervals(ginsim);
    int *positions = NEW(int, count);
    for (int i = 0; i < count; i++)
        positions[ginsim->interactions[i].number] = i;

    struct target target = {builder, ginsim, positions, .node = 0};
    bool ok = true;
    for (; ok && target.node < ginsim->component_count; target.node++) {
        target.first = target.end;
        while (target.end < count && ginsim->interactions[target.end].target == target.node)
            target.end++;
        ok = ginsim->components[target.node].is_input || build_rule(&target);
    }
    free(positions);
    return ok;
}
