/* BoolNet's format: "target, rule" on each line. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/format.h"

#define PUNCTUATION "!~&|^()"
#define NOT_IN_NAMES PUNCTUATION " \t,;=\"#[]<>*+"

/* Rules are parsed once all targets are known, so that inputs come last in the model. */
struct definition {
    char *formula;
    long line;
    bool ended;
};

struct parser {
    struct builder *builder;
    struct rule *rule;
    int *operands, operand_count, operand_capacity;
    char *operators;
    int operator_count, operator_capacity;
};

/* Cuts off the comment and the quotes, and splits the line. NULL unless it has two parts. */
static char *split_line(char *line, char **target)
{
    line[strcspn(line, "#")] = '\0';
    for (char *quote = strchr(line, '"'); quote; quote = strchr(quote, '"'))
        *quote = ' ';
    for (char *blank = strstr(line, "\u00a0"); blank; blank = strstr(blank, "\u00a0"))
        memset(blank, ' ', strlen("\u00a0"));
    line = trim(line);
    size_t length = strlen(line);
    while (length > 0 && strchr(",;", line[length - 1])) /* a spreadsheet's empty cells */
        line[--length] = '\0';

    *target = line;
    char *separator = line + strcspn(line, ",;=");
    if (!*separator)
        separator = line + strcspn(line, "\t");
    if (!*separator)
        return NULL;
    *separator = '\0';
    *target = trim(line);
    return trim(separator + 1);
}

static bool is_header(const char *target, const char *formula)
{
    return formula && is_one_of(target, "targets|target") &&
           (find_folded(formula, "factor") == formula ||
            find_folded(formula, "function") == formula);
}

static bool is_name(const char *word)
{
    return *word && !word[strcspn(word, NOT_IN_NAMES)];
}

static int line_score(char *line)
{
    char *target, *formula = split_line(line, &target), *after_number;
    if (!formula)
        return 0;
    strtod(formula, &after_number);
    if (after_number > formula && strchr(",;\t", *after_number) && !is_one_of(formula, "0|1"))
        return -1;
    return is_header(target, formula) || (is_name(target) && !strpbrk(formula, ",;\t"));
}

static int precedence(char symbol)
{
    return (int)strcspn("(|^&!", (char[]){symbol, '\0'});
}

/* Applies the waiting operators that bind at least as tightly as `symbol`. */
static void reduce(struct parser *parser, char symbol)
{
    while (parser->operator_count > 0 &&
           precedence(parser->operators[parser->operator_count - 1]) >= precedence(symbol)) {
        char waiting = parser->operators[--parser->operator_count];
        int *top = &parser->operands[parser->operand_count - 1];
        if (waiting == '!') {
            *top = rule_not(parser->rule, *top);
            continue;
        }
        enum gate_kind kind = waiting == '&' ? GATE_AND : waiting == '|' ? GATE_OR : GATE_XOR;
        top[-1] = rule_join(parser->rule, kind, top[-1], *top);
        parser->operand_count--;
    }
}

/* Reads one token into `word`. Returns its operator, 'w' for any other word, or 0 at the end. */
static char next_token(const char **at, struct text *word)
{
    *at += strspn(*at, " \t");
    size_t length = **at ? MAX(1, strcspn(*at, NOT_IN_NAMES)) : 0;
    if (starts_with(*at, "&&") || starts_with(*at, "||"))
        length = 2;
    text_truncate(word, 0);
    text_add_bytes(word, *at, length);
    *at += length;

    if (is_one_of(word->data, "not|~"))
        return '!';
    if (is_one_of(word->data, "and"))
        return '&';
    if (is_one_of(word->data, "or"))
        return '|';
    if (is_name(word->data))
        return 'w';
    return word->data[0];
}

static bool push_word(struct parser *parser, const char *word, bool ends_file)
{
    struct builder *builder = parser->builder;
    int gate = is_one_of(word, "1|true") ? ALWAYS : NEVER;
    if (gate == NEVER && !is_one_of(word, "0|false")) {
        int known = builder->model->node_count;
        int node = builder_node(builder, word, parser->rule->line);
        if (node < 0 || (ends_file && node == known &&
                         !builder_check_last_name(builder, node, parser->rule->line)))
            return false;
        gate = rule_leaf(parser->rule, node, 1);
    }
    PUSH(parser->operands, parser->operand_count, parser->operand_capacity, gate);
    return true;
}

