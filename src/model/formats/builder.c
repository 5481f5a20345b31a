#include "model/formats/builder.h"

#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/utf8.h"

#define FARTHEST_PLACE 1e9

int builder_node(struct model_builder *builder, const char *id, long line)
{
    struct model *model = builder->model;
    char *clean = utf8_make_printable(xstrdup(id));
    int node = index_get(&model->by_id, clean);
    if (node < 0 && (model->node_count == LIMIT_NODES || strlen(id) > LIMIT_NAME_BYTES)) {
        error_set(
            builder->error, model->path, line,
            "is past the limit of %d nodes, or of %d bytes in a name; use a part of the model",
            LIMIT_NODES, LIMIT_NAME_BYTES);
    } else if (node < 0) {
        node = model->node_count;
        index_add(&model->by_id, clean, node);
        PUSH(model->nodes, model->node_count, model->node_capacity,
             (struct node){.id = xstrdup(clean), .max_level = 1});
    }
    free(clean);
    return node;
}

void builder_drop_nodes(struct model_builder *builder, const bool *dropped)
{
    struct model *model = builder->model;
    int *new_numbers = NEW(int, model->node_count), kept = 0;
    index_free(&model->by_id);
    for (int node = 0; node < model->node_count; node++) {
        if (dropped[node]) {
            free(model->nodes[node].id);
            continue;
        }
        index_add(&model->by_id, model->nodes[node].id, kept);
        model->nodes[kept] = model->nodes[node];
        new_numbers[node] = kept++;
    }
    model->node_count = kept;

    struct edge_list *edges = &builder->declared;
    kept = 0;
    for (int i = 0; i < edges->count; i++) {
        struct edge edge = edges->items[i];
        if (!dropped[edge.source] && !dropped[edge.target])
            edges->items[kept++] =
                (struct edge){new_numbers[edge.source], new_numbers[edge.target], edge.sign};
    }
    edges->count = kept;
    free(new_numbers);
}

void builder_place(struct model_builder *builder, int node, double x, double y)
{
    struct node *placed = &builder->model->nodes[node];
    if (placed->is_placed || isnan(x) || isnan(y))
        return;
    placed->is_placed = true;
    placed->x = x;
    placed->y = y;
}

double coordinate(const char *text)
{
    if (!text)
        return NAN;
    char *end;
    double number = strtod(text, &end);
    return end > text && fabs(number) <= FARTHEST_PLACE ? number : NAN;
}

bool builder_refuse_edges(struct model_builder *builder, long line)
{
    return builder_failure(builder, line, "is past the limit of %d edges; use a part of the model",
                           LIMIT_EDGES);
}

bool builder_declare(struct model_builder *builder, int source, int target, enum sign sign,
                     long line)
{
    struct edge_list *list = &builder->declared;
    if (list->count == LIMIT_EDGES)
        return builder_refuse_edges(builder, line);
    PUSH(list->items, list->count, list->capacity, (struct edge){source, target, sign});
    return true;
}

bool builder_declare_by_id(struct model_builder *builder, const char *source, const char *target,
                           enum sign sign, long line)
{
    int from = builder_node(builder, source, line);
    int to = from < 0 ? -1 : builder_node(builder, target, line);
    return to >= 0 && builder_declare(builder, from, to, sign, line);
}

struct formula builder_start_rule(struct model_builder *builder, int node, long line)
{
    struct node *target = &builder->model->nodes[node];
    target->rule = rule_create(target->max_level, line);
    return (struct formula){
        .rule = target->rule, .path = builder->model->path, .line = line, .error = builder->error};
}

bool builder_count_gates(struct model_builder *builder, long added, long line)
{
    builder->gate_count += added;
    return builder->gate_count <= LIMIT_GATES ||
           builder_failure(builder, line, "the rules are past the limit of %d terms; simplify them",
                           LIMIT_GATES);
}

void builder_warn_if_cut_off(struct model_builder *builder, int node, long line)
{
    struct model *model = builder->model;
    for (int other = 0; other < model->node_count; other++) {
        if (other == node || !starts_with(model->nodes[other].id, model->nodes[node].id))
            continue;
        strings_addf(&model->warnings,
                     "the model may be cut off: line %ld ends in '%s', the start of '%s', without "
                     "a line end",
                     line, model->nodes[node].id, model->nodes[other].id);
        return;
    }
}

/* A slip of case makes a new input without any other sign of it. */
void builder_warn_of_case_slips(struct model_builder *builder, int defined_count)
{
    struct model *model = builder->model;
    struct index defined = {.folded = true};
    for (int node = 0; node < defined_count; node++)
        index_add(&defined, model->nodes[node].id, node);
    for (int node = defined_count; node < model->node_count; node++) {
        int twin = index_get(&defined, model->nodes[node].id);
        if (twin < 0)
            continue;
        strings_addf(&model->warnings,
                     "%s has no rule and is read as an input, apart from %s; if they are one node, "
                     "write them in one letter case",
                     model->nodes[node].id, model->nodes[twin].id);
        break;
    }
    index_free(&defined);
}
