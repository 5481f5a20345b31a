/* Tells a table's header from its titles, label rows and data. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"
#include "data/tables/layout.h"

#define MOST_TITLE_ROWS 20
#define KEY_COLUMNS 3 /* where a row's name is looked for, before roles are known */

static void count_kinds(struct layout *layout, const struct preview *preview, int first_row)
{
    for (int column = 0; column < layout->width; column++)
        layout->columns[column].numbers = layout->columns[column].texts = 0;
    for (int i = first_row; i < preview->count; i++) {
        const struct preview_row *row = &preview->rows[i];
        for (int column = 0; row->numbers && column < MIN(layout->width, row->cells.count);
             column++) {
            layout->columns[column].numbers += row->kinds[column] == CELL_NUMBER;
            layout->columns[column].texts += row->kinds[column] == CELL_TEXT;
        }
    }
}

static bool is_numeric(const struct layout *layout, int column)
{
    return layout->columns[column].numbers > layout->columns[column].texts;
}

/* The first column that any row fills: a sheet's table need not start at its edge. */
static int left_margin(const struct layout *layout)
{
    int column = 0;
    while (column < layout->width - 1 && !layout->columns[column].numbers &&
           !layout->columns[column].texts)
        column++;
    return column;
}

static int count_in_values(const struct layout *layout, const struct preview_row *row,
                           enum cell_kind kind)
{
    int count = 0;
    for (int column = 0; column < MIN(layout->width, row->cells.count); column++)
        count += is_numeric(layout, column) && row->kinds[column] == kind &&
                 (column != left_margin(layout) || layout->width == 2);
    return count;
}

