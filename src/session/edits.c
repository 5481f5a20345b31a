#include "session/edits.h"

#include <string.h>

#include "base/memory.h"
#include "model/edit.h"
#include "model/rule_text.h"

value_t value_after(value_t value)
{
    static const value_t next[] = {[NA] = ON, [ON] = OFF, [OFF] = NA};
    return next[value];
}

enum mark mark_after(enum mark mark)
{
    return (enum mark)((mark + 1) % MARK_COUNT);
}

void edit_fixed(struct patch *patch, const struct study *study, enum decision_kind kind, int sample,
                int node, value_t value, const char *note)
{
    const value_t *of_cohort = kind == DECISION_FORCE ? study->forced : study->pins;
    struct decision decision = study_key(study, kind, sample, node);
    decision.value = value;
    decision.note = note;
    if (value == NA && of_cohort[node] == NA)
        patch_revoke(patch, decision);
    else
        patch_decide(patch, &study->session, decision);
}

static struct decision edge_key(const struct study *study, enum decision_kind kind, int source,
                                int target)
{
    struct decision key = study_key(study, kind, -1, source);
    key.target = study->model->nodes[target].name;
    return key;
}

static void add_edge(struct patch *patch, const struct study *study, struct edge edge,
                     bool is_joined_otherwise, const char *note)
{
    struct decision decision = edge_key(study, DECISION_NEW_EDGE, edge.source, edge.target);
    if (is_joined_otherwise)
        decision.choice = edge.sign == SIGN_PLUS ? JOIN_AND : JOIN_OR_NOT;
    else
        decision.choice = edge.sign == SIGN_PLUS ? JOIN_OR : JOIN_AND_NOT;
    decision.note = note;
    patch_decide(patch, &study->session, decision);
}

/* Counts the edits of edges into `target`, and revokes them if there is a patch. */
static int sweep_edge_edits(struct patch *patch, const struct study *study, int target)
{
    int count = 0, end = study_decisions_of(study, -1).end;
    for (int i = 0; i < end; i++) {
        if (study->bindings[i].target != target)
            continue;
        count++;
        if (patch)
            patch_revoke(patch, study->session.decisions[i]);
    }
    return count;
}

static char *spelled(const struct model *model, const struct rule *rule)
{
    struct text text = {0};
    if (rule)
        model_spell_rule(model, rule, LONGEST_RULE, &text);
    return text_take(&text);
}

/* The whole rule takes the place of the node's other edits. The file's own takes them back. */
static void restate(struct patch *patch, const struct study *study, int target, const char *rule,
                    const char *note)
{
    const struct model *original = study->original;
    struct decision decision = study_key(study, DECISION_RULE, -1, target);
    char *as_read = spelled(original, original->nodes[target].rule);
    decision.text = rule;
    decision.note = note;
    sweep_edge_edits(patch, study, target);
    if (strcmp(rule, as_read) == 0)
        patch_revoke(patch, decision);
    else
        patch_decide(patch, &study->session, decision);
    free(as_read);
}

static struct model_edit edit_of(const struct decision *decision, struct resolved_decision binding)
{
    struct effects effects = {0};
    decision_type(decision)->apply(decision, binding, &effects);
    return effects.edit;
}

static char *rule_after(const struct study *study, const struct model_edit *edits, int count)
{
    bool *passed_over = NEW(bool, count);
    struct model *model = model_edited_leniently(study->restated, edits, count, passed_over);
    char *text = spelled(model, model->nodes[edits[0].target].rule);
    model_free(model);
    free(passed_over);
    return text;
}

/* A session replays the edits of edges in the order of their names. Gives the target's rule with
 * this edit made last, where that is another rule; else NULL. The caller frees it. */
