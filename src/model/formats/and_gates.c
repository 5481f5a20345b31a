/* CellNOpt writes "C = A & !B" as edges from A and B to a node and1, and one from there to C. */
#include "base/memory.h"
#include "model/formats/relations.h"

struct gates {
    bool *is_gate; /* by node */
    int count;
    struct edge_list *inputs; /* by node */
};

static bool has_gate_name(const struct node *node)
{
    int number;
    return find_folded(node->id, "and") == node->id && parse_count(node->id + 3, &number);
}

/* AND1 is also a protein, so in capitals it takes two inputs to make a gate. */
static void find_gates(const struct model_builder *builder, struct gates *gates)
{
    const struct node *nodes = builder->model->nodes;
    const struct edge_list *edges = &builder->declared;
    for (int i = 0; i < edges->count; i++) {
        struct edge_list *inputs = &gates->inputs[edges->items[i].target];
        if (has_gate_name(&nodes[edges->items[i].target]))
            PUSH(inputs->items, inputs->count, inputs->capacity, edges->items[i]);
    }
    for (int i = 0; i < edges->count; i++) {
        int node = edges->items[i].source;
        int least_inputs = starts_with(nodes[node].id, "and") ? 1 : 2;
        if (!gates->is_gate[node] && gates->inputs[node].count >= least_inputs) {
            gates->is_gate[node] = true;
            gates->count++;
        }
    }
}

static enum sign sign_product(enum sign a, enum sign b)
{
    if (a == SIGN_DUAL || b == SIGN_DUAL)
        return SIGN_DUAL;
    return a == b ? SIGN_PLUS : SIGN_MINUS;
}

static bool bypass_gate(struct model_builder *builder, const struct gates *gates,
                        struct edge output)
{
    const struct node *nodes = builder->model->nodes;
    if (gates->is_gate[output.target])
        return builder_failure(builder, 0, "the gate %s feeds the gate %s; join them into one",
                               nodes[output.source].id, nodes[output.target].id);
    const struct edge_list *inputs = &gates->inputs[output.source];
    for (int i = 0; i < inputs->count; i++)
        if (!builder_declare(builder, inputs->items[i].source, output.target,
                             sign_product(inputs->items[i].sign, output.sign), 0))
            return false;
    return true;
}

bool dissolve_and_gates(struct model_builder *builder)
{
    int node_count = builder->model->node_count, edge_count = builder->declared.count;
    struct gates gates = {NEW(bool, node_count), 0, NEW(struct edge_list, node_count)};
    find_gates(builder, &gates);
    bool ok = true;
    for (int i = 0; ok && i < edge_count; i++)
        if (gates.is_gate[builder->declared.items[i].source])
            ok = bypass_gate(builder, &gates, builder->declared.items[i]);
    if (ok && gates.count > 0) {
        builder_drop_nodes(builder, gates.is_gate);
        strings_addf(&builder->model->warnings,
                     "read %d AND gate%s as edges from the inputs to the output", gates.count,
                     plural(gates.count));
    }
    for (int node = 0; node < node_count; node++)
        free(gates.inputs[node].items);
    free(gates.inputs);
    free(gates.is_gate);
    return ok;
}
