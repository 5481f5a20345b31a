/* BoolNet's format: "target, rule" on each line, and perhaps a probability. */
#include <string.h>

#include "base/memory.h"
#include "model/formats/definitions.h"
#include "model/formats/format.h"

#define SEPARATORS ",;\t"
#define LINES_OF_TITLE 20

/* Cuts off the comment and the quotes, and splits the line. NULL unless it has two parts. */
static char *split_line(char *line, char **target)
{
    line = strip_comment(line);
    for (char *quote = strchr(line, '"'); quote; quote = strchr(quote, '"'))
        *quote = ' ';
    line = trim(line);
    size_t length = strlen(line);
    while (length > 0 && strchr(",;", line[length - 1])) /* a spreadsheet's empty cells */
        line[--length] = '\0';

    *target = line;
    char *arrow = strstr(line, "<-"); /* as CoLoMoTo's tools print a rule */
    if (arrow && arrow < line + strcspn(line, ",;=")) {
        arrow[0] = ',';
        arrow[1] = ' ';
    }
    char *separator = line + strcspn(line, ",;=");
    char *tab = line + strcspn(line, "\t");
    bool tab_comes_first = tab < separator && tab + strspn(tab, " \t") < separator;
    if (!*separator || tab_comes_first)
        separator = tab;
    if (!*separator)
        return NULL;
    *separator = '\0';
    *target = trim(line);
    return trim(separator + 1);
}

/* The first separator outside brackets, or NULL. */
static char *end_of_cell(char *formula)
{
    int depth = 0;
    for (char *at = formula; *at; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0 && strchr(SEPARATORS, *at))
            return at;
    }
    return NULL;
}

/* Cuts a last cell that is a number off the formula, and returns it; else 1. */
static double cut_probability(char *formula)
{
    char *separator = end_of_cell(formula), *end;
    if (!separator)
        return 1;
    const char *cell = separator + strspn(separator, SEPARATORS " ");
    double probability = strtod(cell, &end);
    if (end == cell || *end)
        return 1;
    *separator = '\0';
    return probability;
}

static bool is_header(const char *target, const char *formula)
{
    if (!formula || !is_one_of(target, "targets|target"))
        return false;
    char *heading = xstrndup(formula, strcspn(formula, SEPARATORS));
    bool fits = is_one_of(trim(heading), "factors|factor|functions|function");
    free(heading);
    return fits;
}

/* A target may bear the name of a constant or an operator, though no rule can then use it. */
static bool is_target(const char *word)
{
    return formula_is_plain_name(word, 0) || is_one_of(word, "0|1|true|false");
}

static int line_score(char *line)
{
    char *target, *formula = split_line(line, &target), *after_number;
    if (!formula)
        return 0;
    if (is_header(target, formula))
        return SCORE_TELLING;
    strtod(formula, &after_number);
    if (after_number > formula && strchr(SEPARATORS, *after_number) && !is_one_of(formula, "0|1"))
        return -1; /* a row of an expression table */
    return is_target(target) && !end_of_cell(formula);
}

static int score_bnet(const struct input *input)
{
    return score_lines(input, line_score);
}

/* The line of the header, or 0. What stands above a header is a title. */
static long header_line(const char *head)
{
    char *copy = xstrdup(head), *rest = copy;
    long found = 0;
    for (long line = 1; rest && !found && line <= LINES_OF_TITLE; line++) {
        char *target, *formula = split_line(strsep(&rest, "\n"), &target);
        found = is_header(target, formula) ? line : 0;
    }
    free(copy);
    return found;
}

struct reader {
    struct definitions rules;
    long header_line;
};

static bool read_line(void *context, struct line *line)
{
    struct reader *reader = context;
    struct model_builder *builder = reader->rules.builder;
    char *target, *formula = split_line(line->text, &target);
    if (line->number <= reader->header_line || (!formula && !*target) || is_header(target, formula))
        return true;
    if (!formula || !is_target(target))
        return builder_failure(builder, line->number,
                               "expected 'target, rule', not '%.40s'; see if the file is cut "
                               "off, and start a title or comment with #",
                               target);
    double probability = cut_probability(formula);
    if (probability != 1)
        return builder_failure(builder, line->number,
                               "is a probabilistic network (a rule of %s has probability %g); keep "
                               "one rule for each target, with probability 1",
                               target, probability);
    return definitions_add(&reader->rules, target, formula, line);
}

static bool read_bnet(struct model_builder *builder)
{
    struct reader reader = {{builder, .dialect = WITH_WORDS | WITH_COUNTING},
                            header_line(input_head(builder->input))};
    bool ok = read_lines(builder, read_line, &reader) && definitions_parse(&reader.rules);
    definitions_free(&reader.rules);
    return ok;
}

const struct model_format bnet_format = {"bnet", score_bnet, read_bnet};
