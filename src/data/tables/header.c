#include "data/tables/header.h"

#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"
#include "data/tables/layout.h"

#define MOST_TITLE_ROWS 20
#define KEY_COLUMNS 3 /* where a row's name is looked for, before roles are known */
#define LOWER_CASE "abcdefghijklmnopqrstuvwxyz"

/* R leaves out the heading of the row names, and others write one heading too many. */
static bool find_shift(const struct table_layout *layout, const struct table_parse *parse,
                       const struct preview_row *header, int *shift)
{
    const struct cells *cells = &header->cells;
    int filled = cells_filled(cells), data_cells = preview_usual_width(parse->preview);
    bool first_is_named = names_rows(heading_kind(cells->items[0]));
    bool first_is_empty = !*cells->items[0];
    bool ends_in_blanks = filled < layout->width && cells->count >= layout->width;
    bool first_heads_keys = first_is_named && !is_numeric(layout, 0) && is_numeric(layout, 1);
    bool names_keys_twice = first_is_named && names_rows(heading_kind(cell_at_or_empty(cells, 1)));
    *shift = 0;
    if (parse->is_workbook || (ends_in_blanks && (first_is_named || first_is_empty)))
        return true;
    if (filled == layout->width - 1 && !first_heads_keys)
        *shift = 1;
    else if (filled == data_cells + 1 && (first_is_empty || names_keys_twice))
        *shift = -1;
    else if (filled == data_cells + 1 && layout->separator != ' ')
        strings_addf(parse->warnings,
                     "line %ld has one heading too many; the last, '%.40s', is ignored",
                     header->line.number, cells->items[filled - 1]);
    else if (filled < layout->width || filled > data_cells)
        return survey_failure(parse, header->line.number,
                              "the header has %d cells but the rows have %d; quote cells that hold "
                              "the separator, or give --header",
                              filled, filled < layout->width ? layout->width : data_cells);
    return true;
}

/* Gives each column its name and kind. `header` may be NULL. */
static bool layout_name_columns(struct table_layout *layout, const struct table_parse *parse,
                                const struct preview_row *header)
{
    int shift = 0;
    if (header && !find_shift(layout, parse, header, &shift))
        return false;
    if (header) { /* A column without any value still counts if it has a heading. */
        int width = cells_filled(&header->cells) + shift;
        if (!parse->is_workbook)
            width = MIN(width, preview_usual_width(parse->preview));
        layout->columns =
            xrealloc(layout->columns, (size_t)MAX(width, layout->width), sizeof(struct column));
        while (layout->width < width)
            layout->columns[layout->width++] = (struct column){0};
        layout->header_line = header->line.number;
    }
    for (int i = 0; i < layout->width; i++) {
        const char *name = header ? cell_at_or_empty(&header->cells, i - shift) : "";
        layout->columns[i].name = utf8_make_printable(xstrdup(cell_unguarded(name)));
        layout->columns[i].kind = heading_kind(name);
    }
    static const char *const remarks[] = {", one cell too long", "", ", one cell short"};
    if (header)
        strings_addf(parse->guesses, "header: line %ld%s (--header)", layout->header_line,
                     remarks[shift + 1]);
    else
        strings_add(parse->guesses, "header: none (--header)");
    return true;
}

/* The first column that any row fills: a sheet's table need not start at its edge. */
static int left_margin(const struct table_layout *layout)
{
    int column = 0;
    while (column < layout->width - 1 && !layout->columns[column].numbers &&
           !layout->columns[column].texts)
        column++;
    return column;
}

static int count_in_values(const struct table_layout *layout, const struct preview_row *row,
                           enum cell_kind kind)
{
    int count = 0, keys = layout->width == 2 ? -1 : left_margin(layout);
    for (int column = 0; column < MIN(layout->width, row->cells.count); column++)
        count += column != keys && is_numeric(layout, column) && row->kinds[column] == kind;
    return count;
}

static bool names_a_node(const struct table_parse *parse, const struct table_layout *layout,
                         const struct preview_row *row)
{
    int margin = left_margin(layout);
    for (int column = margin; column < MIN(margin + KEY_COLUMNS, layout->width); column++)
        if (layout->columns[column].texts && !is_numeric(layout, column) &&
            matcher_knows(parse->matcher, cell_at_or_empty(&row->cells, column), false))
            return true;
    return false;
}

static bool is_whole_number(const char *cell)
{
    int number;
    return parse_count(cell, &number);
}

