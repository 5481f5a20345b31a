#include "data/tables/wide.h"

#include <stdio.h>

#include "base/memory.h"

bool wide_start(struct table *table)
{
    const struct layout *layout = &table->layout;
    table->store->header_names_nodes |= layout->header_hits > 0;
    for (int i = 0; i < layout->width && !table->survey.is_one_sample; i++) {
        char unnamed[32];
        if (layout->columns[i].role != COLUMN_VALUE)
            continue;
        snprintf(unnamed, sizeof unnamed, "column%d", i + 1);
        store_add_sample(table->store,
                         *layout->columns[i].name ? layout->columns[i].name : unnamed);
    }
    return store_check_size(table->store, table->survey.path, layout->header_line);
}

/* The preview saw only words in this column, but it may be a sample that starts badly. */
static void warn_of_late_numbers(struct table *table)
{
    const struct layout *layout = &table->layout;
    for (int i = layout->first_key + 1; i < layout->width && !table->warned_of_text; i++) {
        const struct column *column = &layout->columns[i];
        const char *cell = cell_at_or_empty(&table->cells, i);
        if (column->role == COLUMN_VALUE || column->kind != HEADING_UNKNOWN || column->numbers ||
            column->distinct * 2 > column->texts || !column->texts ||
            number_read(cell).kind != CELL_NUMBER)
            continue;
        table->warned_of_text = true;
        strings_addf(table->survey.warnings,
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
    int sample = -1;
    for (int i = 0; i < table->layout.width; i++) {
        double value;
        if (table->layout.columns[i].role != COLUMN_VALUE || !store_keeps(table->store, ++sample))
            continue;
        if (!table_read_value(table, i, &value))
            return false;
        if (row >= 0)
            store_set(table->store, row, sample, value);
        store_add_to_total(table->store, sample, value);
    }
    return true;
}

static bool refuse_several_samples(const struct table *table)
{
    struct text names = {0};
    layout_list_role(&table->layout, COLUMN_VALUE, &names);
    error_set(table->survey.error, table->survey.path, table->layout.header_line,
              "has several columns of values (%s), where each of several files must hold one "
              "sample; name the column to read with --measure",
              text_string(&names));
    text_free(&names);
    return false;
}

static bool take_one_value(struct table *table, struct gene gene)
{
    struct store *store = table->store;
    int sample = store->expression->samples.count - 1;
    double value;
    if (gene.matched && layout_count_role(&table->layout, COLUMN_VALUE) > 1)
        return refuse_several_samples(table);
    if (!table_read_value(table, table->layout.last_value, &value))
        return false;
    if (gene.matched)
        store_put(store, key_of(table, gene), table->line->number, sample, value);
    store_add_to_total(store, sample, value);
    return true;
}

bool wide_take_row(struct table *table)
{
    struct store *store = table->store;
    bool is_one_sample = table->survey.is_one_sample;
    struct gene gene =
        table_match_gene(table, store->expression->samples.count <= 1 || !is_one_sample);
    bool is_summed = gene.key && store->expression->totals && !store->only_counts;
    if (!gene.matched && !is_summed && table->line->ended)
        return true;
    if (table_row_is_void(table)) {
        matcher_knows(&store->matcher, "", false);
        return true;
    }

    int row = -1;
    if (gene.matched && !is_one_sample)
        row = store_add_row(store, key_of(table, gene), table->line->number);
    if (!store_check_size(store, table->survey.path, table->line->number))
        return false;
    if (store->only_counts && !is_one_sample)
        return true;
    bool is_wanted = is_one_sample ? gene.matched != NULL : row >= 0;
    table_cut_all(table);
    if (!is_wanted && table->line->ended && (!is_summed || table_lacks_values(table)))
        return true;
    if (!table_check_cell_count(table))
        return false;
    if (is_wanted) {
        table_warn_if_unended(table);
        warn_of_late_numbers(table);
        if (!table_watch_row(table, gene.matched, 0))
            return false;
    }
    if (!is_wanted && !is_summed)
        return true;
    return is_one_sample ? take_one_value(table, gene) : take_values(table, row);
}
