/* A rule as text. */
#include "model/model.h"

struct description {
    const struct model *model;
    const struct rule *rule;
    struct text *out;
    size_t end; /* where the text is cut */
};

// NOLINTNEXTLINE(misc-no-recursion): the depth is bounded below.
static void describe_gate(const struct description *to, int position, enum gate_kind parent,
                          int depth)
{
    struct gate gate = to->rule->gates[position];
    if (to->out->length >= to->end || depth > 2000) {
        if (!ends_with(text_string(to->out), "..."))
            text_add(to->out, "...");
    } else if (position <= ALWAYS) {
        text_addf(to->out, "%d", position);
    } else if (gate.kind == GATE_AT_LEAST) {
        const struct node *node = &to->model->nodes[gate.a];
        text_add(to->out, node->name);
        if (node->max_level > 1)
            text_addf(to->out, ":%d", gate.b);
    } else if (gate.kind == GATE_NOT) {
        text_add(to->out, "!");
        describe_gate(to, gate.a, GATE_NOT, depth + 1);
    } else {
        bool bracketed = depth > 0 && gate.kind != parent;
        text_add(to->out, bracketed ? "(" : "");
        describe_gate(to, gate.a, gate.kind, depth + 1);
        if (to->out->length < to->end)
            text_add(to->out, gate.kind == GATE_AND ? " & " : gate.kind == GATE_OR ? " | " : " ^ ");
        describe_gate(to, gate.b, gate.kind, depth + 1);
        text_add(to->out, bracketed && to->out->length < to->end ? ")" : "");
    }
}

void model_describe_rule(const struct model *model, int node, size_t limit, struct text *out)
{
    const struct rule *rule = model->nodes[node].rule;
    struct description to = {model, rule, out, out->length + limit};
    describe_gate(&to, rule->at_least[0], GATE_FALSE, 0);
}