static bool only_whole_numbers(const struct preview_row *row)
{
    for (int column = 1; column < row->cells.count; column++)
        if (row->kinds[column] == CELL_NUMBER && !is_whole_number(row->cells.items[column]))
            return false;
    return true;
}

static bool numbers_rise(const struct preview_row *row, int margin)
{
    double last = -INFINITY;
    for (int column = margin + 1; column < cells_filled(&row->cells); column++) {
        double value = number_guess(row->cells.items[column]);
        if (isnan(value) || value < last)
            return false;
        last = value;
    }
    return row->numbers >= 2 && last > number_guess(cell_at_or_empty(&row->cells, margin + 1));
}

/* "Target" or "Hours", above names that are all in capitals or hold a digit. */
static bool is_word_above_symbols(const struct preview *preview, int position, int margin)
{
    for (int i = position; i < preview->count; i++) {
        const char *name = cell_at_or_empty(&preview->rows[i].cells, margin);
        bool is_word = strpbrk(name, LOWER_CASE) && !strpbrk(name, "0123456789");
        if (preview->rows[i].numbers && is_word != (i == position))
            return false;
    }
    return true;
}

/* Times or doses: they rise, and what stands beside them is no gene. */
static bool is_series(const struct preview *preview, int position, int margin)
{
    const struct preview_row *row = &preview->rows[position];
    const char *first = cell_at_or_empty(&row->cells, margin);
    bool is_label = is_one_of(first, "target|protein|analyte|marker|transcript") ||
                    heading_hints(first) & HINT_CONDITION;
    return is_label ||
           (numbers_rise(row, margin) && is_word_above_symbols(preview, position, margin));
}

/* Samples may be called 1, 2, 3, and genes by their Entrez ids. */
static bool is_numeric_header(const struct table_parse *parse, const struct table_layout *layout,
                              int position)
{
    const struct preview *preview = parse->preview;
    const struct preview_row *row = &preview->rows[position];
    const char *first = cell_at_or_empty(&row->cells, left_margin(layout));
    if (position + 1 == preview->count || names_a_node(parse, layout, row))
        return false;
    if (!*first || count_in_values(layout, row, CELL_TEXT) > 0)
        return true;
    bool has_one_name = row->numbers == cells_filled(&row->cells) - left_margin(layout) - 1;
    if (has_one_name && is_series(preview, position, left_margin(layout)))
        return true;
    return only_whole_numbers(row) && row->numbers >= 3 &&
           (row->cells.count == layout->width - 1 || !only_whole_numbers(row + 1));
}

/* What a row offers as headings for the columns after the first. */
struct heading_counts {
    int needed; /* columns of numbers */
    int filled; /* those of them that it names */
    int distinct;
};

static struct heading_counts headings_offered(const struct table_layout *layout,
                                              const struct preview_row *row, int shift)
{
    struct heading_counts offer = {0};
    struct index seen = {0};
    for (int column = left_margin(layout) + 1; column < layout->width; column++) {
        const char *cell = cell_at_or_empty(&row->cells, column - shift);
        offer.needed += is_numeric(layout, column);
        offer.filled += is_numeric(layout, column) && *cell;
        if (*cell && index_get(&seen, cell) < 0)
            index_add(&seen, cell, column);
    }
    offer.distinct = seen.count;
    index_free(&seen);
    return offer;
}

/* How well a row above the data would serve as their header; 0 for a title. */
static int header_score(const struct table_layout *layout, const struct preview_row *row)
{
    bool is_short = row->cells.count == layout->width - 1;
    struct heading_counts offer = headings_offered(layout, row, is_short);
    const char *corner = cell_at_or_empty(&row->cells, left_margin(layout));
    bool corner_is_known =
        names_rows(heading_kind(corner)) || heading_kind(corner) == HEADING_MEASURE;
    if (offer.filled * 2 < offer.needed || (offer.distinct == 0 && !corner_is_known))
        return 0;

    int score = 1 + 2 * offer.distinct; /* A row of labels repeats itself, and names do not. */
    if (corner_is_known || !*corner)
        score += 2;
    if (!is_short && cells_filled(&row->cells) <= layout->width)
        score++;
    return score;
}

/* The first row above any node's that starts with a word such as "gene", or -1. Whatever stands
 * above that is a title, even if it holds a date or a count. */
static int find_named_row(const struct table_layout *layout, const struct table_parse *parse)
{
    const struct preview *preview = parse->preview;
    for (int i = 0; i < MIN(preview->count - 1, MOST_TITLE_ROWS); i++) {
        const struct preview_row *row = &preview->rows[i];
        if (names_a_node(parse, layout, row))
            break;
        if (names_rows(heading_kind(cell_at_or_empty(&row->cells, left_margin(layout)))))
            return i;
    }
    return -1;
}

