#include "model/formula_token.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "model/formula.h"

#define NEVER_IN_NAMES BLANKS "!~&|^(),;=\"#[]<>*"
#define NOT_IN_NAMES NEVER_IN_NAMES "+"

/* A spelling comes before any that is the start of it. */
static const struct spelling {
    const char *text;
    enum symbol symbol;
    unsigned dialect; /* that it needs */
} spellings[] = {
    {"&&", SYMBOL_AND, 0},
    {"&", SYMBOL_AND, 0},
    {"||", SYMBOL_OR, 0},
    {"|", SYMBOL_OR, 0},
    {"(", SYMBOL_OPEN, 0},
    {")", SYMBOL_CLOSE, 0},
    {"!=", SYMBOL_UNEQUAL, WITH_ARITHMETIC},
    {"!", SYMBOL_NOT, 0},
    {"~", SYMBOL_NOT, 0},
    {"^", SYMBOL_XOR, 0},
    {",", SYMBOL_COMMA, WITH_COUNTING},
    {"=>", SYMBOL_IMPLIES, WITH_CONDITIONS},
    {"<=>", SYMBOL_IFF, WITH_CONDITIONS},
    {"?", SYMBOL_THEN, WITH_CONDITIONS},
    {":", SYMBOL_ELSE, WITH_CONDITIONS},
    {"+", SYMBOL_PLUS, WITH_ARITHMETIC},
    {"-", SYMBOL_MINUS, WITH_ARITHMETIC},
    {"*", SYMBOL_TIMES, WITH_ARITHMETIC},
    {"/", SYMBOL_OVER, WITH_ARITHMETIC},
    {"==", SYMBOL_EQUAL, WITH_ARITHMETIC},
    {"<=", SYMBOL_AT_MOST, WITH_ARITHMETIC},
    {"<", SYMBOL_LESS, WITH_ARITHMETIC},
    {">=", SYMBOL_AT_LEAST, WITH_ARITHMETIC},
    {">", SYMBOL_MORE, WITH_ARITHMETIC},
};

static size_t name_length(const char *text, unsigned dialect)
{
    if (dialect & WITH_ARITHMETIC)
        return strcspn(text, NOT_IN_NAMES "?:-/%{}");
    if (dialect & WITH_CONDITIONS)
        return strcspn(text, NOT_IN_NAMES "?:");
    if (dialect & WITH_LEVELS)
        return strcspn(text, NOT_IN_NAMES ":");
    return strcspn(text, dialect & WITH_PLUS_IN_NAMES ? NEVER_IN_NAMES : NOT_IN_NAMES);
}

static void take(struct formula_token *token, enum symbol symbol, size_t length)
{
    token->symbol = symbol;
    token->end = token->start + length;
    text_truncate(&token->word, 0);
    text_add_bytes(&token->word, token->start, length);
}

static void take_symbol(struct formula_token *token, unsigned dialect)
{
    for (int i = 0; i < COUNT_OF(spellings); i++) {
        const struct spelling *spelling = &spellings[i];
        if (!(spelling->dialect & ~dialect) && starts_with(token->start, spelling->text)) {
            take(token, spelling->symbol, strlen(spelling->text));
            return;
        }
    }
    take(token, SYMBOL_STRAY, 1);
}

/* A quote inside the name is doubled. */
static void take_quoted_name(struct formula_token *token)
{
    take(token, SYMBOL_NAME, 0);
    const char *at = token->start + 1;
    for (; *at && (at[0] != '"' || at[1] == '"'); at++) {
        text_add_bytes(&token->word, at, 1);
        at += *at == '"';
    }
    if (*at)
        token->end = at + 1;
    else
        take(token, SYMBOL_STRAY, 1);
}

static void take_level(struct formula_token *token)
{
    size_t digits = *token->end == ':' ? strspn(token->end + 1, DIGITS) : 0;
    if (digits == 0 || digits > 3 || token->end[1] == '0')
        return;
    token->level = (int)strtol(token->end + 1, NULL, 10);
    token->end += 1 + digits;
}

/* Only "xor" is also a name, where an operand is due. */
static enum symbol symbol_of_word(const char *word, unsigned dialect, bool wants_operand)
{
    if (is_one_of(word, "0|1|true|false"))
        return SYMBOL_NUMBER;
    if (!(dialect & WITH_WORDS))
        return SYMBOL_NAME;
    if (is_one_of(word, "not"))
        return SYMBOL_NOT;
    if (is_one_of(word, "and"))
        return SYMBOL_AND;
    if (is_one_of(word, "or"))
        return SYMBOL_OR;
    return !wants_operand && is_one_of(word, "xor") ? SYMBOL_XOR : SYMBOL_NAME;
}

static void take_word(struct formula_token *token, unsigned dialect, bool wants_operand)
{
    take(token, SYMBOL_NAME, name_length(token->start, dialect));
    token->symbol = symbol_of_word(token->word.data, dialect, wants_operand);
    if (token->symbol == SYMBOL_NUMBER)
        token->number = is_one_of(token->word.data, "1|true");
    const char *next = token->end + strspn(token->end, BLANKS);
    if (token->symbol == SYMBOL_NAME && wants_operand && *next == '(') {
        token->symbol = SYMBOL_CALL;
        token->end = next + 1;
    }
}

static bool take_number(struct formula_token *token)
{
    char *end;
    if (!strchr(DIGITS ".", *token->start))
        return false;
    token->number = strtod(token->start, &end);
    take(token, SYMBOL_NUMBER, (size_t)(end - token->start));
    return end > token->start;
}

void formula_next_token(struct formula_token *token, unsigned dialect, bool wants_operand)
{
    token->start = token->end + strspn(token->end, BLANKS);
    token->level = 0;
    if (!*token->start)
        take(token, SYMBOL_END, 0);
    else if (dialect & WITH_LEVELS && *token->start == '"')
        take_quoted_name(token);
    else if (name_length(token->start, dialect) == 0)
        take_symbol(token, dialect);
    else if (!(dialect & WITH_ARITHMETIC) || !take_number(token))
        take_word(token, dialect, wants_operand);
    if (dialect & WITH_LEVELS && token->symbol == SYMBOL_NAME)
        take_level(token);
}

bool formula_is_plain_name(const char *name, unsigned dialect)
{
    return *name && !name[name_length(name, dialect)] &&
           symbol_of_word(name, dialect, true) == SYMBOL_NAME;
}
