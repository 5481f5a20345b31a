/* What the tests of edits and of their writers share. */
#ifndef BINSTEP_TESTS_EDIT_CHECKS_H
#define BINSTEP_TESTS_EDIT_CHECKS_H

#include "model/edit.h"
#include "model_checks.h"

static inline struct model *edit_or_fail(const struct model *model, struct model_edit edit)
{
    struct error error;
    struct model *edited = model_edited(model, &edit, 1, &error);
    require_ok(edited, error);
    return edited;
}

/* Any kind but a typed rule. Only an exchange may fail to apply. */
static inline struct model_edit random_edit(const struct model *model, uint64_t *seed)
{
    const struct graph *graph = model->graph;
    struct model_edit edit = {.source = random_below(seed, model->node_count)};
    edit.target = random_below(seed, model->node_count);
    edit.sign = random_below(seed, 2) ? SIGN_PLUS : SIGN_MINUS;
    const struct edge *edge = graph_edge(graph, edit.source, edit.target);
    if (!edge && (graph->edge_count == 0 || random_below(seed, 3) == 0)) {
        edit.kind = random_below(seed, 2) ? EDIT_ADD : EDIT_ADD_OTHERWISE;
        return edit;
    }
    edge = &graph->edges[random_below(seed, graph->edge_count)];
    static const enum edit_kind kinds[] = {EDIT_SIGN, EDIT_SIGN, EDIT_DROP, EDIT_EXCHANGE};
    edit.kind = kinds[random_below(seed, COUNT_OF(kinds))];
    edit.source = edge->source;
    edit.target = edge->target;
    if (edit.kind != EDIT_SIGN)
        edit.sign = SIGN_NONE;
    else if (edit.sign == edge->sign)
        edit.sign = edge->sign == SIGN_PLUS ? SIGN_MINUS : SIGN_PLUS;
    return edit;
}

#endif
