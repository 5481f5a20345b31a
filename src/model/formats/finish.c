/* From what a reader collected to a whole model: display names, signs and the graph. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/builder.h"

/* A node shows its label unless another has it too, as a label or as the id that it shows. */
static void choose_names(struct model *model)
{
    struct index labels = {0};
    int *shows_id = NEW(int, model->node_count), count = 0;
    for (int node = 0; node < model->node_count; node++)
        if (model->nodes[node].label)
            index_add(&labels, model->nodes[node].label, node);
    for (int node = 0; node < model->node_count; node++) {
        const char *label = model->nodes[node].label;
        if (label && index_first(&labels, label)->next < 0)
            model->nodes[node].name = xstrdup(label);
        else
            shows_id[count++] = node;
    }
    for (int i = 0; i < count; i++) {
        int clash = index_get(&labels, model->nodes[shows_id[i]].id);
        if (clash >= 0 && model->nodes[clash].name) {
            replace_string(&model->nodes[clash].name, NULL);
            shows_id[count++] = clash;
        }
    }
    for (int i = 0; i < count; i++)
        model->nodes[shows_id[i]].name = xstrdup(model->nodes[shows_id[i]].id);
    free(shows_id);
    index_free(&labels);
}

static void drop_shared_prefix(struct model *model)
{
    for (int node = 0; node < model->node_count; node++)
        if (!starts_with(model->nodes[node].name, "v_") || !model->nodes[node].name[2])
            return;
    for (int node = 0; node < model->node_count; node++)
        replace_string(&model->nodes[node].name, model->nodes[node].name + 2);
}

static int by_name(const void *a, const void *b)
{
    const struct node *first = *(const struct node *const *)a;
    const struct node *second = *(const struct node *const *)b;
    int order = compare_folded(first->name, second->name);
    return order ? order : strcmp(first->id, second->id);
}

static int *name_order(const struct model *model)
{
    const struct node **sorted = NEW(const struct node *, model->node_count);
    for (int node = 0; node < model->node_count; node++)
        sorted[node] = &model->nodes[node];
    qsort(sorted, (size_t)model->node_count, sizeof *sorted, by_name);
    int *order = NEW(int, model->node_count);
    for (int i = 0; i < model->node_count; i++)
        order[i] = (int)(sorted[i] - model->nodes);
    free(sorted);
    return order;
}

static int by_ends(const void *a, const void *b)
{
    const struct edge *first = a, *second = b;
    return first->target != second->target ? first->target - second->target
                                           : first->source - second->source;
}

static void merge_repeats(struct edge_list *list)
{
    if (list->count == 0)
        return;
    qsort(list->items, (size_t)list->count, sizeof *list->items, by_ends);
    int last = 0;
    for (int i = 1; i < list->count; i++)
        if (by_ends(&list->items[last], &list->items[i]) == 0)
            list->items[last].sign = sign_union(list->items[last].sign, list->items[i].sign);
        else
            list->items[++last] = list->items[i];
    list->count = last + 1;
}

static bool collect_edges(struct model_builder *builder, struct edge_list *edges)
{
    const struct model *model = builder->model;
    long steps_left = LIMIT_MODEL_STEPS;
    for (int node = 0; node < model->node_count; node++) {
        const struct rule *rule = model->nodes[node].rule;
        if (rule && !rule_signs(rule, node, edges, &steps_left))
            return builder_failure(builder, rule->line,
                                   "the rule of %s is past the limit of %d regulators, or on the "
                                   "work of deriving signs; split it through intermediate nodes",
                                   model->nodes[node].name, LIMIT_RULE_VARIABLES);
    }
    merge_repeats(&builder->declared);
    for (int i = 0; i < builder->declared.count; i++) {
        struct edge edge = builder->declared.items[i];
        if (!model->nodes[edge.target].rule)
            PUSH(edges->items, edges->count, edges->capacity, edge);
    }
    return true;
}

static void find_contradictions(struct model_builder *builder)
{
    struct model *model = builder->model;
    for (int i = 0; i < builder->declared.count; i++) {
        struct edge declared = builder->declared.items[i];
        if (!model->nodes[declared.target].rule || declared.sign == SIGN_DUAL)
            continue;
        const struct edge *derived = graph_edge(model->graph, declared.source, declared.target);
        if (derived && derived->sign != declared.sign)
            PUSH(model->contradictions, model->contradiction_count, model->contradiction_capacity,
                 (struct contradiction){declared.source, declared.target, declared.sign,
                                        derived->sign});
    }
    if (model->contradiction_count == 0)
        return;
    const struct contradiction *first = model->contradictions;
    strings_addf(&model->warnings,
                 "the rules contradict %d declared sign%s, and the rules count (%s -> %s is "
                 "declared %s but is %s)",
                 model->contradiction_count, plural(model->contradiction_count),
                 model->nodes[first->source].name, model->nodes[first->target].name,
                 sign_name(first->declared), sign_name(first->derived));
}

static void index_names(struct model *model, int node)
{
    const char *name = model->nodes[node].name, *id = model->nodes[node].id;
    model->by_any_case.folded = true;
    index_add(&model->by_name, name, node);
    index_add(&model->by_any_case, name, node);
    if (compare_folded(name, id) != 0)
        index_add(&model->by_any_case, id, node);
}

/* Some exporters put every node at one point. */
static void drop_empty_layout(struct model *model)
{
    const struct node *previous = NULL;
    for (int i = 0; i < model->node_count; i++) {
        const struct node *node = &model->nodes[i];
        if (node->is_placed && previous && (node->x != previous->x || node->y != previous->y))
            return;
        if (node->is_placed)
            previous = node;
    }
    for (int node = 0; node < model->node_count; node++)
        model->nodes[node].is_placed = false;
}

bool builder_finish(struct model_builder *builder)
{
    struct model *model = builder->model;
    if (model->node_count == 0)
        return builder_failure(builder, 0, "has no nodes; check that it is the right file");
    choose_names(model);
    drop_shared_prefix(model);
    drop_empty_layout(model);
    int multi_valued = 0;
    for (int node = 0; node < model->node_count; node++) {
        index_names(model, node);
        multi_valued += model->nodes[node].max_level > 1;
    }
    if (multi_valued)
        strings_addf(&model->warnings,
                     "the model is multi-valued (%d node%s): 1 stands for any level from 1 up",
                     multi_valued, plural(multi_valued));

    struct edge_list edges = {0};
    bool ok = collect_edges(builder, &edges);
    if (ok) {
        int *order = name_order(model);
        model->graph = graph_create(model->node_count, order, edges.items, edges.count);
        free(order);
        find_contradictions(builder);
    }
    free(edges.items);
    return ok;
}
