/* The simple interaction format: "source relation target..." on each line. */
#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "base/output.h"
#include "model/formats/format.h"

struct reader {
    struct builder *builder;
    struct cells cells;
    bool has_more_columns; /* by its header */
    long line_of_many;     /* the first with several targets */
    int skipped;
    long skipped_line;
    char *skipped_word;
};

static enum sign relation_sign(const char *relation)
{
    if (is_one_of(relation, "activate|activates|activation|activator|activ|ac|up|upreg|"
                            "upregulates|up-regulates|stimulates|promotes|induces|positive|"
                            "1|+1|1.0|+|->|-->|→"))
        return SIGN_PLUS;
    if (is_one_of(relation, "inhibit|inhibits|inhibition|inhibitor|inhib|in|down|downreg|"
                            "downregulates|down-regulates|represses|repression|negative|"
                            "-1|-1.0|−1|-|⊣") ||
        strcmp(relation, "-|") == 0 || strcmp(relation, "--|") == 0)
        return SIGN_MINUS;
    return is_one_of(relation, "dual|?|-?") ? SIGN_DUAL : SIGN_NONE;
}

static bool is_number(const char *cell)
{
    return !cell[strspn(cell, "0123456789.,-")];
}

/* Returns the number of cells; none for a comment. An edge list, "source target sign", is put in
 * SIF's order. */
static int split_line(struct cells *cells, char *line)
{
    line = trim(line);
    cells_split(cells, line, likely_separator(line));
    char **items = cells->items;
    int count = items[0][0] == '#' ? 0 : cells_filled(cells);
    if (count == 3 && relation_sign(items[1]) == SIGN_NONE &&
        relation_sign(items[2]) != SIGN_NONE) {
        char *target = items[1];
        items[1] = items[2];
        items[2] = target;
    }
    return count;
}

static int line_score(char *line)
{
    struct cells cells = {0};
    bool is_edge = split_line(&cells, line) >= 3 && relation_sign(cells.items[1]) != SIGN_NONE &&
                   !is_number(cells.items[2]);
    cells_free(&cells);
    return is_edge;
}

/* Further cells are further targets, as Cytoscape has it, unless they are scores or have a heading.
 */
static bool add_edges(struct reader *reader, const struct line *line)
{
    struct builder *builder = reader->builder;
    const struct cells *cells = &reader->cells;
    int source = builder_node(builder, cell_unguarded(cells->items[0]), line->number);
    for (int i = 2; source >= 0 && i < cells->count; i++) {
        if (!*cells->items[i] ||
            (i > 2 && (reader->has_more_columns || is_number(cells->items[i]))))
            continue;
        if (i > 2 && !reader->line_of_many)
            reader->line_of_many = line->number;
        int known = builder->model->node_count;
        int target = builder_node(builder, cell_unguarded(cells->items[i]), line->number);
        if (target < 0 ||
            !builder_declare(builder, source, target, relation_sign(cells->items[1]), line->number))
            return false;
        if (target == known && !line->ended && i == cells->count - 1)
            return builder_check_last_name(builder, target, line->number);
    }
    return source >= 0;
}

static bool read_line(struct reader *reader, struct line *line)
{
    struct builder *builder = reader->builder;
    int count = split_line(&reader->cells, line->text);
    char **items = reader->cells.items;
    if (count == 0)
        return true;
    bool signed_relation = count >= 2 && relation_sign(items[1]) != SIGN_NONE;
    bool started = builder->model->node_count > 0;
    if (count >= 3 && signed_relation && *items[0])
        return add_edges(reader, line);
    if (count == 1 && started && line->ended) /* a node without edges */
        return builder_node(builder, items[0], line->number) >= 0;
    if (signed_relation || (count < 3 && started))
        return builder_failure(builder, line->number,
                               "expected 'source relation target'; see if the file is cut off");
    if (!started && count >= 3 && is_one_of(items[0], "source|from|regulator|node1")) {
        reader->has_more_columns = count > 3;
    } else if (reader->skipped++ == 0) {
        reader->skipped_line = line->number;
        reader->skipped_word = xstrdup(items[count > 1]);
    }
    return true;
}

static bool read_sif(struct builder *builder)
{
    struct reader reader = {.builder = builder};
    struct strings *warnings = &builder->model->warnings;
    struct line line;
    int status;
    while ((status = input_line(builder->input, &line, builder->error)) > 0 &&
           read_line(&reader, &line))
        continue;
    if (reader.skipped)
        strings_addf(
            warnings, "skipped %d line%s without an activation or inhibition ('%.40s' on line %ld)",
            reader.skipped, plural(reader.skipped), reader.skipped_word, reader.skipped_line);
    if (reader.line_of_many)
        strings_addf(warnings, "each word after the relation is read as a target, as on line %ld",
                     reader.line_of_many);
    free(reader.skipped_word);
    cells_free(&reader.cells);
    return status == 0;
}

static int score_sif(const struct input *input)
{
    return score_lines(input, line_score);
}

const struct model_format sif_format = {"sif", score_sif, read_sif};
