#include "data/tables/wide.h"

#include <stdio.h>
#include <string.h>

#include "base/memory.h"

bool wide_start(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    table->store->header_names_nodes |= layout->header_hits > 0;
    if (!table->parse.is_one_sample)
        table->column_samples = NEW(int, layout->width);
    for (int i = 0; i < layout->width && table->column_samples; i++) {
        const struct column *column = &layout->columns[i];
        char unnamed[32];
        snprintf(unnamed, sizeof unnamed, "column%d", i + 1);
        table->column_samples[i] =
            column->role == COLUMN_VALUE
                ? store_add_sample(table->store, *column->name ? column->name : unnamed)
                : -1;
    }
    return store_check_size(table->store, table->parse.path, layout->header_line);
}

/* The preview saw only words in this column, but it may be a sample that starts badly. */
static void warn_of_late_numbers(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    for (int i = layout->first_key + 1; i < layout->width && !table->warned_of_text; i++) {
        const struct column *column = &layout->columns[i];
        const char *cell = cell_at_or_empty(&table->cells, i);
        if (column->role == COLUMN_VALUE || column->kind != HEADING_UNKNOWN || column->numbers ||
            column->distinct * 2 > column->texts || !column->texts ||
            number_read(cell).kind != CELL_NUMBER)
            continue;
        table->warned_of_text = true;
        strings_addf(table->parse.warnings,
                     "column %d (%.40s) is not read as a sample, since it starts with words, but "
                     "line %ld has a number there; write NA for the words",
                     i + 1, column->name, table->line->number);
    }
}

static const char *key_of(struct table *table, struct gene gene)
{
    text_truncate(&table->key, 0);
    text_add(&table->key, gene.key);
    if (gene.matched != gene.key)
        text_addf(&table->key, " (%s)", gene.matched);
    return text_string(&table->key);
}

/* `row` is -1 for a gene that only adds to the totals. */
static bool take_values(struct table *table, int row)
{
    for (int i = 0; i < table->layout.width; i++) {
        int sample = table->column_samples[i];
        double value;
        if (sample < 0 || !store_keeps(table->store, sample))
            continue;
        if (!table_read_value(table, i, &value))
            return false;
        if (row >= 0)
            store_set(table->store, row, sample, value);
        store_add_to_total(table->store, sample, value);
    }
    return true;
}

/* Steps over cells that are a bare 0, as nine in ten of a table of single cells are. */
static int skip_zeros(struct table *table)
{
    const char separator = table->layout.separator;
    const char four[] = {'0', separator, '0', separator, '0', separator, '0', separator};
    const char *end = table->line->text + table->line->length;
    char *at = table->rest;
    while (end - at >= (ptrdiff_t)sizeof four && memcmp(at, four, sizeof four) == 0)
        at += sizeof four;
    while (at[0] == '0' && at[1] == separator)
        at += 2;
    int count = (int)((at - table->rest) / 2);
    table->rest = at;
    return count;
}

static void sum_cell(struct table *table, int column, const char *cell)
{
    if (column < table->layout.width && table->column_samples[column] >= 0)
        store_add_to_total(table->store, table->column_samples[column],
                           table_glance_at(table, cell));
}

/* take_values() for a row that only adds to the totals, and need not be sound. */
static void sum_row(struct table *table)
{
    int column = 0;
    for (; column < table->cells.count; column++)
        sum_cell(table, column, table->cells.items[column]);
    for (; table->rest && column < table->layout.width; column++) {
        column += skip_zeros(table);
        sum_cell(table, column, table_cut_one(table));
    }
}

static bool refuse_several_samples(const struct table *table)
{
    struct text names = {0};
    layout_list_role(&table->layout, COLUMN_VALUE, &names);
    error_set(table->parse.error, table->parse.path, table->layout.header_line,
              "has several columns of values (%s), where each of several files must hold one "
              "sample; name the column to read with --measure",
              text_string(&names));
    text_free(&names);
    return false;
}

static bool is_summed(const struct table *table, struct gene gene)
{
    return gene.key && table->store->expression->totals && !table->store->only_counts;
}

/* Most rows end here, after only their keys have been cut. A last line may have been cut off. */
static bool is_passed_over(struct table *table, struct gene gene)
{
    if (!gene.matched && !is_summed(table, gene) && table->line->ended)
        return true;
    if (table_row_is_void(table)) {
        matcher_knows(table->parse.matcher, "", false); /* forgets the hits */
        return true;
    }
    if (gene.matched || !table->line->ended || !table_checks_every_row(table))
        return false;
    table_cut_all(table);
    return table_lacks_values(table);
}

static bool is_unchecked(const struct table *table, struct gene gene)
{
    return !gene.matched && table->line->ended && !table_checks_every_row(table);
}

static bool check_row(struct table *table, struct gene gene)
{
    table_cut_all(table);
    if (!is_unchecked(table, gene) && !table_check_cell_count(table))
        return false;
    if (!gene.matched)
        return true;
    table_warn_if_unended(table);
    warn_of_late_numbers(table);
    return table_watch_row(table, gene.matched, 0);
}

static bool take_for_last_sample(struct table *table)
{
    struct store *store = table->store;
    int sample = store->expression->samples.count - 1;
    struct gene gene = table_match_gene(table, sample == 0);
    if (is_passed_over(table, gene))
        return true;
    if (gene.matched && layout_count_role(&table->layout, COLUMN_VALUE) > 1)
        return refuse_several_samples(table);
    if (!check_row(table, gene))
        return false;
    if (!gene.matched && !is_summed(table, gene))
        return true;

    double value;
    if (!(gene.matched ? table_read_value : table_read_summand)(table, table->layout.last_value,
                                                                &value))
        return false;
    store_add_to_total(store, sample, value);
    if (gene.matched)
        store_put(store, key_of(table, gene), table->line->number, sample, value);
    return store_check_size(store, table->parse.path, table->line->number);
}

static bool take_for_all_samples(struct table *table)
{
    struct store *store = table->store;
    struct gene gene = table_match_gene(table, true);
    if (is_passed_over(table, gene))
        return true;
    int row = gene.matched ? store_add_row(store, key_of(table, gene), table->line->number) : -1;
    if (row < 0) /* Its nodes have better rows. */
        gene.matched = NULL;
    if (!store_check_size(store, table->parse.path, table->line->number))
        return false;
    if (store->only_counts || (row < 0 && is_passed_over(table, gene)))
        return true;
    if (!is_unchecked(table, gene) && !check_row(table, gene))
        return false;
    if (row >= 0 || (is_summed(table, gene) && table_checks_every_row(table)))
        return take_values(table, row);
    if (is_summed(table, gene))
        sum_row(table);
    return true;
}

bool wide_take_row(struct table *table)
{
    return table->parse.is_one_sample ? take_for_last_sample(table) : take_for_all_samples(table);
}
