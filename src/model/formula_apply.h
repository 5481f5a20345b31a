/* What the operators and functions of a formula do. Each leaves its result in operands[0]. */
#ifndef BINSTEP_MODEL_FORMULA_APPLY_H
#define BINSTEP_MODEL_FORMULA_APPLY_H

#include "model/formula.h"
#include "model/formula_token.h"

enum function {
    FUNCTION_ALL,
    FUNCTION_ANY,
    FUNCTION_MAJORITY,
    /* The last operand of these is the number with which the sum of the others is compared. */
    FUNCTION_SUM_IS,
    FUNCTION_SUM_ABOVE,
    FUNCTION_SUM_BELOW,
    FUNCTION_COUNT,
};

/* SYMBOL_NOT takes one operand, SYMBOL_ELSE three, and the others two. */
int formula_operand_count(enum symbol symbol);
bool formula_apply(struct formula *formula, enum symbol symbol, struct quantity *operands);
bool formula_call(struct formula *formula, enum function function, struct quantity *operands,
                  int count);

#endif
