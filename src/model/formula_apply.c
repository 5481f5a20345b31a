#include "model/formula_apply.h"

#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"

int formula_operand_count(enum symbol symbol)
{
    if (symbol == SYMBOL_NOT)
        return 1;
    return symbol == SYMBOL_ELSE ? 3 : 2;
}

bool formula_check_known(struct formula *formula, struct quantity quantity)
{
    return !quantity.unknown ||
           formula_failure(formula,
                           "the rule depends on %.60s, which has no value; set it in a .cfg of "
                           "the same name beside this file",
                           quantity.unknown);
}

static int apply_logic(struct rule *rule, enum symbol symbol, int a, int b)
{
    switch (symbol) {
    case SYMBOL_AND:
        return rule_join(rule, GATE_AND, a, b);
    case SYMBOL_OR:
        return rule_join(rule, GATE_OR, a, b);
    case SYMBOL_XOR:
        return rule_join(rule, GATE_XOR, a, b);
    case SYMBOL_IMPLIES:
        return rule_join(rule, GATE_OR, rule_not(rule, a), b);
    case SYMBOL_IFF:
        return rule_not(rule, rule_join(rule, GATE_XOR, a, b));
    default:
        return rule_not(rule, a);
    }
}

static struct quantity choose(struct rule *rule, int test, struct quantity yes, struct quantity no)
{
    if (test <= ALWAYS)
        return test == ALWAYS ? yes : no;
    struct quantity result = {rule_choose(rule, test, yes.gate, no.gate), NAN,
                              yes.unknown ? yes.unknown : no.unknown};
    if (no.gate == NEVER || yes.amount == no.amount)
        result.amount = yes.amount;
    else if (yes.gate == NEVER)
        result.amount = no.amount;
    return result;
}

static double calculate(enum symbol symbol, double a, double b)
{
    switch (symbol) {
    case SYMBOL_PLUS:
        return a + b;
    case SYMBOL_MINUS:
        return a - b;
    case SYMBOL_EQUAL:
        return a == b;
    case SYMBOL_UNEQUAL:
        return a != b;
    case SYMBOL_LESS:
        return a < b;
    case SYMBOL_AT_MOST:
        return a <= b;
    case SYMBOL_MORE:
        return a > b;
    default:
        return a >= b;
    }
}

static struct quantity calculate_for(struct rule *rule, enum symbol symbol, double a,
                                     struct quantity b)
{
    return choose(rule, b.gate, constant_quantity(calculate(symbol, a, b.amount)),
                  constant_quantity(calculate(symbol, a, 0)));
}

/* A product or a sum of rates is above 0 whatever their sizes. All else needs the amounts. */
static bool apply_arithmetic(struct formula *formula, enum symbol symbol, struct quantity *operands)
{
    struct rule *rule = formula->rule;
    struct quantity a = operands[0], b = operands[1];
    const char *unknown = a.unknown ? a.unknown : b.unknown;
    bool both_constant = a.gate <= ALWAYS && b.gate <= ALWAYS;
    if (symbol == SYMBOL_TIMES) {
        int both = rule_join(rule, GATE_AND, a.gate, b.gate);
        operands[0] = (struct quantity){both, both == NEVER ? 0 : a.amount * b.amount, unknown};
    } else if (symbol == SYMBOL_OVER) {
        operands[0].amount = b.amount != 0 ? a.amount / b.amount : NAN;
    } else if (symbol == SYMBOL_PLUS && !(a.amount < 0) && !(b.amount < 0)) {
        operands[0] = (struct quantity){rule_join(rule, GATE_OR, a.gate, b.gate),
                                        both_constant ? a.amount + b.amount : NAN, unknown};
    } else if (!formula_check_known(formula, a) || !formula_check_known(formula, b)) {
        return false;
    } else if (isnan(a.amount) || isnan(b.amount)) {
        return formula_failure(formula, "a sum of nodes that is compared or subtracted cannot be "
                                        "read as a rule; write it with !, & and |");
    } else {
        struct quantity with_a = calculate_for(rule, symbol, a.amount, b);
        operands[0] = choose(rule, a.gate, with_a, calculate_for(rule, symbol, 0, b));
    }
    return true;
}

bool formula_apply(struct formula *formula, enum symbol symbol, struct quantity *operands)
{
    if (symbol >= SYMBOL_PLUS)
        return apply_arithmetic(formula, symbol, operands);
    if (!formula_check_known(formula, operands[0]))
        return false;
    if (symbol == SYMBOL_ELSE) {
        operands[0] = choose(formula->rule, operands[0].gate, operands[1], operands[2]);
        return true;
    }
    struct quantity last = operands[formula_operand_count(symbol) - 1];
    operands[0] = condition(apply_logic(formula->rule, symbol, operands[0].gate, last.gate));
    return formula_check_known(formula, last);
}

/* The gate for "at least `wanted` of the operands hold". */
static int count_to(struct rule *rule, const struct quantity *operands, int count, int wanted)
{
    int varying = 0;
    for (int i = 0; i < count; i++) {
        wanted -= operands[i].gate == ALWAYS;
        varying += operands[i].gate > ALWAYS;
    }
    if (wanted <= 0 || wanted > varying)
        return wanted <= 0 ? ALWAYS : NEVER;

    int *reached = NEW(int, wanted + 1), seen = 0; /* reached[k]: at least k of those seen */
    reached[0] = ALWAYS;
    for (int i = 0; i < count; i++) {
        if (operands[i].gate <= ALWAYS)
            continue;
        seen++;
        int lowest_of_use = MAX(1, wanted - (varying - seen));
        for (int k = MIN(seen, wanted); k >= lowest_of_use; k--)
            reached[k] = rule_join(rule, GATE_OR, reached[k],
                                   rule_join(rule, GATE_AND, reached[k - 1], operands[i].gate));
    }
    int gate = reached[wanted];
    free(reached);
    return gate;
}

static int call(struct rule *rule, enum function function, const struct quantity *operands,
                int count, int bound)
{
    switch (function) {
    case FUNCTION_ALL:
        return count_to(rule, operands, count, count);
    case FUNCTION_ANY:
        return count_to(rule, operands, count, 1);
    case FUNCTION_MAJORITY:
        return count_to(rule, operands, count, count / 2 + 1);
    case FUNCTION_SUM_ABOVE:
        return count_to(rule, operands, count, bound + 1);
    case FUNCTION_SUM_BELOW:
        return rule_not(rule, count_to(rule, operands, count, bound));
    default: {
        int enough = count_to(rule, operands, count, bound);
        int too_many = count_to(rule, operands, count, bound + 1);
        return rule_join(rule, GATE_AND, enough, rule_not(rule, too_many));
    }
    }
}

bool formula_call(struct formula *formula, enum function function, struct quantity *operands,
                  int count)
{
    int bound = 0;
    if (function >= FUNCTION_SUM_IS) {
        struct quantity last = operands[--count];
        if (last.gate > ALWAYS || count == 0)
            return formula_failure(formula, "sumis, sumgt and sumlt take nodes and then a number; "
                                            "write sumgt(A, B, C, 1)");
        bound = last.gate == NEVER ? 0 : (int)last.amount;
    }
    if (count > LIMIT_RULE_VARIABLES)
        return formula_failure(formula,
                               "a function is past the limit of %d operands; split it through "
                               "intermediate nodes",
                               LIMIT_RULE_VARIABLES);
    operands[0] = condition(call(formula->rule, function, operands, count, bound));
    return true;
}
