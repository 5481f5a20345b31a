#include "data/tables/rows.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "data/genes/gene_key.h"

#define MOST_FILTERS 4

void table_prepare(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    decimals_init(&table->decimals, layout, &table->parse);
    long_detector_init(&table->detector, layout, &table->parse);
    for (int i = 0; i < layout->width; i++)
        table->store->expression->is_of_proteins |=
            (layout->columns[i].hints & (HINT_PROTEIN | HINT_ANTIBODY)) != 0;
    for (int i = 0; i < layout->width && table->filter_count < MOST_FILTERS; i++)
        if (layout->columns[i].hints & (HINT_DECOY | HINT_DEFAULT) && !layout->columns[i].numbers)
            PUSH(table->filters, table->filter_count, table->filter_capacity, i);
    int labels = layout->shape == SHAPE_LONG ? 2 : table->parse.is_one_sample;
    table->has_plain_labels = labels > 0 && layout->first_key == layout->last_key &&
                              layout->sample_columns.count == labels - 1 &&
                              MAX(layout->last_key, layout->last_label) == labels - 1 &&
                              layout->columns[layout->first_key].entrez && layout->antibody < 0 &&
                              layout->separator != ' ' && table->filter_count == 0 &&
                              !table->store->expression->totals;
}

void table_free(struct table *table)
{
    layout_free(&table->layout);
    long_detector_free(&table->detector);
    cells_free(&table->cells);
    text_free(&table->key);
    text_free(&table->sample);
    index_free(&table->samples);
    index_free(&table->loose_samples);
    free(table->filters);
    free(table->column_samples);
    free(table->sources);
}

/* Most cells have no quotes and nothing to trim, and are too short to repay a call of strcspn(). */
static inline char *cut_cell(char **rest, char separator)
{
    char *cell = *rest, *end = cell;
    while ((signed char)*end > '"' && *end != separator)
        end++;
    if (separator == ' ' || (*end && *end != separator))
        return cell_next(rest, separator);
    *rest = *end ? end + 1 : NULL;
    *end = '\0';
    return cell;
}

char *table_cut_one(struct table *table)
{
    return cut_cell(&table->rest, table->layout.separator);
}

void table_cut_up_to(struct table *table, int count)
{
    struct cells *cells = &table->cells;
    while (table->rest && cells->count < count)
        PUSH(cells->items, cells->count, cells->capacity,
             cut_cell(&table->rest, table->layout.separator));
}

void table_cut_all(struct table *table)
{
    table_cut_up_to(table, LIMIT_COLUMNS + 1);
}

void table_begin_row(struct table *table, struct line *line)
{
    table->line = line;
    table->rest = line->text;
    table->cells.count = 0;
    table_cut_up_to(table, MAX(table->layout.last_key, table->layout.antibody) + 1);
}

bool table_check_cell_count(const struct table *table)
{
    const struct table_layout *layout = &table->layout;
    int count = table->cells.count, filled = cells_filled(&table->cells);
    if (!table->line->ended && count < layout->required)
        return survey_failure(&table->parse, table->line->number,
                              "is cut off: its last line has %d of %d cells; download or copy it "
                              "again, or remove that line",
                              count, layout->width);
    bool is_short = count < layout->required && filled > layout->last_key + 1;
    if (filled > layout->width || (is_short && !table->parse.is_workbook))
        return survey_failure(&table->parse, table->line->number,
                              "has %d cells, where the other rows have %d; write NA for a missing "
                              "value, and quote a cell that holds the separator",
                              is_short ? count : filled, layout->width);
    return true;
}

void table_warn_if_unended(const struct table *table)
{
    if (!table->line->ended)
        strings_addf(table->parse.warnings,
                     "line %ld has no line end; if the file was cut off, its last value is wrong",
                     table->line->number);
}

/* A footnote or a repeated header, as opposed to a row with a faulty cell. */
bool table_lacks_values(const struct table *table)
{
    for (int i = 0; i < MIN(table->layout.width, table->cells.count); i++)
        if (table->layout.columns[i].role == COLUMN_VALUE &&
            number_read(table->cells.items[i]).kind == CELL_NUMBER)
            return false;
    return true;
}

bool table_read_value(struct table *table, int column, double *value)
{
    return decimals_read(&table->decimals, &table->parse, cell_at_or_empty(&table->cells, column),
                         table->line->number, column, value);
}

bool table_checks_every_row(const struct table *table)
{
    return table->store->request->with_totals;
}

double table_glance_at(const struct table *table, const char *cell)
{
    struct parsed_cell reading = number_read(cell);
    return table->decimals.mark == DECIMAL_COMMA ? reading.with_comma : reading.with_point;
}

bool table_read_summand(struct table *table, int column, double *value)
{
    if (table_checks_every_row(table))
        return table_read_value(table, column, value);
    *value = table_glance_at(table, cell_at_or_empty(&table->cells, column));
    return true;
}

bool table_row_is_void(struct table *table)
{
    for (int i = 0; i < table->filter_count; i++) {
        int position = table->filters[i];
        const struct column *column = &table->layout.columns[position];
        table_cut_up_to(table, position + 1);
        const char *cell = cell_at_or_empty(&table->cells, position);
        if (!is_one_of(cell, column->hints & HINT_DECOY ? "+|true" : "no|false"))
            continue;
        if (table->voided_rows++ == 0)
            strings_addf(table->parse.warnings,
                         "rows with '%s' under %.40s are left out, such as line %ld", cell,
                         column->name, table->line->number);
        return true;
    }
    return false;
}

