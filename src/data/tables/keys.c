#include "data/tables/keys.h"

#include <string.h>

#include "data/genes/gene_key.h"

#define MOST_KEYS 4          /* of any text */
#define MOST_NAMED_KEYS 8    /* with those that a heading such as "Gene names" announces */
#define ENOUGH_ROWS 10       /* to tell a category from a name */
#define WORDS_PER_NUMBER 4   /* Among names, a few have become numbers or dates. */
#define GENES_PER_CATEGORY 3 /* at least, or the column could be one of aliases */

/* Numbers are keys only under a heading such as "Entrez_Gene_Id". */
static bool holds_keys(const struct column *column)
{
    if (column->kind == HEADING_UNKNOWN)
        return column->texts > column->numbers * WORDS_PER_NUMBER;
    return column->texts ? names_rows(column->kind) : column->numbers && names_genes(column->kind);
}

/* A pathway or a class, which must not feed the node that happens to share its name. */
static bool holds_categories(const struct column *column, int distinct_genes)
{
    return column->kind == HEADING_UNKNOWN && distinct_genes >= ENOUGH_ROWS &&
           column->distinct * GENES_PER_CATEGORY <= distinct_genes;
}

static int count_distinct_genes(const struct table_layout *layout)
{
    int most = 0;
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].kind == HEADING_SYMBOL && layout->columns[i].distinct > most)
            most = layout->columns[i].distinct;
    return most;
}

static void guess_keys(struct table_layout *layout)
{
    int keys = 0, distinct_genes = count_distinct_genes(layout);
    struct column *first = NULL;
    for (int i = 0; i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        if (!first && (column->numbers || column->texts))
            first = column;
        bool is_announced = names_genes(column->kind) || column->hints & HINT_ANTIBODY;
        if (keys < (is_announced ? MOST_NAMED_KEYS : MOST_KEYS) && holds_keys(column) &&
            !holds_categories(column, distinct_genes)) {
            column->role = COLUMN_KEY;
            keys++;
        }
    }
    if (!first)
        return;
    /* The first column needs less proof, and none if there is no other. */
    bool is_mostly_text = first->kind == HEADING_UNKNOWN && first->texts >= first->numbers;
    bool keys_are_last = layout->columns[layout->width - 1].role == COLUMN_KEY;
    if (keys == 0 || is_mostly_text || (names_rows(first->kind) && !keys_are_last))
        first->role = COLUMN_KEY;
}

/* "EGFR_pY1068", and not "phosphofructokinase". */
static bool names_antibodies(const struct table_layout *layout, const struct table_parse *parse,
                             int column)
{
    if (layout->columns[column].hints & HINT_ANTIBODY)
        return true;
    for (int row = 0; row < layout_rows(layout, parse); row++) {
        const char *cell = layout_cell(layout, parse, row, column);
        if ((strstr(cell, "_p") || strstr(cell, "-p")) && !strpbrk(cell, " |") &&
            is_modified_form(cell))
            return true;
    }
    return false;
}

void layout_span_keys(struct table_layout *layout)
{
    layout->first_key = layout->last_key = -1;
    for (int i = 0; i < layout->width; i++) {
        if (layout->columns[i].role != COLUMN_KEY)
            continue;
        if (layout->first_key < 0)
            layout->first_key = i;
        layout->last_key = i;
    }
}

bool layout_choose_keys(struct table_layout *layout, const struct table_parse *parse)
{
    const char *stated = parse->options->key_column;
    int only = stated ? layout_find_column(layout, parse, "--key-column", stated) : -1;
    if (stated && only < 0)
        return false;
    if (stated)
        layout->columns[only].role = COLUMN_KEY;
    else
        guess_keys(layout);

    layout->antibody = -1;
    for (int i = 0; i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        if (layout->antibody < 0 && column->texts && names_antibodies(layout, parse, i))
            layout->antibody = i;
        if (column->role == COLUMN_KEY)
            column->entrez = column->kind == HEADING_ENTREZ ||
                             (column->kind != HEADING_PROBE && column->kind != HEADING_HGNC &&
                              !layout_counts_rows(layout, parse, i));
    }
    layout_span_keys(layout);
    return layout->first_key >= 0 ||
           survey_failure(parse, layout->header_line, "has no column of names; give --key-column");
}

/* DepMap gives each profile an id too, but its users know a cell line by the model's. */
static int find_cell_lines(const struct table_layout *layout)
{
    int models = -1;
    bool has_defaults = false;
    for (int i = 0; i < layout->width; i++) {
        has_defaults |= (layout->columns[i].hints & HINT_DEFAULT) != 0;
        if (is_one_of(layout->columns[i].name, "ModelID"))
            models = i;
    }
    return has_defaults ? models : -1;
}

static bool names_samples_better(const struct column *column, const struct column *best)
{
    if (column->distinct == best->distinct)
        return column->kind == HEADING_SAMPLE && best->kind != HEADING_SAMPLE;
    return column->distinct > best->distinct;
}

/* The first key, unless its names repeat where another's do not. -1 if it holds a gene's values. */
static int find_sample_names(const struct table_layout *layout, const struct table_parse *parse)
{
    const struct column *columns = layout->columns, *first = &columns[layout->first_key];
    /* Times and doses have fractions too, but their headings are words and not symbols. */
    bool is_symbol = !strpbrk(first->name, "abcdefghijklmnopqrstuvwxyz") && !first->hints;
    bool holds_values =
        (is_symbol && first->fractions > 0) || matcher_knows(parse->matcher, first->name, false);
    if (!first->texts && first->kind == HEADING_UNKNOWN && *first->name && holds_values)
        return -1;
    int best = layout->first_key;
    if (!first->texts || first->distinct >= first->texts)
        return best;
    for (int i = best + 1; i < layout->width; i++)
        if ((columns[i].role == COLUMN_KEY || columns[i].kind == HEADING_SAMPLE) &&
            names_samples_better(&columns[i], &columns[best]))
            best = i;
    return best;
}

void layout_choose_sample_names(struct table_layout *layout, const struct table_parse *parse)
{
    if (parse->options->key_column)
        return;
    int names = find_cell_lines(layout);
    if (names < 0)
        names = find_sample_names(layout, parse);
    for (int i = 0; i < layout->width; i++)
        layout->columns[i].role = i == names ? COLUMN_KEY : COLUMN_IGNORED;
    layout_span_keys(layout);
}
