/* A table of edges whose header names its columns, as from OmniPath, SIGNOR, NeKo or RACIPE. */
#include <string.h>

#include "base/header_line.h"
#include "base/heading.h"
#include "base/memory.h"
#include "base/output.h"
#include "model/formats/format.h"
#include "model/formats/relations.h"

enum role { SOURCE, TARGET, RELATION, STIMULATION, INHIBITION, ROLE_COUNT };

struct edge_columns {
    int columns[ROLE_COUNT]; /* -1 for a role that has none */
    int width;               /* of the header */
    char separator;
    long header_line;    /* 0 if there is none */
    bool two_inhibits;   /* RACIPE's "Source Target Type" */
    bool lacks_signs;    /* two columns, which would pass for targets and their rules */
    bool sign_is_number; /* a mode of regulation, from -1 to 1 */
};

struct reader {
    struct model_builder *builder;
    struct edge_columns layout;
    struct cells cells;
    struct skipped_lines skipped;
    struct text open_row; /* the lines so far of a row with a line break in a quoted cell */
    long open_row_line;
};

static bool has_flags(const struct edge_columns *layout)
{
    return layout->columns[STIMULATION] >= 0 && layout->columns[INHIBITION] >= 0;
}

static bool read_header(struct edge_columns *layout, const struct cells *cells)
{
    static const enum heading headings[ROLE_COUNT] = {
        HEADING_SOURCE, HEADING_TARGET, HEADING_RELATION, HEADING_STIMULATION, HEADING_INHIBITION};
    int *columns = layout->columns;
    for (int role = 0; role < ROLE_COUNT; role++)
        columns[role] = heading_column(cells, HEADINGS(headings[role]));
    const char *relation = cell_at_or_empty(cells, columns[RELATION]);
    layout->width = cells_filled(cells);
    layout->two_inhibits = layout->width == 3 && is_one_of(relation, "type|interaction");
    layout->sign_is_number = is_one_of(relation, "mor");
    layout->lacks_signs =
        layout->width == 2 && is_one_of(cells->items[0], "source|from") && columns[TARGET] == 1;
    return columns[SOURCE] >= 0 && columns[TARGET] >= 0 &&
           (columns[RELATION] >= 0 || has_flags(layout) || layout->lacks_signs);
}

/* SIGNOR's web service sends the columns of its download without their header. */
static bool is_signor_row(const struct cells *cells)
{
    static const char databases[] = "uniprot|signor|chebi|pubchem|rnacentral|mirbase|drugbank";
    return cells->count > 8 && is_one_of(cells->items[3], databases) &&
           is_one_of(cells->items[7], databases);
}

static int judge_header(void *context, const struct header_line *line)
{
    struct edge_columns *signor = context, unused;
    if (is_signor_row(&line->cells)) {
        *signor = (struct edge_columns){{0, 4, 8, -1, -1}, .separator = line->separator};
        return IS_DATA;
    }
    if (relation_sign(cell_at_or_empty(&line->cells, 1)) != SIGN_NONE)
        return IS_DATA;
    return read_header(&unused, &line->cells);
}

static bool find_layout(const struct input *input, struct edge_columns *layout)
{
    char *head = xstrdup(input_head(input));
    struct line *lines = NULL;
    int count = 0, capacity = 0;
    for (char *rest = head; rest;)
        PUSH(lines, count, capacity, (struct line){strsep(&rest, "\n"), .number = count + 1});
    *layout = (struct edge_columns){0};
    struct header_line header = header_line_find(lines, count, judge_header, layout);
    if (header.number) {
        *layout =
            (struct edge_columns){.separator = header.separator, .header_line = header.number};
        read_header(layout, &header.cells);
    }
    header_line_free(&header);
    free(lines);
    free(head);
    return layout->separator != '\0';
}

/* A table that starts with source, relation and target is SIF, and may have its longer lines. */
static int score_edge_table(const struct input *input)
{
    struct edge_columns layout;
    if (!find_layout(input, &layout))
        return 0;
    bool is_in_sif_order = layout.columns[SOURCE] == 0 && layout.columns[RELATION] == 1 &&
                           layout.columns[TARGET] == 2 && !has_flags(&layout);
    return is_in_sif_order ? 0 : SCORE_CERTAIN;
}

/* R writes no heading over its row numbers. */
static const char *cell_of(const struct reader *reader, enum role role)
{
    int row_number, column = reader->layout.columns[role];
    bool is_shifted = reader->layout.header_line > 0 &&
                      cells_filled(&reader->cells) == reader->layout.width + 1 &&
                      parse_count(reader->cells.items[0], &row_number);
    return column < 0 ? "" : cell_at_or_empty(&reader->cells, column + is_shifted);
}

