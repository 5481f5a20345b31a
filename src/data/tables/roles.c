/* Decides which way a table lies, and which columns hold keys and values. */
#include <string.h>

#include "base/memory.h"
#include "data/tables/layout.h"

#define MOST_KEYS 4

static const char *data_cell(const struct layout *layout, const struct survey *survey, int row,
                             int column)
{
    return cell_at_or_empty(&survey->preview->rows[layout->first_row + row].cells, column);
}

static int data_rows(const struct layout *layout, const struct survey *survey)
{
    return survey->preview->count - layout->first_row;
}

static bool follows(const char *before, const char *cell)
{
    int first, second;
    return parse_count(before, &first) && parse_count(cell, &second) && second - 1 == first;
}

/* Row numbers, unlike Entrez ids, go up in ones. */
static bool counts_rows(const struct layout *layout, const struct survey *survey, int column)
{
    for (int row = 1; row < data_rows(layout, survey); row++)
        if (!follows(data_cell(layout, survey, row - 1, column),
                     data_cell(layout, survey, row, column)))
            return false;
    return data_rows(layout, survey) > 2;
}

/* A stray word does not stop a column from holding values: it is reported where it stands. */
static bool holds_numbers(const struct column *column)
{
    return column->numbers * 4 >= column->texts && (column->numbers > 0 || *column->name);
}

static int find_column(const struct layout *layout, const struct survey *survey, const char *option,
                       const char *wanted)
{
    struct strings names = {0};
    for (int i = 0; i < layout->width; i++)
        strings_add(&names, layout->columns[i].name);
    int column = strings_pick(&names, wanted);
    if (column < 0) {
        struct text list = {0};
        strings_join(&names, 10, &list);
        error_set(survey->error, survey->path, layout->header_line,
                  "has no column '%s'; give %s a number from 1 to %d, or one of %s", wanted, option,
                  layout->width, text_string(&list));
        text_free(&list);
    }
    strings_free(&names);
    return column;
}

/* Numbers are keys only under a heading such as "Entrez_Gene_Id". */
static bool holds_keys(const struct column *column)
{
    if (column->kind == HEADING_UNKNOWN)
        return column->texts > column->numbers * 4;
    return column->texts ? names_rows(column->kind) : column->numbers && names_genes(column->kind);
}

/* Where no column holds keys, the first does, whatever it holds. */
static bool choose_keys(struct layout *layout, const struct survey *survey)
{
    int keys = 0;
    struct column *first = NULL;
    for (struct column *column = layout->columns; column < layout->columns + layout->width;
         column++) {
        first = first || !(column->numbers || column->texts) ? first : column;
        if (keys < MOST_KEYS && holds_keys(column)) {
            column->role = COLUMN_KEY;
            keys++;
        }
    }
    if (first &&
        (keys == 0 || (first->kind == HEADING_UNKNOWN && first->texts >= first->numbers) ||
         (names_rows(first->kind) && layout->columns[layout->width - 1].role != COLUMN_KEY)))
        first->role = COLUMN_KEY;

    const char *stated = survey->options->key_column;
    int only = stated ? find_column(layout, survey, "--key-column", stated) : -1;
    layout->first_key = -1;
    for (int i = 0; i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        if (stated)
            column->role = i == only ? COLUMN_KEY : COLUMN_IGNORED;
        if (column->role != COLUMN_KEY)
            continue;
        column->entrez = column->kind == HEADING_ENTREZ ||
                         (column->kind != HEADING_PROBE && column->kind != HEADING_HGNC &&
                          !counts_rows(layout, survey, i));
        layout->first_key = layout->first_key < 0 ? i : layout->first_key;
        layout->last_key = i;
    }
    return layout->first_key >= 0 ||
           (!stated && survey_failure(survey, layout->header_line,
                                      "has no column of names; give --key-column"));
}

static int count_key_hits(const struct layout *layout, const struct survey *survey)
{
    int hits = 0;
    for (int row = 0; row < data_rows(layout, survey); row++) {
        bool found = false;
        for (int i = layout->first_key; i <= layout->last_key; i++)
            found |= layout->columns[i].role == COLUMN_KEY &&
                     matcher_knows(survey->matcher, data_cell(layout, survey, row, i),
                                   layout->columns[i].entrez);
        hits += found;
    }
    return hits;
}

/* "7157", or "TP53 (7157)". */
static bool is_gene_id(const char *heading)
{
    const char *bracket = strchr(heading, '('), *id = bracket ? bracket + 1 : heading;
    size_t digits = strspn(id, "0123456789");
    return digits > 0 && strcmp(id + digits, bracket ? ")" : "") == 0;
}

static bool choose_orientation(struct layout *layout, const struct survey *survey)
{
    const struct column *columns = layout->columns;
    for (int i = layout->first_key + 2; i < layout->width; i++)
        layout->entrez_header |= !follows(columns[i - 1].name, columns[i].name);
    for (int i = 0; i < layout->width; i++)
        layout->header_hits +=
            i != layout->first_key &&
            matcher_knows(survey->matcher, columns[i].name, layout->entrez_header);

    int key_hits = count_key_hits(layout, survey), header_hits = layout->header_hits;
    enum heading corner = columns[layout->first_key].kind;
    if (survey->options->orientation != SAMPLES_AUTO)
        layout->samples_in_rows = survey->options->orientation == SAMPLES_IN_ROWS;
    else if (header_hits > 0 && header_hits == key_hits && !names_genes(corner))
        return layout_is_ambiguous(layout, survey);
    else if (header_hits > key_hits) /* One sample named after a gene proves little. */
        layout->samples_in_rows =
            survey->preview->is_whole_file && !key_hits
                ? true
                : !names_genes(corner) &&
                      (header_hits > 1 || corner == HEADING_SAMPLE || layout->width > 1000);
    else /* Nothing has matched, and this only decides what the error will show. */
        layout->samples_in_rows =
            !key_hits && corner == HEADING_SAMPLE &&
            (survey->preview->is_whole_file || is_gene_id(columns[layout->width - 1].name));
    strings_addf(&survey->expression->guesses, "samples: in %s (--samples-in)",
                 layout->samples_in_rows ? "rows" : "columns");
    return true;
}

