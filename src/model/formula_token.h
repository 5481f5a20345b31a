/* The words and symbols of a formula. */
#ifndef BINSTEP_MODEL_FORMULA_TOKEN_H
#define BINSTEP_MODEL_FORMULA_TOKEN_H

#include "base/text.h"

enum symbol {
    SYMBOL_END,
    SYMBOL_STRAY, /* a character that the dialect has no use for */
    SYMBOL_NAME,
    SYMBOL_NUMBER,
    SYMBOL_OPEN,
    SYMBOL_CALL, /* a name and its opening bracket */
    SYMBOL_COMMA,
    SYMBOL_CLOSE,
    SYMBOL_THEN, /* ? */
    SYMBOL_ELSE, /* : */
    SYMBOL_NOT,
    /* Those from here on stand between two operands. */
    SYMBOL_AND,
    SYMBOL_OR,
    SYMBOL_XOR,
    SYMBOL_IMPLIES,
    SYMBOL_IFF,
    /* And these work on amounts. */
    SYMBOL_PLUS,
    SYMBOL_MINUS,
    SYMBOL_TIMES,
    SYMBOL_OVER,
    SYMBOL_EQUAL,
    SYMBOL_UNEQUAL,
    SYMBOL_LESS,
    SYMBOL_AT_MOST,
    SYMBOL_MORE,
    SYMBOL_AT_LEAST,
};

/* Zero-initialize, and release `word`. */
struct formula_token {
    enum symbol symbol;
    const char *start, *end;
    struct text word; /* as written; a name without its quotes, level or bracket */
    int level;        /* after a name; 0 where none is written */
    double number;
};

/* Reads the token that starts at token->end. */
void formula_next_token(struct formula_token *token, unsigned dialect, bool wants_operand);

#endif
