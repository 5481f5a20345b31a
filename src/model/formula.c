/* Dijkstra's shunting yard, which needs no recursion. */
#include "model/formula.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formula_apply.h"

enum precedence {
    BINDS_NOTHING, /* an open bracket, call or '?' */
    BINDS_IFF,
    BINDS_IMPLIES,
    BINDS_ELSE,
    BINDS_LAST_XOR,
    BINDS_OR,
    BINDS_XOR,
    BINDS_AND,
    BINDS_FIRST_XOR,
    BINDS_EQUALITY,
    BINDS_ORDER,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_NOT,
};

struct stacked_operator {
    enum symbol symbol;
    enum precedence binding;
    const char *start;
    enum function function; /* of a call */
    int first_operand;      /* of a call */
};

struct parser {
    struct formula *formula;
    struct formula_token token;
    struct quantity *operands;
    int operand_count, operand_capacity;
    struct stacked_operator *waiting;
    int waiting_count, waiting_capacity;
};

static enum precedence binding_of(enum symbol symbol, unsigned dialect)
{
    static const enum precedence bindings[] = {
        [SYMBOL_IFF] = BINDS_IFF,        [SYMBOL_IMPLIES] = BINDS_IMPLIES,
        [SYMBOL_OR] = BINDS_OR,          [SYMBOL_XOR] = BINDS_XOR,
        [SYMBOL_AND] = BINDS_AND,        [SYMBOL_NOT] = BINDS_NOT,
        [SYMBOL_EQUAL] = BINDS_EQUALITY, [SYMBOL_UNEQUAL] = BINDS_EQUALITY,
        [SYMBOL_LESS] = BINDS_ORDER,     [SYMBOL_AT_MOST] = BINDS_ORDER,
        [SYMBOL_MORE] = BINDS_ORDER,     [SYMBOL_AT_LEAST] = BINDS_ORDER,
        [SYMBOL_PLUS] = BINDS_SUM,       [SYMBOL_MINUS] = BINDS_SUM,
        [SYMBOL_TIMES] = BINDS_PRODUCT,  [SYMBOL_OVER] = BINDS_PRODUCT,
    };
    if (symbol == SYMBOL_XOR && dialect & (XOR_BINDS_FIRST | XOR_BINDS_LAST))
        return dialect & XOR_BINDS_FIRST ? BINDS_FIRST_XOR : BINDS_LAST_XOR;
    return bindings[symbol];
}

/* NULL if nothing waits. */
static struct stacked_operator *innermost(const struct parser *parser)
{
    return parser->waiting_count ? &parser->waiting[parser->waiting_count - 1] : NULL;
}

static bool push_operand(struct parser *parser, struct quantity operand)
{
    PUSH(parser->operands, parser->operand_count, parser->operand_capacity, operand);
    return true;
}

static bool push_waiting(struct parser *parser, enum function function)
{
    if (parser->waiting_count > LIMIT_NESTING)
        return formula_failure(
            parser->formula, "nests deeper than the limit of %d; flatten the rule", LIMIT_NESTING);
    enum symbol symbol = parser->token.symbol;
    PUSH(parser->waiting, parser->waiting_count, parser->waiting_capacity,
         (struct stacked_operator){symbol, binding_of(symbol, parser->formula->dialect),
                                   parser->token.start, function, parser->operand_count});
    return true;
}

/* Applies the waiting operators that bind at least this tightly. */
static bool reduce(struct parser *parser, enum precedence least)
{
    for (const struct stacked_operator *top; (top = innermost(parser)) && top->binding >= least;) {
        parser->waiting_count--;
        parser->operand_count -= formula_operand_count(top->symbol) - 1;
        if (!formula_apply(parser->formula, top->symbol,
                           &parser->operands[parser->operand_count - 1]))
            return false;
    }
    return true;
}

static bool refuse_token(const struct parser *parser, const char *expected)
{
    const struct formula_token *token = &parser->token;
    if (token->symbol == SYMBOL_END)
        return formula_failure(parser->formula, "expected %s, not the end%s", expected,
                               parser->formula->path ? "; see if the rule is cut off" : "");
    if (*token->start == '[' && parser->formula->dialect & WITH_COUNTING)
        return formula_failure(parser->formula, "has a time delay in [ ], which binstep does not "
                                                "read; remove it, or add a node for each step");
    return formula_failure(
        parser->formula,
        "expected %s, not '%.40s'; write the rule with names, !, &, | and brackets", expected,
        token->word.data);
}

static bool refuse_brackets(const struct parser *parser)
{
    return formula_failure(parser->formula,
                           "the brackets do not match; mend the rule, or see if it is cut off");
}

static bool open_call(struct parser *parser)
{
    static const char *const names[FUNCTION_COUNT] = {"all",   "any",   "maj",
                                                      "sumis", "sumgt", "sumlt"};
    const char *name = parser->token.word.data;
    for (int i = 0; i < FUNCTION_COUNT && parser->formula->dialect & WITH_COUNTING; i++)
        if (is_one_of(name, names[i]))
            return push_waiting(parser, (enum function)i);
    return formula_failure(parser->formula, "%.40s() %s; write the rule with !, & and |", name,
                           is_one_of(name, "timeis|timegt|timelt")
                               ? "depends on the time, which binstep does not read"
                               : "is no function that binstep reads");
}

