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

int rule_choose(struct rule *rule, int test, int yes, int no)
{
    if (yes == no)
        return yes;
    if (yes == ALWAYS)
        return rule_join(rule, GATE_OR, test, no);
    if (no == ALWAYS)
        return rule_join(rule, GATE_OR, rule_not(rule, test), yes);
    int when_yes = rule_join(rule, GATE_AND, test, yes);
    if (no == NEVER)
        return when_yes;
    return rule_join(rule, GATE_OR, when_yes, rule_join(rule, GATE_AND, rule_not(rule, test), no));
}

static bool gate_holds(struct gate gate, const bool *holds, const int *levels)
{
    switch (gate.kind) {
    case GATE_AT_LEAST:
        return levels[gate.a] >= gate.b;
    case GATE_NOT:
        return !holds[gate.a];
    case GATE_AND:
        return holds[gate.a] && holds[gate.b];
    case GATE_OR:
        return holds[gate.a] || holds[gate.b];
    default:
        return holds[gate.a] != holds[gate.b];
    }
}

int rule_level(const struct rule *rule, const int *levels)
{
    bool *holds = NEW(bool, rule->gate_count);
    holds[ALWAYS] = true;
    for (int i = ALWAYS + 1; i < rule->gate_count; i++)
        holds[i] = gate_holds(rule->gates[i], holds, levels);
    int level = 0;
    while (level < rule->max_level && holds[rule->at_least[level]])
        level++;
    free(holds);
    return level;
}