void table_warn_of_date(struct table *table, const char *key, long line)
{
    if (table->warned_of_dates || !looks_like_date(key))
        return;
    table->warned_of_dates = true;
    strings_addf(table->parse.warnings,
                 "line %ld: the name '%.20s' is a date; a spreadsheet does that to genes such as "
                 "SEPT9 and MARCH1, which then match no node",
                 line, key);
}

static bool is_better_name(const struct column *column, const char *cell)
{
    return column->kind == HEADING_SYMBOL || (column->kind == HEADING_LABEL && !strchr(cell, ' '));
}

static struct gene match_keys(struct table *table, bool is_counted)
{
    const struct table_layout *layout = &table->layout;
    struct gene gene = {0};
    const char *first = cell_at_or_empty(&table->cells, layout->first_key), *name = NULL;
    if (is_summary_key(first) || is_twin_key(first))
        return gene;
    /* A modified protein goes by its antibody's name alone, and not by its gene's. */
    const char *antibody = cell_at_or_empty(&table->cells, layout->antibody);
    bool is_modified = *antibody && is_modified_form(antibody), entrez = false;
    for (int i = layout->first_key; i <= layout->last_key; i++) {
        const struct column *column = &layout->columns[i];
        const char *cell = cell_at_or_empty(&table->cells, i);
        if (column->role != COLUMN_KEY || !*cell || (is_modified && i != layout->antibody))
            continue;
        if (matcher_try(table->parse.matcher, cell, column->entrez) && !gene.matched)
            gene.matched = cell;
        if (!gene.key || is_better_name(column, cell)) {
            name = cell;
            table_warn_of_date(table, cell, table->line->number);
        }
        if (!gene.key) {
            gene.key = cell;
            entrez = column->entrez;
        }
    }
    if (!gene.key) {
        gene.key = "";
        return gene;
    }
    table->gene_count++;
    store_begin_gene(table->store, gene.key);
    table->node_rows += gene.matched != NULL;
    if (is_counted)
        store_count_gene(table->store, gene.key, entrez);
    store_list_gene(table->store, name, entrez);
    return gene;
}

/* All that decides what the row matches, as one string. */
static const char *spell_keys(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    if (layout->first_key == layout->last_key && layout->columns[layout->first_key].entrez)
        return table->cells.items[layout->first_key];
    text_truncate(&table->key, 0);
    for (int i = layout->first_key; i <= layout->last_key; i++)
        if (layout->columns[i].role == COLUMN_KEY) {
            text_add(&table->key, cell_at_or_empty(&table->cells, i));
            text_add_bytes(&table->key, layout->columns[i].entrez ? "\n" : "\r", 1);
        }
    return table->key.data;
}

struct gene table_match_gene(struct table *table, bool is_counted)
{
    const struct table_layout *layout = &table->layout;
    struct store *store = table->store;
    bool keys_repeat = layout->shape == SHAPE_LONG || table->parse.is_one_sample;
    const char *first = cell_at_or_empty(&table->cells, layout->first_key);
    if (!keys_repeat || layout->antibody >= 0 || !*first)
        return match_keys(table, is_counted);
    const char *keys = spell_keys(table);
    int known = index_get(&store->unwanted, keys);
    store->last_unwanted = known >= 0 ? known : store->last_unwanted;
    if (known >= 0 && !is_counted) {
        table->gene_count++;
        store_begin_gene(store, first);
        return (struct gene){.key = first};
    }
    struct gene gene = match_keys(table, is_counted);
    if (known < 0 && gene.key && !gene.matched && !looks_like_date(first) &&
        store->unwanted.count < LIMIT_GENE_NAMES)
        index_add(&store->unwanted, keys, store->last_unwanted = store->unwanted.count);
    return gene;
}

/* Steps over a plain cell that spells the index's key after *last, or else that one again. */
static inline bool follows(const char **at, char separator, const struct index *index, int *last)
{
    for (int guess = MIN(*last + 1, index->count - 1); guess >= MAX(*last, 0); guess--) {
        const char *key = index->entries[guess].key, *cell = *at;
        while (*key == *cell && (signed char)*cell > '"' && *cell != separator)
            key++, cell++;
        if (!*key && *cell == separator) {
            *at = cell + 1;
            *last = guess;
            return true;
        }
    }
    return false;
}

bool table_passes_over(struct table *table, const struct line *line)
{
    const struct table_layout *layout = &table->layout;
    struct store *store = table->store;
    const char *at = line->text;
    if (!table->has_plain_labels || !line->ended)
        return false;
    for (int i = 0; i <= MAX(layout->last_key, layout->last_label); i++)
        if (i == layout->last_key
                ? !follows(&at, layout->separator, &store->unwanted, &store->last_unwanted)
                : !follows(&at, layout->separator, &table->samples, &table->last_sample))
            return false;
    bool is_of_first_sample = layout->shape == SHAPE_LONG ? table->last_sample == 0
                                                          : store->expression->samples.count == 1;
    table->gene_count += !is_of_first_sample; /* whose genes are counted */
    return !is_of_first_sample;
}

bool table_check_not_long(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    int column = long_detector_find(&table->detector, layout);
    if (column < 0)
        return true;
    if (table->parse.is_one_sample)
        return survey_failure(&table->parse, 0,
                              "holds several samples, named in column %d; give it alone",
                              column + 1);
    struct plan *plan = table->store->plan;
    plan->sample_columns = layout->sample_columns;
    plan->sample_columns.items[plan->sample_columns.count++] = column;
    plan->only_sample = EVERY_SAMPLE;
    plan->is_counted = false;
    plan->is_revised = true;
    return survey_failure(&table->parse, 0, "is a long table");
}

bool table_watch_row(struct table *table, const char *gene, int sample)
{
    return !long_detector_watch(&table->detector, &table->cells, gene, sample) ||
           table_check_not_long(table);
}
