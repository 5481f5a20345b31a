#include "model/edit.h"

#include "base/memory.h"
#include "model/regulation.h"

#define MOST_EFFECTS_NAMED 6

/* A model on its way. Its graph and the rules of its edited nodes are set last. */
struct draft {
    const struct model *base;
    struct model *model;
    struct regulation *regulations; /* by node, where it is edited */
};

static const char *verb(enum sign sign)
{
    static const char *const verbs[] = {"ignore", "activate", "inhibit", "act both ways on"};
    return verbs[sign];
}

static const char *role(enum sign sign)
{
    static const char *const roles[] = {"no regulator", "an activator", "an inhibitor",
                                        "a dual regulator"};
    return roles[sign];
}

void model_describe_edit(const struct model *model, const struct model_edit *edit, struct text *out)
{
    const char *target = model->nodes[edit->target].name;
    if (edit->kind == EDIT_RULE) {
        text_addf(out, "give %s the rule %s", target, edit->rule);
        return;
    }
    if (edit->source < 0) {
        text_addf(out, "exchange AND and OR in the rule of %s", target);
        return;
    }
    const char *source = model->nodes[edit->source].name;
    if (edit->kind == EDIT_EXCHANGE)
        text_addf(out, "exchange AND and OR around %s in the rule of %s", source, target);
    else if (edit->kind == EDIT_DROP || edit->sign == SIGN_NONE)
        text_addf(out, "drop %s as a regulator of %s", source, target);
    else if (edit->kind == EDIT_SIGN)
        text_addf(out, "make %s %s %s", source, verb(edit->sign), target);
    else
        text_addf(out, "add %s as %s of %s", source, role(edit->sign), target);
    if (edit->kind == EDIT_ADD_OTHERWISE)
        text_add(out, edit->sign == SIGN_PLUS ? ", with AND" : ", with OR NOT");
}

/* What an edit did to the edges that it does not name. */
static void describe_effects(const struct model *model, const struct model_edit *edit,
                             const struct regulation *before, const struct regulation *after,
                             struct text *out)
{
    bool names_an_edge = edit->kind != EDIT_RULE && edit->kind != EDIT_EXCHANGE;
    struct strings effects = {0};
    for (int i = 0; i < before->edges.count; i++) {
        struct edge old = before->edges.items[i];
        enum sign sign = regulation_sign(after, old.source);
        if (sign != old.sign && !(names_an_edge && old.source == edit->source))
            strings_addf(&effects, "%s is now %s", model->nodes[old.source].name, role(sign));
    }
    for (int i = 0; i < after->edges.count; i++) {
        struct edge edge = after->edges.items[i];
        if (regulation_sign(before, edge.source) == SIGN_NONE &&
            !(names_an_edge && edge.source == edit->source))
            strings_addf(&effects, "%s is now %s", model->nodes[edge.source].name, role(edge.sign));
    }
    if (!after->rule && after->edges.count == 0)
        strings_addf(&effects, "%s is now an input", model->nodes[edit->target].name);
    if (effects.count > 0) {
        text_add(out, " (");
        strings_join(&effects, MOST_EFFECTS_NAMED, out);
        text_add(out, ")");
    }
    strings_free(&effects);
}

static bool check_target(const struct model *model, const struct model_edit *edit,
                         struct error *error)
{
    return (edit->target >= 0 && edit->target < model->node_count) ||
           failure(error, "the model lacks the target of an edit");
}

struct rule *rule_edited(const struct model *model, const struct model_edit *edit,
                         struct error *error)
{
    if (!check_target(model, edit, error))
        return NULL;
    struct regulation before = regulation_of(model, edit->target), after = {0};
    if (regulation_edit(model, &before, edit, &after, error) && !after.rule)
        error_set(error, NULL, 0, "%s has no rule after this edit",
                  model->nodes[edit->target].name);
    regulation_free(&before);
    free(after.edges.items);
    return after.rule;
}

static struct draft start_draft(const struct model *base)
{
    struct model *model = COPY(struct model, base, 1);
    model->original = base->original ? base->original : base;
    model->nodes = COPY(struct node, base->nodes, base->node_count);
    model->node_capacity = base->node_count;
    model->edits = (struct strings){0};
    strings_extend(&model->edits, &base->edits);
    struct draft draft = {base, model, NEW(struct regulation, base->node_count)};
    for (int node = 0; node < base->node_count; node++)
        if (base->nodes[node].is_edited)
            draft.regulations[node] = regulation_of(base, node);
    return draft;
}

