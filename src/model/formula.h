/* From a rule as text to gates. The text formats, and rules that a user types, share this parser
 * and differ in their dialect and in what a name stands for. */
#ifndef BINSTEP_MODEL_FORMULA_H
#define BINSTEP_MODEL_FORMULA_H

#include "base/error.h"
#include "model/rule.h"

/* Every dialect has names, 0, 1, true, false, brackets, and ! & ^ | with ~ && ||. */
enum dialect {
    WITH_WORDS = 1 << 0,         /* not, and, xor, or */
    WITH_COUNTING = 1 << 1,      /* all, any, maj, sumis, sumgt, sumlt */
    WITH_LEVELS = 1 << 2,        /* A:2, and names in double quotes */
    WITH_CONDITIONS = 1 << 3,    /* =>, <=>, and a ? b : c */
    WITH_ARITHMETIC = 1 << 4,    /* numbers, + - * / and comparisons */
    WITH_PLUS_IN_NAMES = 1 << 5, /* Ca2+ */
    /* Without either of these, ^ binds between & and |. */
    XOR_BINDS_FIRST = 1 << 6,
    XOR_BINDS_LAST = 1 << 7,
};

/* A quantity that is `amount` where `gate` holds, and else 0. A condition's amount is 1. */
struct quantity {
    int gate;
    double amount;       /* NAN for one that is positive, but varies or is unknown */
    const char *unknown; /* a parameter in it that has no value, and is taken to be positive */
};

struct formula {
    unsigned dialect;
    struct rule *rule; /* takes the gates */
    /* What a name stands for, with a `level` of 0 where none is written. It sets `error` if it
     * fails. */
    bool (*look_up)(struct formula *formula, const char *name, int level, struct quantity *out);
    void *context;
    const char *path; /* for messages; may be NULL */
    long line;
    struct error *error;
    int column; /* after a failure: the character at fault, from 1 */
};

#define formula_failure(formula, ...)                                                              \
    failure_at((formula)->error, (formula)->path, (formula)->line, __VA_ARGS__)

bool formula_parse(struct formula *formula, const char *text, struct quantity *result);

/* Fails if the quantity rests on a parameter without a value. */
bool formula_check_known(struct formula *formula, struct quantity quantity);

/* Does the name read as itself, without quotes, in this dialect? */
bool formula_is_plain_name(const char *name, unsigned dialect);

static inline struct quantity condition(int gate)
{
    return (struct quantity){.gate = gate, .amount = 1};
}

static inline struct quantity constant_quantity(double amount)
{
    return (struct quantity){.gate = amount != 0 ? ALWAYS : NEVER, .amount = amount};
}

#endif