static enum sign sign_of_row(const struct reader *reader)
{
    static const char yes[] = "1|1.0|true|t|yes";
    const char *relation = cell_of(reader, RELATION);
    if (has_flags(&reader->layout))
        return sign_union(is_one_of(cell_of(reader, STIMULATION), yes) ? SIGN_PLUS : SIGN_NONE,
                          is_one_of(cell_of(reader, INHIBITION), yes) ? SIGN_MINUS : SIGN_NONE);
    if (reader->layout.two_inhibits && is_one_of(relation, "2|2.0"))
        return SIGN_MINUS;
    double number = reader->layout.sign_is_number ? strtod(relation, NULL) : 0;
    if (number > 0 || number < 0)
        return number > 0 ? SIGN_PLUS : SIGN_MINUS;
    return relation_sign(relation);
}

static int cells_needed(const struct edge_columns *layout)
{
    int last = MAX(layout->columns[SOURCE], layout->columns[TARGET]);
    if (has_flags(layout))
        return 1 + MAX(last, MAX(layout->columns[STIMULATION], layout->columns[INHIBITION]));
    return 1 + MAX(last, layout->columns[RELATION]);
}

static bool read_row(struct reader *reader, const struct line *line)
{
    const struct edge_columns *layout = &reader->layout;
    char separator = layout->separator;
    if (separator == '\t' && !strchr(line->text, '\t')) /* a row typed by hand */
        separator = ' ';
    cells_split(&reader->cells, line->text, separator);
    const char *first = reader->cells.items[0];
    if (cells_filled(&reader->cells) == 0 || *first == '#')
        return true;
    if (reader->cells.count == 1 && layout->width == 3 && line->ended) /* a node without edges */
        return builder_node(reader->builder, cell_unguarded(first), line->number) >= 0;
    if (reader->cells.count < cells_needed(layout))
        return builder_failure(reader->builder, line->number,
                               "the row lacks its source, target or sign; see if the file is cut "
                               "off, and start a comment with #");

    const char *source = cell_of(reader, SOURCE), *target = cell_of(reader, TARGET);
    enum sign sign = sign_of_row(reader);
    if (sign == SIGN_NONE) {
        skip_line(&reader->skipped, has_flags(layout) ? "neither flag" : cell_of(reader, RELATION),
                  line->number);
        return true;
    }
    if (!*source || !*target)
        return builder_failure(reader->builder, line->number,
                               "the source or the target is empty; name it, or remove the row");
    return builder_declare_by_id(reader->builder, cell_unguarded(source), cell_unguarded(target),
                                 sign, line->number);
}

/* A quote opens a cell only at its start, and two in a row are one character of it. */
static bool ends_inside_quotes(const char *text, char separator, bool is_inside)
{
    for (const char *at = strchr(text, '"'); at; at = strchr(at + 1, '"')) {
        if (is_inside && at[1] == '"')
            at++;
        else
            is_inside = !is_inside && (at == text || at[-1] == separator);
    }
    return is_inside;
}

/* Between tabs, databases write a stray quote as it stands, so there it opens nothing. */
static bool read_line(void *context, struct line *line)
{
    struct reader *reader = context;
    if (line->number <= reader->layout.header_line)
        return true;
    bool was_open = reader->open_row.length > 0;
    bool may_quote = strchr(",;", reader->layout.separator) && (was_open || *line->text != '#');
    bool is_open = may_quote && ends_inside_quotes(line->text, reader->layout.separator, was_open);
    if (!was_open && !is_open)
        return read_row(reader, line);
    if (!was_open)
        reader->open_row_line = line->number;
    text_separate(&reader->open_row, " ");
    text_add(&reader->open_row, line->text);
    if (is_open)
        return true;
    struct line row = {reader->open_row.data, reader->open_row.length, reader->open_row_line,
                       line->ended};
    bool ok = read_row(reader, &row);
    text_truncate(&reader->open_row, 0);
    return ok;
}

static bool read_edge_table(struct model_builder *builder)
{
    struct reader reader = {.builder = builder};
    if (!find_layout(builder->input, &reader.layout) || reader.layout.lacks_signs)
        return builder_failure(builder, MAX(reader.layout.header_line, 1),
                               "the header must name the source, target and sign of an edge; add "
                               "the column or its heading");
    bool ok = read_lines(builder, read_line, &reader);
    if (ok && reader.open_row.length > 0)
        ok = builder_failure(builder, reader.open_row_line,
                             "a quote is never closed; close it, or see if the file is cut off");
    text_free(&reader.open_row);
    cells_free(&reader.cells);
    return report_skipped_lines(builder, &reader.skipped, ok) && dissolve_and_gates(builder);
}

const struct model_format edge_table_format = {"edges", score_edge_table, read_edge_table};
