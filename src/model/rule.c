#include "model/rule.h"

#include "base/memory.h"

static int add_gate(struct rule *rule, enum gate_kind kind, int a, int b)
{
    PUSH(rule->gates, rule->gate_count, rule->gate_capacity, (struct gate){kind, a, b});
    return rule->gate_count - 1;
}

struct rule *rule_create(int max_level, long line)
{
    struct rule *rule = NEW(struct rule, 1);
    rule->max_level = max_level;
    rule->at_least = NEW(int, max_level);
    rule->line = line;
    add_gate(rule, GATE_FALSE, 0, 0);
    add_gate(rule, GATE_TRUE, 0, 0);
    return rule;
}

void rule_free(struct rule *rule)
{
    if (!rule)
        return;
    free(rule->gates);
    free(rule->at_least);
    free(rule);
}

int rule_leaf(struct rule *rule, int node, int level)
{
    return add_gate(rule, GATE_AT_LEAST, node, level);
}

int rule_not(struct rule *rule, int gate)
{
    if (gate <= ALWAYS)
        return ALWAYS - gate;
    if (rule->gates[gate].kind == GATE_NOT)
        return rule->gates[gate].a;
    return add_gate(rule, GATE_NOT, gate, gate);
}

int rule_join(struct rule *rule, enum gate_kind kind, int a, int b)
{
    int constant = MIN(a, b), other = MAX(a, b);
    if (constant > ALWAYS)
        return add_gate(rule, kind, a, b);
    if (kind == GATE_XOR)
        return constant == ALWAYS ? rule_not(rule, other) : other;
    return constant == (kind == GATE_AND ? NEVER : ALWAYS) ? constant : other;
}

int rule_level(const struct rule *rule, const int *levels)
{
    bool *holds = NEW(bool, rule->gate_count);
    holds[ALWAYS] = true;
    for (int i = ALWAYS + 1; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        holds[i] = gate.kind == GATE_AT_LEAST ? levels[gate.a] >= gate.b
                   : gate.kind == GATE_NOT    ? !holds[gate.a]
                   : gate.kind == GATE_AND    ? holds[gate.a] && holds[gate.b]
                   : gate.kind == GATE_OR     ? holds[gate.a] || holds[gate.b]
                                              : holds[gate.a] != holds[gate.b];
    }
    int level = 0;
    while (level < rule->max_level && holds[rule->at_least[level]])
        level++;
    free(holds);
    return level;
}