static bool starts_data(const struct table_layout *layout, const struct table_parse *parse,
                        int position, int named_row, bool has_header)
{
    const struct preview_row *row = &parse->preview->rows[position];
    int numbers = count_in_values(layout, row, CELL_NUMBER);
    int texts = count_in_values(layout, row, CELL_TEXT);
    bool lists_genes = !has_header && !numbers && (texts > 1 || row->cells.count < layout->width);
    if (names_a_node(parse, layout, row) && !lists_genes)
        return true;
    if (position <= named_row || numbers <= texts || row->cells.count < layout->width - 1)
        return false;
    return has_header || !is_numeric_header(parse, layout, position);
}

/* Sets first_row, and returns the header or NULL. */
static const struct preview_row *guess_header(struct table_layout *layout,
                                              const struct table_parse *parse)
{
    const struct preview *preview = parse->preview;
    const struct preview_row *header = NULL;
    int best = 0, named_row = find_named_row(layout, parse);
    while (layout->first_row < preview->count &&
           !starts_data(layout, parse, layout->first_row, named_row, header != NULL)) {
        const struct preview_row *row = &preview->rows[layout->first_row++];
        int score = header_score(layout, row);
        if (score > best) {
            best = score;
            header = row;
        }
    }
    if (!header && preview->comment.cells.count == layout->width && !preview->comment.numbers)
        header = &preview->comment;
    return header;
}

static bool take_stated_header(struct table_layout *layout, const struct table_parse *parse,
                               const struct preview_row **header)
{
    const struct preview *preview = parse->preview;
    const char *stated = parse->options->header;
    int line = 0;
    if (!is_one_of(stated, "none") && !parse_count(stated, &line))
        return failure(parse->error, "--header takes a line number or 'none', not '%s'", stated);
    *header = line && preview->comment.line.number == line ? &preview->comment : NULL;
    for (; layout->first_row < preview->count; layout->first_row++) {
        const struct preview_row *row = &preview->rows[layout->first_row];
        if (row->line.number == line)
            *header = row;
        else if (row->line.number > line && (row->numbers || names_a_node(parse, layout, row)))
            break;
    }
    return *header || line == 0 ||
           survey_failure(parse, line,
                          "is blank, a comment or too far down to be the header; "
                          "give --header another line");
}

/* Rows of a workbook stop at their last value, so there the widest counts. */
static int data_width(const struct table_parse *parse)
{
    const struct preview *preview = parse->preview;
    int usual = preview_usual_width(preview), width = 0;
    for (int i = 0; i < preview->count; i++) {
        const struct preview_row *row = &preview->rows[i];
        if (row->numbers && (parse->is_workbook || row->cells.count == usual))
            width = MAX(width, cells_filled(&row->cells));
    }
    return width;
}

static bool without_numbers(const struct table_parse *parse)
{
    const struct preview *preview = parse->preview;
    if (preview->count == 0)
        return survey_failure(parse, 0, "holds only comments; check that it is the right file");
    if (preview->count == 1)
        return survey_failure(parse, preview->rows[0].line.number,
                              "the table is empty: it has a header but no rows; see if the file "
                              "is cut off");
    const struct line *last = &preview->rows[preview->count - 1].line;
    return survey_failure(parse, last->number,
                          "found no column of numbers beside the names, as in '%.40s'; check the "
                          "file%s",
                          last->text, parse->is_workbook ? "" : ", or give --separator");
}

bool layout_find_header(struct table_layout *layout, const struct table_parse *parse)
{
    layout->width = data_width(parse);
    if (layout->width < 2)
        return without_numbers(parse);
    if (layout->width > LIMIT_COLUMNS)
        return survey_failure(parse, 0, "is past the limit of %d columns; split it", LIMIT_COLUMNS);
    layout->columns = NEW(struct column, layout->width);
    layout_count_kinds(layout, parse->preview);

    const struct preview_row *header = NULL;
    if (!parse->options->header)
        header = guess_header(layout, parse);
    else if (!take_stated_header(layout, parse, &header))
        return false;
    if (layout->first_row == parse->preview->count)
        return without_numbers(parse);
    layout_count_kinds(layout, parse->preview);
    if (!layout_name_columns(layout, parse, header))
        return false;
    layout_describe_columns(layout, parse);
    return true;
}
