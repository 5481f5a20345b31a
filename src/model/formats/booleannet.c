/* BooleanNet: rules such as "1: A* = B and not C", and start values such as "A = B = True". */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/formats/definitions.h"
#include "model/formats/format.h"

#define DIALECT (WITH_WORDS | WITH_PLUS_IN_NAMES)

struct reader {
    struct definitions rules;
    struct strings initialized; /* the names that have a start value */
};

/* Returns the formula of a line that is a rule, and else NULL with the line unchanged. */
static char *split_rule(char *line, char **target)
{
    char *star = strchr(line, '*');
    char *equals = star ? star + 1 + strspn(star + 1, " \t") : NULL;
    if (!equals || equals != strchr(line, '='))
        return NULL;
    *star = '\0';
    char *after_rank = line + strspn(line, "0123456789 \t");
    *target = trim(*after_rank == ':' ? after_rank + 1 : line);
    return trim(equals + 1);
}

static int line_score(char *line)
{
    char *target;
    bool is_rule =
        split_rule(strip_comment(line), &target) && formula_is_plain_name(target, DIALECT);
    return is_rule ? SCORE_TELLING : 0;
}

static int score_booleannet(const struct input *input)
{
    return score_lines(input, line_score);
}

/* The value itself is of no use: a profile takes its place. */
static bool read_start_value(struct reader *reader, char *text, long line)
{
    struct model_builder *builder = reader->rules.builder;
    bool has_names = strchr(text, '=') != NULL;
    while (has_names && strchr(text, '=')) {
        const char *name = trim(strsep(&text, "="));
        has_names = formula_is_plain_name(name, DIALECT);
        strings_add(&reader->initialized, name);
    }
    text = trim(text);
    bool is_triple = *text == '(' && !text[strspn(text, "(0123456789., \t)")];
    if (has_names && (is_triple || is_one_of(text, "true|false|random|0|1")))
        return reader->initialized.count <= LIMIT_NODES ||
               builder_failure(builder, line,
                               "is past the limit of %d start values; use a part of the model",
                               LIMIT_NODES);
    return builder_failure(builder, line,
                           "expected a rule, 'A* = B and C', or a start value, 'A = True'; add the "
                           "star, or start a comment with #");
}

static bool read_line(void *context, struct line *line)
{
    struct reader *reader = context;
    char *text = strip_comment(line->text), *target, *formula = split_rule(text, &target);
    if (!formula)
        return !*text || read_start_value(reader, text, line->number);
    if (!formula_is_plain_name(target, DIALECT))
        return builder_failure(reader->rules.builder, line->number,
                               "'%.40s' is no name; write the rule as 'A* = B and C'", target);
    return definitions_add(&reader->rules, target, formula, line);
}

static bool read_booleannet(struct model_builder *builder)
{
    struct reader reader = {.rules = {builder, .dialect = DIALECT, .reserved = "random"}};
    bool ok = read_lines(builder, read_line, &reader) && definitions_parse(&reader.rules);
    for (int i = 0; ok && i < reader.initialized.count; i++)
        ok = builder_node(builder, reader.initialized.items[i], 0) >= 0;
    definitions_free(&reader.rules);
    strings_free(&reader.initialized);
    return ok;
}

const struct model_format booleannet_format = {"booleannet", score_booleannet, read_booleannet};
