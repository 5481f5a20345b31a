/* The simple interaction format, "source relation target..." on each line, and lists without a
 * header in the order "source target relation", such as TRRUST's. */
#include <string.h>

#include "base/heading.h"
#include "base/memory.h"
#include "base/output.h"
#include "model/formats/format.h"
#include "model/formats/relations.h"

struct reader {
    struct model_builder *builder;
    struct cells cells;
    bool relation_comes_third; /* on most lines */
    bool has_more_columns;     /* by its header */
    long line_of_many;         /* the first with several targets */
    struct skipped_lines skipped;
};

static bool is_number(const char *cell)
{
    return !cell[strspn(cell, "0123456789.,-")];
}

/* Tabs may only line the columns up. An empty cell is no such thing unless three remain. */
static void drop_padding(struct cells *cells)
{
    int filled = 0;
    for (int i = 0; i < cells->count; i++)
        filled += *cells->items[i] != '\0';
    for (int i = 0, kept = 0; filled == 3 && i < cells->count; i++)
        if (*cells->items[i])
            cells->items[kept++] = cells->items[i];
    cells->count = filled == 3 ? filled : cells->count;
}

/* Ids may be numbers, but then no number stands for the relation. */
static bool is_word(const char *cell)
{
    return ascii_lower(*cell) >= 'a' && ascii_lower(*cell) <= 'z';
}

/* Returns the number of cells; none for a comment. */
static int split_line(struct cells *cells, char *line)
{
    line = trim(line);
    char separator = likely_separator(line);
    cells_split(cells, line, separator);
    if (separator == '\t')
        drop_padding(cells);
    return cells->items[0][0] == '#' ? 0 : cells_filled(cells);
}

static bool has_relation_second(char *const *items, int count)
{
    return count >= 3 && relation_sign(items[1]) != SIGN_NONE &&
           (!is_number(items[2]) || (is_number(items[0]) && is_word(items[1])));
}

/* With further cells it takes a word, since a row of a table may well hold a 1 or a strand. */
static bool has_relation_third(char *const *items, int count)
{
    return count >= 3 && relation_sign(items[2]) != SIGN_NONE &&
           (!is_number(items[1]) || (is_number(items[0]) && is_word(items[2]))) &&
           (count == 3 || !strchr("+-1?", *items[2]));
}

static int score_by(char *line, bool (*fits)(char *const *items, int count))
{
    struct cells cells = {0};
    int count = split_line(&cells, line);
    bool fit = fits(cells.items, count);
    cells_free(&cells);
    return fit;
}

static int score_relation_second(char *line)
{
    return score_by(line, has_relation_second);
}

static int score_relation_third(char *line)
{
    return score_by(line, has_relation_third);
}

static int score_sif(const struct input *input)
{
    return score_lines(input, score_relation_second) + score_lines(input, score_relation_third);
}

/* Further cells are further targets, as Cytoscape has it, unless they are scores or have a
 * heading. */
static bool add_edges(struct reader *reader, int count, const struct line *line)
{
    struct model_builder *builder = reader->builder;
    char **items = reader->cells.items;
    for (int i = 2; i < count; i++) {
        if (!*items[i] || (i > 2 && (reader->has_more_columns || is_number(items[i]))))
            continue;
        if (i > 2 && !reader->line_of_many)
            reader->line_of_many = line->number;
        if (*items[0] == '!' || *items[i] == '!')
            return builder_failure(builder, line->number,
                                   "a name starts with '!', as in a rule; if the file holds rules, "
                                   "name its format with --model-format");
        int known = builder->model->node_count;
        if (!builder_declare_by_id(builder, cell_unguarded(items[0]), cell_unguarded(items[i]),
                                   relation_sign(items[1]), line->number))
            return false;
        int target = builder->declared.items[builder->declared.count - 1].target;
        bool ends_file = !line->ended && i == count - 1 && !reader->relation_comes_third;
        if (ends_file && target >= known)
            builder_warn_if_cut_off(builder, target, line->number);
    }
    return true;
}

/* A gene may be called AC or IN, so where both orders fit a line, that of the file decides. */
static bool is_relation_third(const struct reader *reader, int count)
{
    char **items = reader->cells.items;
    bool second = relation_sign(items[1]) != SIGN_NONE;
    if (reader->relation_comes_third)
        return !second || relation_sign(items[2]) != SIGN_NONE;
    return !second && count == 3 && relation_sign(items[2]) != SIGN_NONE;
}

/* Puts the cells in SIF's order, and returns how many of them count. */
static int put_in_order(const struct reader *reader, int count)
{
    char **items = reader->cells.items;
    if (count < 3 || !is_relation_third(reader, count))
        return count;
    char *target = items[1];
    items[1] = items[2];
    items[2] = target;
    return 3;
}

static bool read_line(void *context, struct line *line)
{
    struct reader *reader = context;
    struct model_builder *builder = reader->builder;
    int count = put_in_order(reader, split_line(&reader->cells, line->text));
    char **items = reader->cells.items;
    if (count == 0)
        return true;
    if (*items[0] == '$' && strchr(items[0], ':'))
        return builder_failure(builder, line->number,
                               "has a rule among its edges; name its format with --model-format");
    bool is_signed = count >= 2 && relation_sign(items[1]) != SIGN_NONE;
    bool started = builder->model->node_count > 0;
    if (count >= 3 && is_signed && *items[0])
        return add_edges(reader, count, line);
    if (count == 1 && started && line->ended) /* a node without edges */
        return builder_node(builder, items[0], line->number) >= 0;
    if (is_signed || (count < 3 && started))
        return builder_failure(builder, line->number,
                               "expected 'source relation target'; see if the file is cut off");
    if (!started && count >= 3 && heading_is(items[0], HEADING_SOURCE))
        reader->has_more_columns = count > 3;
    else
        skip_line(&reader->skipped, items[count > 1], line->number);
    return true;
}

static bool read_sif(struct model_builder *builder)
{
    struct reader reader = {.builder = builder};
    reader.relation_comes_third = score_lines(builder->input, score_relation_third) >
                                  score_lines(builder->input, score_relation_second);
    bool ok = read_lines(builder, read_line, &reader);
    ok = report_skipped_lines(builder, &reader.skipped, ok) && dissolve_and_gates(builder);
    if (reader.line_of_many)
        strings_addf(&builder->model->warnings,
                     "each word after the relation is read as a target, as on line %ld",
                     reader.line_of_many);
    cells_free(&reader.cells);
    return ok;
}

const struct model_format sif_format = {"sif", score_sif, read_sif};