static char *rule_if_order_matters(const struct study *study, const struct decision *decision,
                                   struct edge edge)
{
    int end = study_decisions_of(study, -1).end, own = session_locate(&study->session, decision);
    int count = 0, earlier = 0;
    struct model_edit *edits = NEW(struct model_edit, end + 1);
    for (int i = 0; i < end; i++) {
        struct resolved_decision binding = study->bindings[i];
        if (study->session.decisions[i].kind != DECISION_EDGE || !binding.applies ||
            binding.target != edge.target || binding.node == edge.source)
            continue;
        edits[count++] = edit_of(&study->session.decisions[i], binding);
        earlier += i < own;
    }
    char *meant = NULL;
    if (earlier < count) {
        struct model_edit edit = edit_of(
            decision, (struct resolved_decision){.node = edge.source, .target = edge.target});
        edits[count] = edit;
        meant = rule_after(study, edits, count + 1);
        memmove(edits + earlier + 1, edits + earlier, (size_t)(count - earlier) * sizeof *edits);
        edits[earlier] = edit;
        char *replayed = rule_after(study, edits, count + 1);
        if (strcmp(meant, replayed) == 0 || !*meant || strlen(meant) >= LONGEST_RULE)
            replace_string(&meant, NULL);
        free(replayed);
    }
    free(edits);
    return meant;
}

void edit_edge(struct patch *patch, const struct study *study, struct edge edge, const char *note)
{
    struct decision decision = edge_key(study, DECISION_EDGE, edge.source, edge.target);
    struct decision addition = edge_key(study, DECISION_NEW_EDGE, edge.source, edge.target);
    const struct edge *restated = graph_edge(study->restated->graph, edge.source, edge.target);
    bool is_withdrawn = edge.sign == SIGN_NONE && session_find(&study->session, addition);
    decision.sign = edge.sign;
    decision.note = note;
    if (is_withdrawn)
        patch_revoke(patch, addition);
    if (is_withdrawn || (restated && edge.sign == restated->sign)) {
        patch_revoke(patch, decision);
        return;
    }
    char *rule = rule_if_order_matters(study, &decision, edge);
    if (rule)
        restate(patch, study, edge.target, rule, note);
    else
        patch_decide(patch, &study->session, decision);
    free(rule);
}

/* A session keeps no order among its decisions. So an edit of an edge stands alone only where
 * order cannot matter, and else is folded into the rule. */
bool edit_regulation(struct patch *patch, const struct study *study, const struct model_edit *edit,
                     const char *note, struct error *error)
{
    struct model *edited = model_edited(study->model, edit, 1, error);
    if (!edited)
        return false;
    const struct rule *rule = edited->nodes[edit->target].rule;
    bool adds = edit->kind == EDIT_ADD || edit->kind == EDIT_ADD_OTHERWISE;
    bool is_whole = edit->kind == EDIT_RULE || edit->kind == EDIT_EXCHANGE;
    struct edge edge = {edit->source, edit->target,
                        edit->kind == EDIT_DROP ? SIGN_NONE : edit->sign};
    bool ok = true;
    if (is_whole || (adds && rule && sweep_edge_edits(NULL, study, edit->target) > 0)) {
        char *text = spelled(edited, rule);
        ok = strlen(text) < LONGEST_RULE || failure(error, "this rule is too long to restate");
        if (ok)
            restate(patch, study, edit->target, text, note);
        free(text);
    } else if (adds && !graph_edge(study->restated->graph, edge.source, edge.target)) {
        add_edge(patch, study, edge, edit->kind == EDIT_ADD_OTHERWISE, note);
    } else {
        edit_edge(patch, study, edge, note);
    }
    model_free(edited);
    return ok;
}

void edit_mark(struct patch *patch, const struct study *study, int sample, enum mark mark)
{
    const struct decision *old = study_decision(study, DECISION_MARK, sample, -1);
    struct decision decision = study_key(study, DECISION_MARK, sample, -1);
    decision.mark = mark;
    if (mark == MARK_TODO && !(old && old->note))
        patch_revoke(patch, decision);
    else
        patch_decide(patch, &study->session, decision);
}