static bool apply(struct draft *draft, const struct model_edit *edit, struct error *error)
{
    const struct model *base = draft->base;
    if (!check_target(base, edit, error))
        return false;
    struct node *target = &draft->model->nodes[edit->target];
    struct regulation *current = &draft->regulations[edit->target], after = {0};
    if (!target->is_edited)
        *current = regulation_of(base, edit->target);
    if (!regulation_edit(base, current, edit, &after, error)) {
        if (!target->is_edited)
            regulation_free(current);
        return false;
    }
    struct text line = {0};
    model_describe_edit(base, edit, &line);
    describe_effects(base, edit, current, &after, &line);
    strings_addf(&draft->model->edits, "%s", line.data);
    text_free(&line);
    regulation_free(current);
    *current = after;
    target->is_edited = true;
    return true;
}

/* What the file declared no longer bears on an edited rule. */
static void keep_contradictions(struct model *model, const struct model *base)
{
    model->contradictions = NULL;
    model->contradiction_count = model->contradiction_capacity = 0;
    for (int i = 0; i < base->contradiction_count; i++)
        if (!model->nodes[base->contradictions[i].target].is_edited)
            PUSH(model->contradictions, model->contradiction_count, model->contradiction_capacity,
                 base->contradictions[i]);
}

static struct model *finish_draft(struct draft *draft)
{
    struct model *model = draft->model;
    const struct graph *old = draft->base->graph;
    struct edge_list edges = {0};
    for (int i = 0; i < old->edge_count; i++)
        if (!model->nodes[old->edges[i].target].is_edited)
            PUSH(edges.items, edges.count, edges.capacity, old->edges[i]);
    for (int node = 0; node < model->node_count; node++) {
        struct regulation *regulation = &draft->regulations[node];
        if (model->nodes[node].is_edited)
            model->nodes[node].rule = regulation->rule;
        for (int i = 0; i < regulation->edges.count; i++)
            PUSH(edges.items, edges.count, edges.capacity, regulation->edges.items[i]);
        free(regulation->edges.items);
    }
    model->graph = graph_create(model->node_count, old->order, edges.items, edges.count);
    keep_contradictions(model, draft->base);
    free(edges.items);
    free(draft->regulations);
    return model;
}

struct model *model_edited(const struct model *model, const struct model_edit *edits, int count,
                           struct error *error)
{
    struct draft draft = start_draft(model);
    bool ok = true;
    for (int i = 0; ok && i < count; i++)
        ok = apply(&draft, &edits[i], error);
    struct model *edited = finish_draft(&draft);
    if (ok)
        return edited;
    model_free(edited);
    return NULL;
}

struct model *model_edited_leniently(const struct model *model, const struct model_edit *edits,
                                     int count, bool *passed_over)
{
    struct draft draft = start_draft(model);
    struct error ignored;
    for (int i = 0; i < count; i++)
        passed_over[i] = !apply(&draft, &edits[i], &ignored);
    return finish_draft(&draft);
}

struct model *model_forced(const struct model *model, const value_t *forced)
{
    struct draft draft = start_draft(model);
    for (int node = 0; forced && node < model->node_count; node++) {
        if (forced[node] == NA)
            continue;
        struct node *target = &draft.model->nodes[node];
        struct regulation *regulation = &draft.regulations[node];
        regulation_free(regulation);
        *regulation = (struct regulation){.rule = rule_create(target->max_level, 0)};
        for (int level = 1; forced[node] == ON && level <= target->max_level; level++)
            regulation->rule->at_least[level - 1] =
                level == 1 ? ALWAYS : rule_leaf(regulation->rule, node, level);
        if (forced[node] == ON && target->max_level > 1)
            PUSH(regulation->edges.items, regulation->edges.count, regulation->edges.capacity,
                 ((struct edge){node, node, SIGN_PLUS}));
        target->is_edited = true;
        strings_addf(&draft.model->edits, "force %s to %s", target->name, value_name(forced[node]));
    }
    return finish_draft(&draft);
}
