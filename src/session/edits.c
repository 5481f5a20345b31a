#include "session/edits.h"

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

void edit_edge(struct patch *patch, const struct study *study, struct edge edge, const char *note)
{
    struct decision decision = study_key(study, DECISION_EDGE, -1, edge.source);
    decision.target = study->model->nodes[edge.target].name;
    decision.sign = edge.sign;
    decision.note = note;
    if (edge.sign == graph_edge(study->model->graph, edge.source, edge.target)->sign)
        patch_revoke(patch, decision);
    else
        patch_decide(patch, &study->session, decision);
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
