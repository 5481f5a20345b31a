#include "data/tables/shape.h"

#include <string.h>

#include "data/tables/keys.h"

#define TOO_WIDE_FOR_CHANCE 1000 /* columns: past this, one node in the header is enough */
#define MANY_SAMPLES 20          /* more rows than a gene has probes */

static int count_key_hits(const struct table_layout *layout, const struct table_parse *parse)
{
    int hits = 0;
    for (int row = 0; row < layout_rows(layout, parse); row++) {
        bool found = false;
        for (int i = layout->first_key; i <= layout->last_key; i++)
            found |= layout->columns[i].role == COLUMN_KEY &&
                     matcher_knows(parse->matcher, layout_cell(layout, parse, row, i),
                                   layout->columns[i].entrez);
        hits += found;
    }
    return hits;
}

static void count_header_hits(struct table_layout *layout, const struct table_parse *parse)
{
    const struct column *columns = layout->columns;
    for (int i = layout->first_key + 2; i < layout->width; i++)
        layout->entrez_header |= !number_follows(columns[i - 1].name, columns[i].name);
    for (int i = 0; i < layout->width; i++)
        if (i != layout->first_key || !columns[i].texts)
            layout->header_hits +=
                matcher_knows(parse->matcher, columns[i].name, layout->entrez_header);
}

/* "7157", or "TP53 (7157)". */
static bool is_gene_id(const char *heading)
{
    const char *bracket = strchr(heading, '('), *id = bracket ? bracket + 1 : heading;
    size_t digits = strspn(id, "0123456789");
    return digits > 0 && strcmp(id + digits, bracket ? ")" : "") == 0;
}

static bool seems_transposed(const struct table_layout *layout, const struct table_parse *parse,
                             int key_hits)
{
    enum heading corner = layout->columns[layout->first_key].kind;
    bool is_whole_file = parse->preview->is_whole_file;
    if (layout->header_hits <= key_hits) /* Without any hit, this only shapes the error. */
        return !key_hits && corner == HEADING_SAMPLE &&
               (is_whole_file || is_gene_id(layout->columns[layout->width - 1].name));
    if (is_whole_file && !key_hits)
        return true;
    /* One sample named after a gene proves little. */
    return !names_genes(corner) && (layout->header_hits > 1 || corner == HEADING_SAMPLE ||
                                    layout->width > TOO_WIDE_FOR_CHANCE);
}

/* A column of sample names beside one of genes, where either repeats; or -1. A long table that
 * does not say so is found out later, by detect_long.c. */
static int find_sample_column(const struct table_layout *layout)
{
    const struct column *genes = NULL, *samples = NULL;
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->kind == HEADING_SAMPLE && column->texts > column->numbers && !column->hits) {
            if (!samples || column->distinct > samples->distinct)
                samples = column;
        } else if (!genes && column->role == COLUMN_KEY && names_genes(column->kind)) {
            genes = column;
        }
    }
    if (!genes || !samples)
        return -1;
    bool repeats = samples->distinct * 2 <= samples->texts ||
                   (genes->texts && genes->distinct * MANY_SAMPLES <= genes->texts);
    return repeats ? (int)(samples - layout->columns) : -1;
}

static bool choose_sample_columns(struct table_layout *layout, const struct table_parse *parse)
{
    const char *stated = parse->options->sample_column;
    layout->sample_columns = parse->sample_columns;
    if (layout->sample_columns.count > 0 || parse->is_one_sample)
        return true;
    int column = -1;
    if (stated)
        column = layout_find_column(layout, parse, "--sample-column", stated);
    else if (parse->options->orientation == SAMPLES_AUTO)
        column = find_sample_column(layout);
    if (column >= 0)
        layout->sample_columns = (struct sample_columns){{column}, 1};
    return column >= 0 || !stated;
}

static bool make_long(struct table_layout *layout, const struct table_parse *parse)
{
    layout->shape = SHAPE_LONG;
    for (int i = 0; i < layout->sample_columns.count; i++)
        layout->columns[layout->sample_columns.items[i]].role = COLUMN_SAMPLE;
    bool genes_are_named = false;
    for (int i = 0; i < layout->width; i++)
        genes_are_named |=
            layout->columns[i].role == COLUMN_KEY && names_genes(layout->columns[i].kind);
    for (int i = 0; genes_are_named && i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        if (column->role == COLUMN_KEY && column->hints & HINT_CONDITION &&
            column->kind != HEADING_LABEL)
            column->role = COLUMN_IGNORED;
    }
    layout_span_keys(layout);
    return layout->first_key >= 0 ||
           survey_failure(parse, layout->header_line,
                          "has no column of genes beside that of the samples; give --key-column");
}

bool layout_choose_shape(struct table_layout *layout, const struct table_parse *parse)
{
    if (!choose_sample_columns(layout, parse))
        return false;
    if (layout->sample_columns.count > 0)
        return make_long(layout, parse);

    count_header_hits(layout, parse);
    int key_hits = count_key_hits(layout, parse);
    bool is_transposed = parse->options->orientation == SAMPLES_IN_ROWS;
    if (parse->options->orientation == SAMPLES_AUTO) {
        if (key_hits > 0 && layout->header_hits == key_hits &&
            !names_genes(layout->columns[layout->first_key].kind))
            return layout_is_ambiguous(layout, parse);
        is_transposed = seems_transposed(layout, parse, key_hits);
    }
    layout->shape = is_transposed ? SHAPE_TRANSPOSED : SHAPE_WIDE;
    if (is_transposed)
        layout_choose_sample_names(layout, parse);
    strings_addf(parse->guesses, "samples: in %s (--samples-in)",
                 is_transposed ? "rows" : "columns");
    return true;
}

bool layout_is_ambiguous(const struct table_layout *layout, const struct table_parse *parse)
{
    return survey_failure(parse, layout->header_line,
                          "both the header and the rows name nodes; say which are the samples "
                          "with --samples-in rows or --samples-in columns");
}