/* Dijkstra's shunting yard, which needs no recursion. */
static bool parse_formula(struct parser *parser, const struct definition *definition,
                          struct text *word)
{
    const char *at = definition->formula;
    for (bool wants_operand = true;;) {
        char token = next_token(&at, word);
        if (!token && !wants_operand)
            break;
        if (!token || !strchr(wants_operand ? "w!(" : "&|^)", token))
            return builder_failure(parser->builder, definition->line,
                                   "expected %s, not %s%.40s%s; write the rule with names, !, &, | "
                                   "and brackets",
                                   wants_operand ? "a name" : "& or |",
                                   token ? "'" : "the end (is it cut off?)", word->data,
                                   token ? "'" : "");
        if (parser->operator_count > LIMIT_NESTING)
            return builder_failure(parser->builder, definition->line,
                                   "nests deeper than the limit of %d; flatten the rule",
                                   LIMIT_NESTING);
        if (token == 'w' && !push_word(parser, word->data, !*at && !definition->ended))
            return false;
        if (token == ')')
            reduce(parser, '|');
        else if (!wants_operand)
            reduce(parser, token);
        if (token == ')' && parser->operator_count-- == 0)
            break;
        wants_operand = token != 'w' && token != ')';
        if (wants_operand)
            PUSH(parser->operators, parser->operator_count, parser->operator_capacity, token);
    }
    reduce(parser, '|');
    parser->rule->at_least[0] = parser->operands[0];
    return parser->operator_count == 0 ||
           builder_failure(parser->builder, definition->line,
                           "the brackets do not match; mend the rule, or see if it is cut off");
}

static bool parse_rules(struct builder *builder, const struct definition *definitions, int count)
{
    struct parser parser = {.builder = builder};
    struct text word = {0};
    long gates = 0;
    bool ok = true;
    for (int node = 0; ok && node < count; node++) {
        parser.rule = builder->model->nodes[node].rule = rule_create(1, definitions[node].line);
        parser.operand_count = parser.operator_count = 0;
        ok = parse_formula(&parser, &definitions[node], &word) &&
             builder_check_gates(builder, gates += parser.rule->gate_count, parser.rule->line);
    }
    free(parser.operands);
    free(parser.operators);
    text_free(&word);
    return ok;
}

/* A slip of case makes a new input without any other sign of it. */
static void warn_of_case_slips(struct model *model, int target_count)
{
    struct index targets = {.folded = true};
    for (int node = 0; node < target_count; node++)
        index_add(&targets, model->nodes[node].id, node);
    for (int node = target_count; node < model->node_count; node++) {
        int twin = index_get(&targets, model->nodes[node].id);
        if (twin < 0)
            continue;
        strings_addf(&model->warnings,
                     "%s has no rule and is read as an input, apart from %s; if they are one node, "
                     "write them in one letter case",
                     model->nodes[node].id, model->nodes[twin].id);
        break;
    }
    index_free(&targets);
}

/* The line of the header, or 0. What stands above a header is a title. */
static long header_line(const char *head)
{
    char *copy = xstrdup(head), *rest = copy;
    long found = 0;
    for (long line = 1; rest && !found && line <= 20; line++) {
        char *target, *formula = split_line(strsep(&rest, "\n"), &target);
        found = is_header(target, formula) ? line : 0;
    }
    free(copy);
    return found;
}

static bool read_bnet(struct builder *builder)
{
    struct definition *definitions = NULL;
    int count = 0, capacity = 0, status = 0;
    long header = header_line(input_head(builder->input));
    struct line line;
    bool ok = true;
    while (ok && (status = input_line(builder->input, &line, builder->error)) > 0) {
        char *target, *formula = split_line(line.text, &target);
        if (line.number <= header || (!formula && !*target) || is_header(target, formula))
            continue;
        int node = -1;
        if (!formula || !is_name(target))
            ok = builder_failure(builder, line.number,
                                 "expected 'target, rule', not '%.40s'; see if the file is cut "
                                 "off, and start a title or comment with #",
                                 target);
        else if ((node = builder_node(builder, target, line.number)) < 0)
            ok = false;
        else if (node < count)
            ok = builder_failure(builder, line.number,
                                 "%s already has a rule on line %ld; join the two with |", target,
                                 definitions[node].line);
        else
            PUSH(definitions, count, capacity,
                 (struct definition){xstrdup(formula), line.number, line.ended});
    }
    ok = ok && status == 0 && parse_rules(builder, definitions, count);
    if (ok)
        warn_of_case_slips(builder->model, count);
    for (int i = 0; i < count; i++)
        free(definitions[i].formula);
    free(definitions);
    return ok;
}

static int score_bnet(const struct input *input)
{
    return score_lines(input, line_score);
}

const struct model_format bnet_format = {"bnet", score_bnet, read_bnet};
