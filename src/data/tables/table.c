#include "data/tables/table.h"

#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"
#include "data/genes/gene_key.h"

static bool check_size(const struct table *table, long line)
{
    const struct expression *expression = table->survey.expression;
    long long rows = MAX(expression->row_count, expression->node_count);
    return rows * expression->samples.count <= LIMIT_KEPT_VALUES ||
           survey_failure(&table->survey, line,
                          "is past the limit of %lld values for the model; keep fewer samples",
                          LIMIT_KEPT_VALUES);
}

/* Counts a gene and, for the matching screen, lists it by its most telling name. */
static void note_gene(struct table *table, const char *key, const char *symbol, bool entrez)
{
    if (table->gene_count++ < 4) {
        strings_addf(&table->first_keys, "%.30s", key);
        table->first_is_entrez = entrez;
    }
    struct strings *keys = &table->survey.expression->keys;
    if (!table->request->with_keys || keys->count == LIMIT_GENE_NAMES)
        return;
    if (table->genes) {
        struct text id = {0};
        gene_id_normalize(symbol, entrez, &id);
        const char *known = gene_table_symbol(table->genes, id.data);
        symbol = known ? known : symbol;
        text_free(&id);
    }
    if (*symbol && index_get(&table->listed, symbol) < 0) {
        index_add(&table->listed, symbol, keys->count);
        strings_addf(keys, "%s", symbol);
    }
}

/* Gives the matcher's hits a new row, unless every one of those nodes has a better match. */
static struct expression_row *keep_row(struct table *table, char *key, long line)
{
    struct expression *expression = table->survey.expression;
    if (!matcher_claim(table->survey.matcher, expression->matches, expression->row_count)) {
        free(key);
        return NULL;
    }
    PUSH(expression->rows, expression->row_count, expression->row_capacity,
         (struct expression_row){utf8_make_printable(key), line,
                                 NEW(double, expression->samples.count)});
    return &expression->rows[expression->row_count - 1];
}

bool table_start(struct table *table)
{
    const struct layout *layout = &table->layout;
    struct expression *expression = table->survey.expression;
    for (int i = 0; i < layout->width; i++) {
        const char *name = layout->columns[i].name;
        if (layout->columns[i].role != COLUMN_VALUE)
            continue;
        if (!layout->samples_in_rows && *name) {
            strings_add(&expression->samples, name);
        } else if (!layout->samples_in_rows) {
            strings_addf(&expression->samples, "column%d", i + 1);
        } else if (!is_summary_key(name) && !is_twin_key(name)) {
            note_gene(table, name, name, layout->entrez_header);
            if (!matcher_try(table->survey.matcher, name, layout->entrez_header) ||
                !keep_row(table, xstrdup(name), layout->header_line))
                continue;
            RESERVE(table->sources, table->source_capacity, expression->row_count);
            table->sources[expression->row_count - 1] = i;
        }
    }
    if (table->request->with_totals)
        expression->totals = NEW(double, expression->samples.count);
    return check_size(table, layout->header_line);
}

/* Cuts cells off *rest until there are `count`, so that an unwanted row costs only its keys. */
static void split_up_to(struct table *table, char **rest, int count)
{
    struct cells *cells = &table->cells;
    while (*rest && cells->count < count)
        PUSH(cells->items, cells->count, cells->capacity, cell_next(rest, table->layout.separator));
}

static bool check_cell_count(const struct table *table, const struct line *line)
{
    const struct layout *layout = &table->layout;
    int count = table->cells.count, filled = cells_filled(&table->cells);
    if (!line->ended && count < layout->required)
        return survey_failure(&table->survey, line->number,
                              "is cut off: its last line has %d of %d cells; download or copy it "
                              "again, or remove that line",
                              count, layout->width);
    bool is_short = count < layout->required && filled > layout->last_key + 1;
    if (filled > layout->width || (is_short && !table->survey.is_workbook))
        return survey_failure(&table->survey, line->number,
                              "has %d cells, where the other rows have %d; write NA for a missing "
                              "value, and quote a cell that holds the separator",
                              is_short ? count : filled, layout->width);
    return true;
}

static bool read_value(struct table *table, const struct line *line, int column, double *value)
{
    return decimals_read(&table->decimals, &table->survey, cell_at_or_empty(&table->cells, column),
                         line->number, column, value);
}

/* A footnote or a repeated header, as opposed to a row with a faulty cell. */
static bool lacks_values(const struct table *table)
{
    for (int i = 0; i < MIN(table->layout.width, table->cells.count); i++)
        if (table->layout.columns[i].role == COLUMN_VALUE &&
            number_read(table->cells.items[i]).kind == CELL_NUMBER)
            return false;
    return true;
}

static void warn_if_unended(const struct table *table, const struct line *line)
{
    if (!line->ended)
        strings_addf(&table->survey.expression->warnings,
                     "line %ld has no line end; if the file was cut off, its last value is wrong",
                     line->number);
}

