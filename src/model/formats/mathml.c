/* From a MathML condition to gates. */
#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/qual.h"

/* Anything that has a level: a number, a species, or a condition, which is 0 or 1. */
struct operand {
    enum { NUMBER, SPECIES, CONDITION } kind;
    double number;
    int position; /* the node or the gate */
    int max_level;
};

static int reaches(struct rule *rule, struct operand operand, double level)
{
    if (operand.kind == NUMBER)
        return operand.number >= level ? ALWAYS : NEVER;
    if (level <= 0 || level > operand.max_level)
        return level <= 0 ? ALWAYS : NEVER;
    return operand.kind == SPECIES ? rule_leaf(rule, operand.position, (int)ceil(level))
                                   : operand.position;
}

static int greater(struct rule *rule, struct operand a, struct operand b)
{
    if (a.kind == NUMBER)
        return rule_not(rule, reaches(rule, b, a.number));
    if (b.kind == NUMBER)
        return reaches(rule, a, floor(b.number) + 1);
    int gate = NEVER;
    for (int level = 1; level <= a.max_level; level++) {
        int high = reaches(rule, a, level), low = rule_not(rule, reaches(rule, b, level));
        gate = rule_join(rule, GATE_OR, gate, rule_join(rule, GATE_AND, high, low));
    }
    return gate;
}

static int compare(struct rule *rule, enum operation operation, struct operand a, struct operand b)
{
    if (operation == MATH_GT || operation == MATH_LT)
        return operation == MATH_GT ? greater(rule, a, b) : greater(rule, b, a);
    int not_below = operation == MATH_LEQ ? ALWAYS : rule_not(rule, greater(rule, b, a));
    int not_above = operation == MATH_GEQ ? ALWAYS : rule_not(rule, greater(rule, a, b));
    int both = rule_join(rule, GATE_AND, not_below, not_above);
    return operation == MATH_NEQ ? rule_not(rule, both) : both;
}

static int apply(struct rule *rule, enum operation operation, const struct operand *operands,
                 int count)
{
    if (operation == MATH_NOT || operation == MATH_IMPLIES) {
        int negated = rule_not(rule, reaches(rule, operands[0], 1));
        return count == 1 ? negated
                          : rule_join(rule, GATE_OR, negated, reaches(rule, operands[1], 1));
    }
    enum gate_kind kind = GATE_AND; /* which also joins a chain of comparisons */
    if (operation == MATH_OR || operation == MATH_XOR)
        kind = operation == MATH_OR ? GATE_OR : GATE_XOR;
    bool compares = operation >= MATH_EQ;
    int gate = kind == GATE_AND ? ALWAYS : NEVER;
    for (int i = compares; i < count && rule->gate_count <= LIMIT_GATES; i++)
        gate = rule_join(rule, kind, gate,
                         compares ? compare(rule, operation, operands[i - 1], operands[i])
                                  : reaches(rule, operands[i], 1));
    return gate;
}

int mathml_gate(const struct token *tokens, int count, const struct model *model, struct rule *rule)
{
    struct operand *stack = NEW(struct operand, count);
    int height = 0;
    for (const struct token *token = tokens; token < tokens + count; token++) {
        struct operand result = {NUMBER, .number = token->number};
        if (token->operation == MATH_NODE) {
            result =
                (struct operand){SPECIES, 0, token->count, model->nodes[token->count].max_level};
        } else if (token->operation != MATH_NUMBER) {
            height -= token->count;
            int gate = apply(rule, token->operation, stack + height, token->count);
            result = (struct operand){CONDITION, 0, gate, 1};
        }
        stack[height++] = result;
    }
    int gate = reaches(rule, stack[0], 1);
    free(stack);
    return gate;
}
