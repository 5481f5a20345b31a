#include "data/tables/long.h"

#include <string.h>

#include "base/memory.h"
#include "base/output.h"

bool long_start(struct table *table)
{
    struct text samples = {0}, values = {0};
    layout_list_role(&table->layout, COLUMN_SAMPLE, &samples);
    layout_list_role(&table->layout, COLUMN_VALUE, &values);
    bool is_stated = table->parse.options->sample_column != NULL;
    strings_addf(is_stated ? table->parse.guesses : table->parse.warnings,
                 "read as a long table, with the samples named in %s (--sample-column) and the "
                 "values in %s",
                 text_string(&samples), text_string(&values));
    text_free(&samples);
    text_free(&values);
    return true;
}

/* The labels in the order of their columns, as "liver_24". */
static const char *name_sample(struct table *table)
{
    const struct table_layout *layout = &table->layout;
    table_cut_up_to(table, layout->last_label + 1);
    if (layout->sample_columns.count == 1)
        return cell_unguarded(cell_at_or_empty(&table->cells, layout->last_label));
    text_truncate(&table->sample, 0);
    for (int i = 0; i <= layout->last_label; i++) {
        if (layout->columns[i].role != COLUMN_SAMPLE)
            continue;
        text_separate(&table->sample, "_");
        text_add(&table->sample, cell_unguarded(cell_at_or_empty(&table->cells, i)));
    }
    return text_string(&table->sample);
}

/* A name typed on every row is easily mistyped on one. */
static void warn_of_near_name(struct table *table, const char *name)
{
    struct index *loose = &table->loose_samples;
    char *bare = xstrndup(name, strlen(name) - ends_with(name, "."));
    loose->folded = true;
    int other = index_get(loose, bare);
    if (other < 0)
        index_add(loose, bare, table->samples.count);
    else if (loose->count == table->samples.count) /* the first time */
        strings_addf(table->parse.warnings, "line %ld: '%.40s' and '%.40s' are read as two samples",
                     table->line->number, name, table->store->expression->samples.items[other]);
    free(bare);
}

static bool add_sample(struct table *table, const char *name, int *sample)
{
    if (table->samples.count == LIMIT_LONG_SAMPLES)
        return survey_failure(&table->parse, table->line->number,
                              "is past the limit of %d samples in a long table; split it, or name "
                              "the right column with --sample-column",
                              LIMIT_LONG_SAMPLES);
    warn_of_near_name(table, name);
    *sample = store_add_sample(table->store, name);
    index_add(&table->samples, name, *sample);
    return store_check_size(table->store, table->parse.path, table->line->number);
}

/* A sample whose values are all missing is still one, but a footnote or a second header is not. */
static bool is_data(const struct table *table, bool has_known_sample)
{
    int column = table->layout.last_value;
    if (has_known_sample)
        return true;
    if (column >= table->cells.count)
        return table->parse.is_workbook && table->cells.count > table->layout.last_label + 1;
    return number_read(table->cells.items[column]).kind != CELL_TEXT;
}

bool long_take_row(struct table *table)
{
    struct store *store = table->store;
    const char *name = name_sample(table);
    int sample = table->last_sample = index_get(&table->samples, name);
    if (table_row_is_void(table))
        return true;
    struct gene gene = table_match_gene(table, sample == 0 || table->samples.count == 0);
    bool is_summed = gene.key && store->expression->totals;
    if (!gene.matched && !is_summed && sample >= 0 && table->line->ended)
        return true;

    table_cut_all(table);
    bool is_stray = !gene.matched && (!*name || !is_data(table, sample >= 0));
    if (is_stray && table->line->ended)
        return true;
    bool is_checked =
        gene.matched || sample < 0 || !table->line->ended || table_checks_every_row(table);
    if (is_checked && !table_check_cell_count(table))
        return false;
    if (is_stray)
        return true;
    if (!*name)
        return survey_failure(&table->parse, table->line->number,
                              "names no sample in column %d; fill it in on every row",
                              table->layout.last_label + 1);
    if (sample < 0 && !add_sample(table, name, &sample))
        return false;
    if (!gene.matched && !is_summed)
        return true;

    double value;
    if (!(gene.matched ? table_read_value : table_read_summand)(table, table->layout.last_value,
                                                                &value))
        return false;
    if (is_summed)
        store_add_to_total(store, sample, value);
    if (!gene.matched)
        return true;
    table_warn_if_unended(table);
    store_put(store, gene.matched, table->line->number, sample, value);
    return store_check_size(store, table->parse.path, table->line->number) &&
           table_watch_row(table, gene.matched, sample);
}