static bool names_a_node(const struct survey *survey, const struct layout *layout,
                         const struct preview_row *row)
{
    int margin = left_margin(layout);
    for (int column = margin; column < MIN(margin + KEY_COLUMNS, layout->width); column++)
        if (!is_numeric(layout, column) &&
            matcher_knows(survey->matcher, cell_at_or_empty(&row->cells, column), false))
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

/* Samples may be called 1, 2, 3, and genes by their Entrez ids. */
static bool is_numeric_header(const struct survey *survey, const struct layout *layout,
                              int position)
{
    const struct preview *preview = survey->preview;
    const struct preview_row *row = &preview->rows[position];
    const char *first = cell_at_or_empty(&row->cells, left_margin(layout));
    if (position + 1 == preview->count || names_a_node(survey, layout, row))
        return false;
    if (!*first || count_in_values(layout, row, CELL_TEXT) > 0)
        return true;
    return only_whole_numbers(row) && row->numbers >= 3 &&
           (row->cells.count == layout->width - 1 || !only_whole_numbers(row + 1));
}

/* How well a row above the data would serve as their header; 0 for a title. */
static int header_score(const struct layout *layout, const struct preview_row *row)
{
    struct index seen = {0};
    int filled = 0, values = 0, margin = left_margin(layout);
    for (int column = 0; column < layout->width; column++)
        values += is_numeric(layout, column) && column != margin;
    int shift = row->cells.count == layout->width - 1;
    for (int column = margin + 1; column < layout->width; column++) {
        const char *cell = cell_at_or_empty(&row->cells, column - shift);
        filled += *cell && is_numeric(layout, column);
        if (*cell && index_get(&seen, cell) < 0)
            index_add(&seen, cell, column);
    }
    int distinct = seen.count;
    index_free(&seen);
    const char *first = cell_at_or_empty(&row->cells, margin);
    bool is_named = names_rows(heading_kind(first)) || heading_kind(first) == HEADING_MEASURE;
    if (filled * 2 < values || (distinct == 0 && !is_named))
        return 0;
    bool fits = cells_filled(&row->cells) <= layout->width;
    return 1 + (is_named || !*first ? 2 : 0) + (fits && !shift) + 2 * distinct;
}

/* The first row above any node's that starts with a word such as "gene", or -1. Whatever stands
 * above that is a title, even if it holds a date or a count. */
static int find_named_row(const struct layout *layout, const struct survey *survey)
{
    const struct preview *preview = survey->preview;
    for (int i = 0; i < MIN(preview->count - 1, MOST_TITLE_ROWS); i++) {
        const struct preview_row *row = &preview->rows[i];
        if (names_a_node(survey, layout, row))
            break;
        if (names_rows(heading_kind(cell_at_or_empty(&row->cells, left_margin(layout)))))
            return i;
    }
    return -1;
}

/* Sets first_row, and returns the header or NULL. */
static const struct preview_row *guess_header(struct layout *layout, const struct survey *survey)
{
    const struct preview *preview = survey->preview;
    const struct preview_row *header = NULL;
    int best = 0, named_row = find_named_row(layout, survey);
    for (int *i = &layout->first_row; *i < preview->count; ++*i) {
        const struct preview_row *row = &preview->rows[*i];
        int numbers = count_in_values(layout, row, CELL_NUMBER);
        int texts = count_in_values(layout, row, CELL_TEXT);
        bool is_full = row->cells.count >= layout->width - 1;
        bool heads_genes = !header && !numbers && (texts > 1 || row->cells.count < layout->width);
        if (names_a_node(survey, layout, row) && !heads_genes)
            break;
        if (*i > named_row && numbers > texts && is_full &&
            (header || !is_numeric_header(survey, layout, *i)))
            break;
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

static bool take_stated_header(struct layout *layout, const struct survey *survey,
                               const struct preview_row **header)
{
    const struct preview *preview = survey->preview;
    const char *stated = survey->options->header;
    int line = 0;
    if (!is_one_of(stated, "none") && !parse_count(stated, &line))
        return failure(survey->error, "--header takes a line number or 'none', not '%s'", stated);
    *header = line && preview->comment.line.number == line ? &preview->comment : NULL;
    for (int *i = &layout->first_row; *i < preview->count; ++*i) {
        const struct preview_row *row = &preview->rows[*i];
        if (row->line.number == line)
            *header = row;
        else if (row->line.number > line && (row->numbers || names_a_node(survey, layout, row)))
            break;
    }
    return *header || line == 0 ||
           survey_failure(survey, line,
                          "is blank, a comment or too far down to be the header; "
                          "give --header another line");
}

/* R leaves out the heading of the row names, and others write one heading too many. */
static bool find_shift(const struct layout *layout, const struct survey *survey,
                       const struct preview_row *header, int *shift)
{
    const struct cells *cells = &header->cells;
    int filled = cells_filled(cells), data_cells = preview_usual_width(survey->preview);
    bool first_is_named = names_rows(heading_kind(cells->items[0]));
    *shift = 0;
    if (survey->is_workbook || (filled < layout->width && cells->count >= layout->width &&
                                (first_is_named || !*cells->items[0])))
        return true;
    if (filled == layout->width - 1 &&
        !(first_is_named && is_numeric(layout, 1) && !is_numeric(layout, 0)))
        *shift = 1;
    else if (filled == data_cells + 1 &&
             (!*cells->items[0] || (first_is_named && names_rows(heading_kind(cells->items[1])))))
        *shift = -1;
    else if (filled == data_cells + 1 && layout->separator != ' ')
        strings_addf(&survey->expression->warnings,
                     "line %ld has one heading too many; the last, '%.40s', is ignored",
                     header->line.number, cells->items[filled - 1]);
    else if (filled < layout->width || filled > data_cells)
        return survey_failure(survey, header->line.number,
                              "the header has %d cells but the rows have %d; quote cells that hold "
                              "the separator, or give --separator or --header",
                              filled, filled < layout->width ? layout->width : data_cells);
    return true;
}

static bool name_columns(struct layout *layout, const struct survey *survey,
                         const struct preview_row *header)
{
    int shift = 0;
    if (header && !find_shift(layout, survey, header, &shift))
        return false;
    if (header) { /* A column without any value still counts if it has a heading. */
        int width = cells_filled(&header->cells) + shift;
        if (!survey->is_workbook)
            width = MIN(width, preview_usual_width(survey->preview));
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
    if (header)
        strings_addf(&survey->expression->guesses, "header: line %ld%s (--header)",
                     layout->header_line,
                     shift > 0   ? ", one cell short"
                     : shift < 0 ? ", one cell too long"
                                 : "");
    else
        strings_add(&survey->expression->guesses, "header: none (--header)");
    return true;
}

/* Rows of a workbook stop at their last value, so there the widest counts. */
static int data_width(const struct survey *survey)
{
    const struct preview *preview = survey->preview;
    int usual = preview_usual_width(preview), width = 0;
    for (int i = 0; i < preview->count; i++) {
        const struct preview_row *row = &preview->rows[i];
        if (row->numbers && (survey->is_workbook || row->cells.count == usual))
            width = MAX(width, cells_filled(&row->cells));
    }
    return width;
}

static bool without_numbers(const struct survey *survey)
{
    const struct preview *preview = survey->preview;
    if (preview->count == 0)
        return survey_failure(survey, 0, "holds only comments; check that it is the right file");
    if (preview->count == 1)
        return survey_failure(survey, preview->rows[0].line.number,
                              "the table is empty: it has a header but no rows; see if the file "
                              "is cut off");
    const struct line *last = &preview->rows[preview->count - 1].line;
    return survey_failure(survey, last->number,
                          "found no column of numbers beside the names, as in '%.40s'; check the "
                          "file, or give --separator",
                          last->text);
}

bool layout_find_header(struct layout *layout, const struct survey *survey)
{
    layout->width = data_width(survey);
    if (layout->width < 2)
        return without_numbers(survey);
    if (layout->width > LIMIT_COLUMNS)
        return survey_failure(survey, 0, "is past the limit of %d columns; split it",
                              LIMIT_COLUMNS);
    layout->columns = NEW(struct column, layout->width);
    count_kinds(layout, survey->preview, 0);

    const struct preview_row *header = NULL;
    if (!survey->options->header)
        header = guess_header(layout, survey);
    else if (!take_stated_header(layout, survey, &header))
        return false;
    if (layout->first_row == survey->preview->count)
        return without_numbers(survey);
    count_kinds(layout, survey->preview, layout->first_row);
    return name_columns(layout, survey, header);
}

void layout_free(struct layout *layout)
{
    for (int i = 0; layout->columns && i < layout->width; i++)
        free(layout->columns[i].name);
    free(layout->columns);
}