bool layout_is_ambiguous(const struct layout *layout, const struct survey *survey)
{
    return survey_failure(survey, layout->header_line,
                          "both the header and the rows name nodes; say which are the samples "
                          "with --samples-in rows or --samples-in columns");
}

static bool is_annotation(const struct layout *layout, const struct survey *survey, int column,
                          bool has_chromosome)
{
    enum heading kind = layout->columns[column].kind;
    if (column <= survey->gct_annotations && column > 0)
        return true;
    return kind == HEADING_POSITION
               ? has_chromosome
               : kind != HEADING_UNKNOWN && kind != HEADING_MEASURE && kind != HEADING_SAMPLE;
}

static int choose_values(struct layout *layout, const struct survey *survey)
{
    bool has_chromosome = false;
    for (int i = 0; i < layout->width; i++)
        has_chromosome |= layout->columns[i].kind == HEADING_CHROMOSOME;
    int count = 0;
    /* What stands left of the keys is row numbers, unless nothing stands to their right. */
    for (int pass = 0; pass < 2 && count == 0; pass++)
        for (int i = pass ? 0 : layout->first_key + 1; i < layout->width; i++) {
            struct column *column = &layout->columns[i];
            bool is_wanted_gene =
                layout->samples_in_rows && i != layout->first_key &&
                matcher_knows(survey->matcher, column->name, layout->entrez_header);
            if (is_wanted_gene || (column->role != COLUMN_KEY && holds_numbers(column) &&
                                   !is_annotation(layout, survey, i, has_chromosome)))
                column->role = COLUMN_VALUE;
            count += column->role == COLUMN_VALUE;
        }
    return count;
}

/* In the output of salmon, RSEM or STAR the columns are measures of a single sample. */
static bool choose_measure(struct layout *layout, const struct survey *survey, int value_count)
{
    const char *stated = survey->options->measure;
    int best = -1, measures = 0;
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role != COLUMN_VALUE || column->kind != HEADING_MEASURE)
            continue;
        measures++;
        if (best < 0 || measure_rank(column->name) < measure_rank(layout->columns[best].name))
            best = i;
    }
    if (stated && (best = find_column(layout, survey, "--measure", stated)) < 0)
        return false;
    if (!stated && (measures < 2 || measures * 2 < value_count))
        return true;
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE)
            layout->columns[i].role = COLUMN_IGNORED;
    layout->columns[best].role = COLUMN_VALUE;
    if (!stated)
        strings_addf(&survey->expression->warnings,
                     "the columns measure one sample; using %s (--measure chooses another)",
                     layout->columns[best].name);
    return true;
}

static void report_columns(const struct layout *layout, const struct survey *survey,
                           enum column_role role, const char *what, const char *option)
{
    struct strings names = {0};
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == role && *layout->columns[i].name)
            strings_add(&names, layout->columns[i].name);
        else if (layout->columns[i].role == role)
            strings_addf(&names, "column %d", i + 1);
    struct text list = {0};
    strings_join(&names, 4, &list);
    if (names.count > 0)
        strings_addf(&survey->expression->guesses, "%s: %s%s", what, text_string(&list), option);
    text_free(&list);
    strings_free(&names);
}

/* A sample whose values carry a unit or a sign such as '<' would otherwise vanish unnoticed. */
static void warn_of_text_columns(const struct layout *layout, const struct survey *survey)
{
    for (int i = layout->first_key + 1; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        const char *cell = data_cell(layout, survey, 0, i);
        if (column->role == COLUMN_VALUE || column->kind != HEADING_UNKNOWN || !column->texts ||
            !(column->numbers || (*cell && strchr("0123456789<>=$", *cell))))
            continue;
        strings_addf(&survey->expression->warnings,
                     "column %d (%.40s) is not read as values, since it holds text such as '%.20s'",
                     i + 1, column->name, cell);
        return;
    }
}

bool layout_assign_roles(struct layout *layout, const struct survey *survey)
{
    if (!choose_keys(layout, survey) || !choose_orientation(layout, survey))
        return false;
    int value_count = choose_values(layout, survey);
    if (!layout->samples_in_rows && !choose_measure(layout, survey, value_count))
        return false;
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE)
            layout->required = i + 1;
    if (layout->required == 0)
        return survey_failure(survey, layout->header_line,
                              "has no column of values, only ids and annotations; check that it "
                              "is an expression table, or name a column with --measure");
    report_columns(layout, survey, COLUMN_KEY, "keys", " (--key-column)");
    report_columns(layout, survey, COLUMN_VALUE, "values", " (--measure)");
    report_columns(layout, survey, COLUMN_IGNORED, "ignored", "");
    warn_of_text_columns(layout, survey);
    return true;
}
