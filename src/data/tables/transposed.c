#include "data/tables/transposed.h"

#include <stdio.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/gene_key.h"

bool transposed_start(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    struct store *store = table->store;
    if (table->parse.is_one_sample)
        return survey_failure(&table->parse, layout->header_line,
                              "has its genes in the header, where each of several files must "
                              "have a row for each gene; join the files into one table");
    for (int i = 0; i < layout->width; i++) {
        const char *name = layout->columns[i].name;
        if (layout->columns[i].role != COLUMN_VALUE || is_summary_key(name) || is_twin_key(name))
            continue;
        table->gene_count++;
        table_warn_of_date(table, name, layout->header_line);
        store_count_gene(store, name, layout->entrez_header);
        store_list_gene(store, name, layout->entrez_header);
        if (!matcher_try(&store->matcher, name, layout->entrez_header))
            continue;
        int row = store_add_row(store, name, layout->header_line);
        if (row >= 0) {
            RESERVE(table->sources, table->source_capacity, row + 1);
            table->sources[row] = i;
        }
    }
    return true;
}

static bool sum_sample(struct table *table, int sample)
{
    for (int i = 0; i < table->layout.width; i++) {
        const struct column *column = &table->layout.columns[i];
        double value;
        if (column->role != COLUMN_VALUE || is_summary_key(column->name))
            continue;
        if (!table_read_summand(table, i, &value))
            return false;
        if (value > 0)
            store_begin_gene(table->store, column->name);
        store_add_to_total(table->store, sample, value);
    }
    return true;
}

static bool take_values(struct table *table, int sample)
{
    const struct expression *expression = table->store->expression;
    table_cut_all(table);
    if (!table_check_cell_count(table))
        return false;
    table_warn_if_unended(table);
    for (int row = 0; row < expression->row_count; row++) {
        double value;
        if (!table_read_value(table, table->sources[row], &value))
            return false;
        store_set(table->store, row, sample, value);
    }
    return !expression->totals || sum_sample(table, sample);
}

static bool is_footnote(struct table *table)
{
    table_cut_up_to(table, 2);
    if (*cell_at_or_empty(&table->cells, 1) || !table->line->ended)
        return false;
    table_cut_all(table);
    return cells_filled(&table->cells) <= 1 && table->cells.count < table->layout.width;
}

bool transposed_take_row(struct table *table)
{
    struct store *store = table->store;
    if (is_footnote(table) || table_row_is_void(table))
        return true;
    long line = table->line->number;
    const char *name = cell_unguarded(cell_at_or_empty(&table->cells, table->layout.first_key));
    if (is_summary_key(name)) {
        strings_addf(table->parse.warnings, "line %ld (%.40s) is taken for a summary, not a sample",
                     line, name);
        return true;
    }
    table->key_hits += matcher_knows(&store->matcher, name, false);
    char unnamed[32];
    snprintf(unnamed, sizeof unnamed, "line%ld", line);
    int sample = store_add_sample(store, *name ? name : unnamed);
    return store_check_size(store, table->parse.path, line) &&
           (!store_keeps(store, sample) || take_values(table, sample));
}