/* Elsewhere a dialect without arithmetic takes "53" for a name. */
static bool is_bound_of_sum(const struct parser *parser, int *bound)
{
    const struct stacked_operator *call = innermost(parser);
    const char *next = parser->token.end + strspn(parser->token.end, " \t");
    return call && call->symbol == SYMBOL_CALL && call->function >= FUNCTION_SUM_IS &&
           *next == ')' && parse_count(parser->token.word.data, bound);
}

static bool take_name(struct parser *parser)
{
    struct formula *formula = parser->formula;
    struct quantity operand;
    int bound;
    if (is_bound_of_sum(parser, &bound))
        return push_operand(parser, constant_quantity(MIN(bound, LIMIT_RULE_VARIABLES + 1)));
    return formula->look_up(formula, parser->token.word.data, parser->token.level, &operand) &&
           push_operand(parser, operand);
}

static bool take_operand(struct parser *parser)
{
    switch (parser->token.symbol) {
    case SYMBOL_NAME:
        return take_name(parser);
    case SYMBOL_NUMBER:
        return push_operand(parser, constant_quantity(parser->token.number));
    case SYMBOL_CALL:
        return open_call(parser);
    case SYMBOL_NOT:
    case SYMBOL_OPEN:
        return push_waiting(parser, 0);
    default:
        return refuse_token(parser, "a name");
    }
}

/* A comma, a closing bracket and a colon each end what the innermost opener began. */
static bool end_part(struct parser *parser)
{
    enum symbol symbol = parser->token.symbol;
    if (!reduce(parser, BINDS_IFF))
        return false;
    struct stacked_operator *opener = innermost(parser);
    enum symbol opened = opener ? opener->symbol : SYMBOL_END;
    if (symbol == SYMBOL_COMMA)
        return opened == SYMBOL_CALL || refuse_token(parser, "& or |");
    if (opened == SYMBOL_THEN && symbol == SYMBOL_ELSE) {
        *opener = (struct stacked_operator){.symbol = SYMBOL_ELSE, .binding = BINDS_ELSE};
        return true;
    }
    if (opened == SYMBOL_THEN || symbol == SYMBOL_ELSE)
        return refuse_token(parser, opened == SYMBOL_THEN ? "':'" : "& or |");
    if (!opener)
        return symbol == SYMBOL_END || refuse_brackets(parser);
    if (symbol == SYMBOL_END) {
        parser->token.start = opener->start;
        return refuse_brackets(parser);
    }
    int count = parser->operand_count - opener->first_operand;
    parser->waiting_count--;
    parser->operand_count = opener->first_operand + 1;
    return opened == SYMBOL_OPEN || formula_call(parser->formula, opener->function,
                                                 &parser->operands[opener->first_operand], count);
}

static bool take_operator(struct parser *parser)
{
    enum symbol symbol = parser->token.symbol;
    switch (symbol) {
    case SYMBOL_END:
    case SYMBOL_COMMA:
    case SYMBOL_CLOSE:
    case SYMBOL_ELSE:
        return end_part(parser);
    case SYMBOL_THEN: /* These two group from the right. */
        return reduce(parser, BINDS_ELSE + 1) && push_waiting(parser, 0);
    case SYMBOL_IMPLIES:
        return reduce(parser, BINDS_IMPLIES + 1) && push_waiting(parser, 0);
    default:
        if (symbol < SYMBOL_AND)
            return refuse_token(parser, "& or |");
        return reduce(parser, binding_of(symbol, parser->formula->dialect)) &&
               push_waiting(parser, 0);
    }
}

static bool take_tokens(struct parser *parser)
{
    struct formula *formula = parser->formula;
    bool wants_operand = true;
    do {
        formula_next_token(&parser->token, formula->dialect, wants_operand);
        if (!(wants_operand ? take_operand(parser) : take_operator(parser)))
            return false;
        if (formula->rule->gate_count > LIMIT_GATES || parser->operand_count > LIMIT_GATES)
            return formula_failure(formula, "the rule is past the limit of %d terms; simplify it",
                                   LIMIT_GATES);
        enum symbol symbol = parser->token.symbol;
        wants_operand = symbol != SYMBOL_NAME && symbol != SYMBOL_NUMBER && symbol != SYMBOL_CLOSE;
    } while (parser->token.symbol != SYMBOL_END);
    return true;
}

bool formula_parse(struct formula *formula, const char *text, struct quantity *result)
{
    struct parser parser = {formula, .token.end = text};
    bool ok = take_tokens(&parser);
    if (ok)
        *result = parser.operands[0];
    formula->column = 1;
    for (const char *at = text; !ok && at < parser.token.start; at++)
        formula->column += (*at & 0xc0) != 0x80; /* not the rest of a UTF-8 character */
    free(parser.operands);
    free(parser.waiting);
    text_free(&parser.token.word);
    return ok;
}
