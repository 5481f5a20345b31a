/* AEON: regulations such as "A -| B", rules such as "$B: !A & C", and "#position:A:10,20". */
#include <string.h>

#include "base/memory.h"
#include "model/formats/definitions.h"
#include "model/formats/format.h"

#define DIALECT (WITH_CONDITIONS | XOR_BINDS_FIRST)
#define POSITION "#position:"

struct aeon_edge {
    char *source, *target;
    enum sign sign;
    bool is_optional; /* "->?": it may have no effect */
    bool is_spaced;
};

struct reader {
    struct definitions rules;
    int open_rule_count; /* rules with a function that the file leaves open */
    int first_open_rule;
};

static bool split_regulation(char *line, struct aeon_edge *regulation)
{
    char *arrow = strchr(line, '-');
    while (arrow && !(arrow[1] && strchr(">|?", arrow[1])))
        arrow = strchr(arrow + 1, '-');
    if (!arrow)
        return false;
    *regulation = (struct aeon_edge){.sign = SIGN_DUAL, .is_optional = arrow[2] == '?'};
    if (arrow[1] != '?')
        regulation->sign = arrow[1] == '>' ? SIGN_PLUS : SIGN_MINUS;
    char *target = arrow + 2 + regulation->is_optional;
    regulation->is_spaced = *target == ' ' || *target == '\t';
    *arrow = '\0';
    regulation->source = trim(line);
    regulation->target = trim(target);
    return formula_is_plain_name(regulation->source, DIALECT) &&
           formula_is_plain_name(regulation->target, DIALECT);
}

/* Returns the formula, or NULL. */
static char *split_rule(char *line, char **target)
{
    if (*line != '$' || !strchr(line, ':'))
        return NULL;
    *target = trim(strsep(&line, ":") + 1);
    return formula_is_plain_name(*target, DIALECT) ? trim(line) : NULL;
}

/* A plain "A -> B" tells nothing, since a list of edges has it too. */
static int line_score(char *line)
{
    char *target;
    struct aeon_edge regulation;
    if (starts_with(line, POSITION))
        return SCORE_TELLING;
    line = strip_comment(line);
    if (*line == '$')
        return split_rule(line, &target) ? SCORE_TELLING : 0;
    if (!split_regulation(line, &regulation))
        return 0;
    return regulation.is_optional ? SCORE_TELLING : !regulation.is_spaced;
}

static int score_aeon(const struct input *input)
{
    return score_lines(input, line_score);
}

static bool read_position(struct model_builder *builder, char *text, long line)
{
    const char *name = trim(strsep(&text, ":")), *x = strsep(&text, ",");
    if (!text || !formula_is_plain_name(name, DIALECT))
        return true; /* It is a comment, after all. */
    int node = builder_node(builder, name, line);
    if (node >= 0)
        builder_place(builder, node, coordinate(x), coordinate(text));
    return node >= 0;
}

/* As in "f(A, B)", which stands for any function of the two. */
static bool has_open_function(const char *formula)
{
    char previous = '(';
    for (; *formula; formula++) {
        if (*formula == '(' && !strchr("(!~&|^>?:", previous))
            return true;
        if (*formula != ' ' && *formula != '\t')
            previous = *formula;
    }
    return false;
}

static bool read_rule(struct reader *reader, const char *target, const char *formula,
                      const struct line *line)
{
    if (!has_open_function(formula))
        return definitions_add(&reader->rules, target, formula, line);
    int node = builder_node(reader->rules.builder, target, line->number);
    if (reader->open_rule_count++ == 0)
        reader->first_open_rule = node;
    return node >= 0;
}

static bool read_line(void *context, struct line *line)
{
    struct reader *reader = context;
    struct model_builder *builder = reader->rules.builder;
    char *text = trim(line->text), *target, *formula;
    struct aeon_edge regulation;
    if (starts_with(text, POSITION))
        return read_position(builder, text + strlen(POSITION), line->number);
    text = strip_comment(text);
    if (!*text)
        return true;
    if ((formula = split_rule(text, &target)))
        return read_rule(reader, target, formula, line);
    if (!split_regulation(text, &regulation))
        return builder_failure(builder, line->number,
                               "expected a regulation, 'A -> B', or a rule, '$B: A'; see if the "
                               "file is cut off, and start a comment with #");
    return builder_declare_by_id(builder, regulation.source, regulation.target, regulation.sign,
                                 line->number);
}

static bool read_aeon(struct model_builder *builder)
{
    struct model *model = builder->model;
    struct reader reader = {.rules = {builder, .dialect = DIALECT}};
    bool ok = read_lines(builder, read_line, &reader) && definitions_parse(&reader.rules);
    if (ok && reader.open_rule_count > 0)
        strings_addf(&model->warnings,
                     "the declared signs stand in for %d rule%s with an unspecified function, such "
                     "as that of %s",
                     reader.open_rule_count, plural(reader.open_rule_count),
                     model->nodes[reader.first_open_rule].id);
    definitions_free(&reader.rules);
    return ok;
}

const struct model_format aeon_format = {"aeon", score_aeon, read_aeon};
