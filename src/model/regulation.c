#include "model/regulation.h"

#include "base/bounds.h"
#include "base/memory.h"
#include "model/rewrite.h"
#include "model/rule_text.h"

struct change {
    const struct model *model;
    const struct regulation *before;
    struct regulation *after;
    int source, target;
    const char *target_name;
    struct error *error;
};

struct regulation regulation_of(const struct model *model, int node)
{
    const struct rule *rule = model->nodes[node].rule;
    struct regulation regulation = {.rule = rule ? rule_copy(rule) : NULL};
    struct edge_list *edges = &regulation.edges;
    FOR_REGULATORS (edge, model->graph, node)
        PUSH(edges->items, edges->count, edges->capacity, *edge);
    return regulation;
}

void regulation_free(struct regulation *regulation)
{
    rule_free(regulation->rule);
    // NOLINTNEXTLINE(clang-analyzer-unix.Malloc): it is cleared below, so never freed twice.
    free(regulation->edges.items);
    *regulation = (struct regulation){0};
}

enum sign regulation_sign(const struct regulation *regulation, int source)
{
    for (int i = 0; i < regulation->edges.count; i++)
        if (regulation->edges.items[i].source == source)
            return regulation->edges.items[i].sign;
    return SIGN_NONE;
}

/* Makes `rule` the outcome, in place of any earlier one. */
static bool adopt(const struct change *change, struct rule *rule)
{
    regulation_free(change->after);
    change->after->rule = rule;
    long steps_left = 2L * LIMIT_RULE_STEPS;
    return rule_signs(rule, change->target, &change->after->edges, &steps_left) ||
           failure(change->error,
                   "the rule of %s would be past the limit of %d regulators, or on the work of "
                   "deriving signs; type a simpler one",
                   change->target_name, LIMIT_RULE_VARIABLES);
}

static bool set_sign_alone(const struct change *change, enum sign sign)
{
    const struct edge_list *old = &change->before->edges;
    struct edge_list *edges = &change->after->edges;
    for (int i = 0; i < old->count; i++)
        if (old->items[i].source != change->source)
            PUSH(edges->items, edges->count, edges->capacity, old->items[i]);
    if (sign != SIGN_NONE)
        PUSH(edges->items, edges->count, edges->capacity,
             (struct edge){change->source, change->target, sign});
    return true;
}

/* Two for each edge that is as it was, and one for each that changed its sign. */
static int likeness(const struct regulation *before, const struct regulation *after)
{
    int score = 0;
    for (int i = 0; i < after->edges.count; i++) {
        struct edge edge = after->edges.items[i];
        enum sign old = regulation_sign(before, edge.source);
        if (old == SIGN_NONE)
            return 0;
        score += old == edge.sign ? 2 : 1;
    }
    return score;
}

/* Exporters write A | B as "A | (!A & B)", which is always true once B is merely taken out. So
 * each level of the regulator is tried too, until all the other edges are as they were. */
static bool drop(const struct change *change)
{
    const struct regulation *before = change->before;
    int others = before->edges.count - 1, best = 0;
    if (others == 0)
        return true;
    struct regulation trial = {0};
    struct change attempt = *change;
    attempt.after = &trial;
    int max_level = change->model->nodes[change->source].max_level;
    for (int level = -1; level <= max_level && best < 2 * others; level++) {
        struct rule *rule = level < 0 ? rule_without(before->rule, change->source, SIGN_NONE)
                                      : rule_given(before->rule, change->source, level);
        int score = adopt(&attempt, rule) ? likeness(before, &trial) : 0;
        if (score > best) {
            best = score;
            SWAP(struct regulation, trial, *change->after);
        }
    }
    regulation_free(&trial);
    return best > 0;
}

static enum gate_kind usual_gate(enum sign sign)
{
    return sign == SIGN_PLUS ? GATE_OR : GATE_AND;
}

/* `base` may be the outcome so far. */
static bool join_to(const struct change *change, const struct regulation *base, enum gate_kind kind,
                    enum sign sign)
{
    if (base->edges.count > 0)
        return adopt(change, rule_joined(base->rule, kind, change->source, sign));
    struct rule *never = rule_create(change->model->nodes[change->target].max_level, 0);
    struct rule *rule = rule_joined(never, GATE_OR, change->source, sign);
    rule_free(never);
    return adopt(change, rule);
}

