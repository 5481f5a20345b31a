#include "data/tables/side_table.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/output.h"
#include "data/tables/sheet.h"

#define HELD_ROWS 1000
#define HELD_BYTES (4 * MEBIBYTE) /* but at least a header and one row */
#define JUDGED_COLUMNS 2000

struct reader {
    struct side_table *table;
    int rows;
    long long bytes;
    bool is_planned;
};

static bool is_row(const struct side_table *table, const struct line *line)
{
    return line->number > table->header.number && !is_blank_line(line->text) &&
           !is_comment_line(line->text);
}

/* A list typed by hand may have "TP53=0". */
static char separator_of_row(const char *text)
{
    char separator = likely_separator(text);
    return (char)(separator == ' ' && strchr(text, '=') ? '=' : separator);
}

static bool plan_from_held(struct side_table *table)
{
    struct strings texts = {0};
    table->separator = table->header.separator;
    table->rows = NEW(struct cells, table->line_count);
    for (int i = 0; i < table->line_count; i++) {
        if (!is_row(table, &table->lines[i]))
            continue;
        if (!table->separator)
            table->separator = separator_of_row(table->lines[i].text);
        strings_add(&texts, table->lines[i].text);
        cells_split(&table->rows[table->row_count++], texts.items[texts.count - 1],
                    table->separator);
    }
    bool ok = table->plan(table->context);
    while (table->row_count > 0)
        cells_free(&table->rows[--table->row_count]);
    free(table->rows);
    table->rows = NULL;
    strings_free(&texts);
    return ok;
}

static bool release_held(struct reader *reader)
{
    struct side_table *table = reader->table;
    reader->is_planned = true;
    table->header = header_line_find(table->lines, table->line_count, table->judge, table->context);
    header_line_allow_row_names(&table->header, table->lines, table->line_count,
                                table->has_named_rows);
    bool ok = plan_from_held(table);
    for (int i = 0; ok && i < table->line_count; i++)
        ok = !is_row(table, &table->lines[i]) || table->take_row(table->context, &table->lines[i]);
    return ok;
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    struct side_table *table = reader->table;
    if (reader->is_planned)
        return !is_row(table, line) || table->take_row(table->context, line);
    bool is_comment = is_comment_line(line->text);
    /* A VCF may list a million contigs above its header. */
    bool states_separator =
        line->number == 1 && starts_with(line->text, "sep=") && line->length == 5;
    if (is_blank_line(line->text) || states_separator ||
        (starts_with(line->text, "##contig") || (is_comment && reader->bytes > HELD_BYTES)))
        return true;
    struct line held = *line;
    held.text = xstrdup(line->text);
    PUSH(table->lines, table->line_count, table->line_capacity, held);
    reader->bytes += (long long)(line->length + sizeof held);
    reader->rows += !is_comment;
    bool is_enough = reader->rows == HELD_ROWS || (reader->bytes > HELD_BYTES && reader->rows > 1);
    return !is_enough || release_held(reader);
}

bool side_table_read(struct side_table *table, struct error *error)
{
    struct reader reader = {.table = table};
    struct sheet sheet = {table->path, NULL, table->progress, take_line, .context = &reader};
    table->header.position = -1;
    bool ok = sheet_read(&sheet, error) && (reader.is_planned || release_held(&reader));
    table->assumed_windows = sheet.assumed_windows;
    strings_free(&sheet.names);
    while (table->line_count > 0)
        free(table->lines[--table->line_count].text);
    free(table->lines);
    table->lines = NULL;
    return ok;
}

void side_table_free(struct side_table *table)
{
    header_line_free(&table->header);
    cells_free(&table->cells);
}

void side_table_split(struct side_table *table, struct line *line, int width)
{
    struct cells *cells = &table->cells;
    cells->count = 0;
    for (char *rest = line->text; rest && cells->count < MIN(width, LIMIT_COLUMNS);)
        PUSH(cells->items, cells->count, cells->capacity, cell_next(&rest, table->separator));
}

bool side_table_refuse_short(const struct side_table *table, const struct line *line,
                             struct error *error)
{
    return failure_at(error, table->path, line->number,
                      "has only %d cell%s; if the file was cut off, copy it again",
                      table->cells.count, plural(table->cells.count));
}

const char *side_table_cell(const struct side_table *table, int column)
{
    return cell_unguarded(cell_at_or_empty(&table->cells, column));
}

const char *side_table_heading(const struct side_table *table, int column)
{
    return cell_unguarded(cell_at_or_empty(&table->header.cells, column));
}

int side_table_width(const struct side_table *table)
{
    int width = table->header.cells.count;
    for (int row = 0; row < table->row_count; row++)
        width = MAX(width, table->rows[row].count);
    return MIN(width, JUDGED_COLUMNS);
}

int side_table_count(const struct side_table *table, int column, cell_test *test)
{
    int count = 0;
    for (int row = 0; row < table->row_count; row++) {
        const char *cell = cell_unguarded(cell_at_or_empty(&table->rows[row], column));
        count += *cell && test(table->context, cell);
    }
    return count;
}

int side_table_column(const struct side_table *table, cell_test *test, const enum heading *kinds,
                      const bool *taken)
{
    int width = side_table_width(table), *counts = NEW(int, width), fullest = -1, most = 0;
    for (int column = 0; column < width; column++) {
        counts[column] = taken && taken[column] ? -1 : side_table_count(table, column, test);
        if (counts[column] > most) {
            most = counts[column];
            fullest = column;
        }
    }
    int headed = -1, best_rank = 0;
    for (int column = 0; column < width; column++) {
        int rank = heading_rank(side_table_heading(table, column), kinds);
        if (rank >= 0 && 2 * counts[column] >= most && (headed < 0 || rank < best_rank)) {
            headed = column;
            best_rank = rank;
        }
    }
    free(counts);
    return headed >= 0 ? headed : fullest;
}