/* Matches all of a row's keys. Returns the kept row, or NULL. */
static struct expression_row *match_gene(struct table *table, long line)
{
    const struct layout *layout = &table->layout;
    const char *key = NULL, *matched = NULL, *symbol = NULL;
    bool entrez = false;
    for (int i = layout->first_key; i <= layout->last_key; i++) {
        const struct column *column = &layout->columns[i];
        const char *cell = cell_at_or_empty(&table->cells, i);
        if (column->role != COLUMN_KEY || !*cell)
            continue;
        if (matcher_try(table->survey.matcher, cell, column->entrez) && !matched)
            matched = cell;
        if (!key) {
            key = symbol = cell;
            entrez = column->entrez;
        } else if (column->kind == HEADING_SYMBOL ||
                   (column->kind == HEADING_LABEL && !strchr(cell, ' '))) {
            symbol = cell;
        }
    }
    if (key)
        note_gene(table, key, symbol, entrez);
    if (!matched)
        return NULL;
    return keep_row(table, matched == key ? xstrdup(key) : string_format("%s (%s)", key, matched),
                    line);
}

static bool take_gene(struct table *table, const struct line *line, char *rest)
{
    const struct layout *layout = &table->layout;
    struct expression *expression = table->survey.expression;
    const char *key = cell_at_or_empty(&table->cells, layout->first_key);
    bool is_gene = !is_summary_key(key) && !is_twin_key(key);
    struct expression_row *row = is_gene ? match_gene(table, line->number) : NULL;
    bool is_summed = is_gene && expression->totals;
    if (!row && !is_summed && line->ended)
        return true;

    split_up_to(table, &rest, LIMIT_COLUMNS + 1);
    if (!row && line->ended && lacks_values(table))
        return true;
    if (!check_cell_count(table, line) || !check_size(table, line->number))
        return false;
    if (row)
        warn_if_unended(table, line);
    for (int i = 0, sample = 0; (row || is_summed) && i < layout->width; i++) {
        double value;
        if (layout->columns[i].role != COLUMN_VALUE)
            continue;
        if (!read_value(table, line, i, &value))
            return false;
        if (row)
            row->values[sample] = value;
        if (is_summed && !isnan(value))
            expression->totals[sample] += value;
        sample++;
    }
    return true;
}

static void make_room_for_sample(struct table *table)
{
    struct expression *expression = table->survey.expression;
    if (expression->samples.count <= table->sample_capacity)
        return;
    size_t capacity = (size_t)(table->sample_capacity = expression->samples.capacity);
    for (int i = 0; i < expression->row_count; i++)
        expression->rows[i].values = xrealloc(expression->rows[i].values, capacity, sizeof(double));
    if (expression->totals)
        expression->totals = xrealloc(expression->totals, capacity, sizeof(double));
}

static bool sum_sample(struct table *table, const struct line *line, double *total)
{
    *total = 0;
    for (int i = 0; i < table->layout.width; i++) {
        const struct column *column = &table->layout.columns[i];
        double value;
        if (column->role != COLUMN_VALUE || is_summary_key(column->name))
            continue;
        if (!read_value(table, line, i, &value))
            return false;
        *total += isnan(value) ? 0 : value;
    }
    return true;
}

static bool take_sample(struct table *table, const struct line *line, char *rest)
{
    struct expression *expression = table->survey.expression;
    split_up_to(table, &rest, LIMIT_COLUMNS + 1);
    if (cells_filled(&table->cells) <= 1 && table->cells.count < table->layout.width && line->ended)
        return true; /* a footnote */
    if (!check_cell_count(table, line))
        return false;
    warn_if_unended(table, line);

    const char *name = cell_unguarded(cell_at_or_empty(&table->cells, table->layout.first_key));
    if (is_summary_key(name)) {
        strings_addf(&expression->warnings, "line %ld (%.40s) is taken for a summary, not a sample",
                     line->number, name);
        return true;
    }
    table->key_hits += matcher_knows(table->survey.matcher, name, false);
    int sample = expression->samples.count;
    if (*name)
        strings_addf(&expression->samples, "%s", name);
    else
        strings_addf(&expression->samples, "line%ld", line->number);
    if (!check_size(table, line->number))
        return false;
    make_room_for_sample(table);
    for (int i = 0; i < expression->row_count; i++)
        if (!read_value(table, line, table->sources[i], &expression->rows[i].values[sample]))
            return false;
    return !expression->totals || sum_sample(table, line, &expression->totals[sample]);
}

bool table_take_row(struct table *table, struct line *line)
{
    char *rest = line->text;
    table->cells.count = 0;
    split_up_to(table, &rest, table->layout.last_key + 1);
    return (table->layout.samples_in_rows ? take_sample : take_gene)(table, line, rest);
}

void table_free(struct table *table)
{
    layout_free(&table->layout);
    cells_free(&table->cells);
    free(table->sources);
    strings_free(&table->first_keys);
    index_free(&table->listed);
}