/* If the part with that sign never matters alone, the regulator is joined anew. */
static bool narrow_dual(const struct change *change, enum sign sign)
{
    if (adopt(change, rule_without(change->before->rule, change->source, sign)) &&
        regulation_sign(change->after, change->source) == sign)
        return true;
    regulation_free(change->after);
    return drop(change) && join_to(change, change->after, usual_gate(sign), sign);
}

static bool refuse_dual(const struct change *change)
{
    return failure(change->error, "a dual edge does not say what the rule of %s is; type the rule",
                   change->target_name);
}

static bool set_sign(const struct change *change, enum sign sign)
{
    const struct rule *rule = change->before->rule;
    enum sign old = regulation_sign(change->before, change->source);
    if (old == SIGN_NONE)
        return failure(change->error, "%s does not regulate %s; add the edge first",
                       change->model->nodes[change->source].name, change->target_name);
    if (!rule)
        return set_sign_alone(change, sign);
    if (sign == old)
        return adopt(change, rule_copy(rule));
    if (sign == SIGN_NONE)
        return drop(change);
    if (sign == SIGN_DUAL)
        return refuse_dual(change);
    if (old == SIGN_DUAL)
        return narrow_dual(change, sign);
    return adopt(change, rule_flipped(rule, change->source));
}

static bool add(const struct change *change, enum sign sign, bool as_usual)
{
    const struct regulation *before = change->before;
    if (regulation_sign(before, change->source) != SIGN_NONE)
        return failure(change->error, "%s already regulates %s; change its sign, or type the rule",
                       change->model->nodes[change->source].name, change->target_name);
    if (sign == SIGN_NONE)
        return failure(change->error, "a new edge needs a sign");
    const struct model *model = change->model;
    if (!before->rule &&
        (before->edges.count > 0 || !model_has_rules(model->original ? model->original : model)))
        return set_sign_alone(change, sign);
    if (sign == SIGN_DUAL)
        return refuse_dual(change);
    bool by_or = as_usual == (usual_gate(sign) == GATE_OR);
    return join_to(change, before, by_or ? GATE_OR : GATE_AND, sign);
}

static bool exchange(const struct change *change)
{
    if (!change->before->rule)
        return failure(change->error, "%s has no rule; type one", change->target_name);
    struct rule *rule = rule_exchanged(change->before->rule, change->source);
    if (rule)
        return adopt(change, rule);
    if (change->source < 0)
        return failure(change->error, "the rule of %s has no AND or OR", change->target_name);
    return failure(change->error, "the rule of %s has no AND or OR that holds %s",
                   change->target_name, change->model->nodes[change->source].name);
}

static bool replace(const struct change *change, const char *text)
{
    int column;
    struct rule *rule =
        model_parse_rule(change->model, change->target, text ? text : "", &column, change->error);
    return rule && adopt(change, rule);
}

static bool apply(const struct change *change, const struct model_edit *edit)
{
    if (edit->kind == EDIT_RULE)
        return replace(change, edit->rule);
    int least_source = edit->kind == EDIT_EXCHANGE ? -1 : 0;
    if (edit->source < least_source || edit->source >= change->model->node_count)
        return failure(change->error, "the model lacks the regulator of an edit of %s",
                       change->target_name);
    if (edit->kind == EDIT_EXCHANGE)
        return exchange(change);
    if (edit->kind == EDIT_ADD || edit->kind == EDIT_ADD_OTHERWISE)
        return add(change, edit->sign, edit->kind == EDIT_ADD);
    return set_sign(change, edit->kind == EDIT_DROP ? SIGN_NONE : edit->sign);
}

bool regulation_edit(const struct model *model, const struct regulation *before,
                     const struct model_edit *edit, struct regulation *after, struct error *error)
{
    struct change change = {
        model, before, after, edit->source, edit->target, model->nodes[edit->target].name, error};
    if (apply(&change, edit))
        return true;
    regulation_free(after);
    return false;
}
