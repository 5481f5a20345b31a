#include "data/tables/roles.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "data/tables/keys.h"
#include "data/tables/layout.h"
#include "data/tables/measure.h"
#include "data/tables/shape.h"
#include "data/tables/values.h"

#define STATISTICS (HINT_CHANGE | HINT_P_VALUE | HINT_TEST | HINT_SPREAD)

#define MOST_SUMMARIES 10
#define ENOUGH_ROWS 10 /* for whole numbers not to be chance */
#define ROUNDING 0.01  /* allowed to a summary, relative to its size */

static bool summarizes_row(const struct table_layout *layout, const struct table_parse *parse,
                           int row, int position)
{
    double low = INFINITY, high = -INFINITY, sum = 0;
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role != COLUMN_VALUE ||
            column->hints & (HINT_MIDDLE | HINT_TOTAL | HINT_SPREAD))
            continue;
        double value = number_guess(layout_cell(layout, parse, row, i));
        low = fmin(low, value);
        high = fmax(high, value);
        sum += isnan(value) ? 0 : value;
    }
    double summary = number_guess(layout_cell(layout, parse, row, position));
    double slack = ROUNDING * (1 + fabs(summary));
    if (isnan(summary) || low > high)
        return true;
    if (layout->columns[position].hints & HINT_TOTAL)
        return fabs(summary - sum) <= slack;
    return summary >= low - slack && summary <= high + slack;
}

/* "Total" beside "Nuclear" and "Cytosolic" is a sample, unless it is their sum. */
static void sift_summaries(struct table_layout *layout, const struct table_parse *parse)
{
    const unsigned summaries = HINT_MIDDLE | HINT_TOTAL;
    int others = layout_count_role(layout, COLUMN_VALUE) -
                 layout_count_hinted(layout, summaries | HINT_SPREAD);
    int count = layout_count_hinted(layout, summaries);
    if (count > MOST_SUMMARIES)
        return;
    for (int i = 0; others >= 2 && i < layout->width; i++) {
        bool agrees =
            layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & summaries;
        for (int row = 0; agrees && row < layout_rows(layout, parse); row++)
            agrees = summarizes_row(layout, parse, row, i);
        if (agrees)
            column_leave_out(&layout->columns[i]);
    }
    bool has_measure = false;
    for (int i = 0; i < layout->width; i++)
        has_measure |= layout->columns[i].kind == HEADING_MEASURE;
    if (count > 0 || has_measure) /* Alone, SD may be the standard diet. */
        layout_leave_out_hinted(layout, HINT_SPREAD);
}

static bool holds_only_counts_above_zero(const struct table_layout *layout,
                                         const struct table_parse *parse, int position)
{
    const struct column *column = &layout->columns[position];
    for (int row = 1; row < layout_rows(layout, parse); row++) /* Row numbers may start at 0. */
        if (number_guess(layout_cell(layout, parse, row, position)) <= 0)
            return false;
    return column->fractions == 0 && column->numbers >= ENOUGH_ROWS;
}

/* Lengths, positions and ids: whole numbers that stand before samples which all have fractions. */
static void sift_whole_numbers(struct table_layout *layout, const struct table_parse *parse)
{
    struct column *columns = layout->columns;
    int start = 0, leading = 0, others = 0;
    for (; start < layout->width; start++) {
        if (columns[start].role != COLUMN_VALUE)
            continue;
        if (columns[start].kind == HEADING_MEASURE ||
            !holds_only_counts_above_zero(layout, parse, start))
            break;
        leading++;
    }
    for (int i = start; i < layout->width; i++) {
        if (columns[i].role == COLUMN_VALUE && columns[i].fractions * 2 < columns[i].numbers)
            return;
        others += columns[i].role == COLUMN_VALUE;
    }
    for (int i = 0; others > leading && i < start; i++)
        if (columns[i].role == COLUMN_VALUE &&
            !differ_only_in_digits(columns[i].name, columns[start].name))
            column_leave_out(&columns[i]);
}

/* A few numbers among the names, before the block of samples. */
static void sift_among_keys(struct table_layout *layout)
{
    int last_genes = 0, before = 0;
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_KEY && names_genes(layout->columns[i].kind))
            last_genes = i;
    for (int i = 0; i < last_genes; i++)
        before += layout->columns[i].role == COLUMN_VALUE;
    if (before * 2 >= layout_count_role(layout, COLUMN_VALUE))
        return;
    for (int i = 0; i < last_genes; i++)
        if (layout->columns[i].role == COLUMN_VALUE && layout->columns[i].kind != HEADING_MEASURE)
            column_leave_out(&layout->columns[i]);
}

/* A column without any number is a sample that failed, unless its heading says otherwise. */
static void sift_empty_columns(struct table_layout *layout)
{
    bool has_numbers = false;
    for (int i = 0; i < layout->width; i++)
        has_numbers |= layout->columns[i].role == COLUMN_VALUE && layout->columns[i].numbers;
    for (int i = 0; has_numbers && i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        bool is_minor =
            column->kind == HEADING_MEASURE && measure_rank(column->name) > measure_rank("count");
        if (column->role == COLUMN_VALUE && !column->numbers &&
            (is_minor || column->hints & HINT_DECOY))
            column_leave_out(column);
    }
}

/* Leaves out the columns of values that are no samples. */
static void layout_sift_samples(struct table_layout *layout, const struct table_parse *parse)
{
    sift_empty_columns(layout);
    if (layout_count_hinted(layout, HINT_FEATURE) < layout_count_role(layout, COLUMN_VALUE))
        layout_leave_out_hinted(layout, HINT_FEATURE);
    sift_among_keys(layout);
    sift_whole_numbers(layout, parse);
    sift_summaries(layout, parse);
}

/* limma's B stands among the statistics, and the sample B after the sample A. Nor is a measure
 * such as AVG_Signal a statistic, where the p-values are those of its detection. */
static void spare_samples(struct table_layout *layout, bool has_change)
{
    bool letters_name_samples = false;
    for (int i = 0; i < layout->width; i++) {
        struct column *column = &layout->columns[i];
        struct phrase measure;
        bool is_letter = column->role == COLUMN_VALUE && strlen(column->name) == 1;
        letters_name_samples |= is_letter && !column->hints;
        if (!(column->hints & HINT_TEST))
            continue;
        if ((is_letter && letters_name_samples) ||
            (!has_change && measure_within(column->name, &measure) >= 0))
            column->hints &= ~(unsigned)HINT_TEST;
    }
}

static bool has_negative_value(const struct table_layout *layout, const struct table_parse *parse)
{
    for (int i = 0; i < layout->width; i++)
        for (int row = 0;
             layout->columns[i].role == COLUMN_VALUE && row < layout_rows(layout, parse); row++)
            if (number_guess(layout_cell(layout, parse, row, i)) < 0)
                return true;
    return false;
}

/* Leaves out a test's columns. Fails unless samples stand beside them. */
static bool layout_sift_statistics(struct table_layout *layout, const struct table_parse *parse)
{
    bool has_change = layout_count_hinted(layout, HINT_CHANGE) > 0;
    if (!has_change && layout_count_hinted(layout, HINT_P_VALUE) == 0)
        return true;
    spare_samples(layout, has_change);
    bool is_test = has_change || layout_count_hinted(layout, HINT_TEST) > 0;
    int statistics = layout_count_hinted(layout, STATISTICS);
    struct text names = {0};
    layout_list_role(layout, COLUMN_VALUE, &names);
    layout_leave_out_hinted(layout, STATISTICS);

    /* A few signed columns beside a test are its contrasts. */
    int rest = layout_count_role(layout, COLUMN_VALUE);
    bool are_contrasts = rest <= statistics && has_negative_value(layout, parse);
    layout->is_differential = rest == 0 || (is_test && (rest == 1 || are_contrasts));
    if (layout->is_differential)
        error_set(parse->error, parse->path, layout->header_line,
                  "is the result of a differential test (%s), not expression; give the table that "
                  "was tested, or name a column of levels with --measure",
                  text_string(&names));
    text_free(&names);
    return !layout->is_differential;
}

/* Beside the values of a long table, a time or a replicate is a label, even if it is a number. */
static void leave_out_conditions(struct table_layout *layout)
{
    int remaining = layout_count_role(layout, COLUMN_VALUE);
    for (int i = 0; i < layout->width && remaining > 1; i++) {
        struct column *column = &layout->columns[i];
        bool is_label = column->hints & HINT_CONDITION || !column->numbers;
        if (column->role == COLUMN_VALUE && is_label) {
            column->role = COLUMN_IGNORED;
            remaining--;
        }
    }
}

static bool choose_values(struct table_layout *layout, const struct table_parse *parse)
{
    layout_take_numbers(layout, parse);
    if (layout->shape == SHAPE_TRANSPOSED)
        return true;
    if (parse->options->measure)
        return layout_take_stated_measure(layout, parse);
    if (layout->shape == SHAPE_LONG)
        leave_out_conditions(layout);
    if (!layout_sift_statistics(layout, parse))
        return false;
    layout_sift_samples(layout, parse);
    return layout_choose_measure(layout, parse);
}

static void report_role(const struct table_layout *layout, const struct table_parse *parse,
                        enum column_role role, const char *what, const char *option)
{
    struct text list = {0};
    layout_list_role(layout, role, &list);
    if (list.length > 0)
        strings_addf(parse->guesses, "%s: %s%s", what, text_string(&list), option);
    text_free(&list);
}

static bool is_doubtful(const struct table_layout *layout, const struct table_parse *parse,
                        int position)
{
    const struct column *column = &layout->columns[position];
    bool is_before_keys = position < layout->first_key && layout->shape == SHAPE_WIDE &&
                          column->role == COLUMN_IGNORED && column->kind == HEADING_UNKNOWN;
    if (is_before_keys && *column->name && column->numbers && !parse->options->measure)
        return !layout_counts_rows(layout, parse, position);
    return column->doubtful;
}

static void warn_of_doubtful_columns(const struct table_layout *layout,
                                     const struct table_parse *parse)
{
    struct strings names = {0};
    for (int i = 0; i < layout->width; i++)
        if (is_doubtful(layout, parse, i))
            strings_addf(&names, "%.40s", *layout->columns[i].name ? layout->columns[i].name : "?");
    struct text left_out = {0}, taken = {0};
    strings_join(&names, 8, &left_out);
    layout_list_role(layout, COLUMN_VALUE, &taken);
    if (names.count > 0)
        strings_addf(parse->warnings, "read as samples: %s; left out: %s (--measure reads any one)",
                     text_string(&taken), text_string(&left_out));
    strings_free(&names);
    text_free(&left_out);
    text_free(&taken);
}

/* A sample whose values carry a unit or a sign such as '<' would otherwise vanish unnoticed. */
static void warn_of_text_columns(const struct table_layout *layout, const struct table_parse *parse)
{
    struct strings suspects = {0};
    for (int i = layout->first_key + 1; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role == COLUMN_VALUE || column->kind != HEADING_UNKNOWN || !column->texts)
            continue;
        const char *cell = layout_cell(layout, parse, 0, i);
        bool is_among_values = i > 0 && i + 1 < layout->width && layout->shape == SHAPE_WIDE &&
                               column[-1].role == COLUMN_VALUE && column[1].role == COLUMN_VALUE;
        if (column->numbers || is_among_values || (*cell && strchr("0123456789<>=$", *cell)))
            strings_addf(&suspects, "column %d (%.40s: '%.20s')", i + 1, column->name, cell);
    }
    struct text list = {0};
    strings_join(&suspects, 4, &list);
    if (suspects.count > 0)
        strings_addf(parse->warnings, "not read as values, for holding text: %s",
                     text_string(&list));
    text_free(&list);
    strings_free(&suspects);
}

static void report_roles(const struct table_layout *layout, const struct table_parse *parse)
{
    report_role(layout, parse, COLUMN_SAMPLE, "sample names", " (--sample-column)");
    report_role(layout, parse, COLUMN_KEY, "keys", " (--key-column)");
    report_role(layout, parse, COLUMN_VALUE, "values", " (--measure)");
    report_role(layout, parse, COLUMN_IGNORED, "ignored", "");
    if (layout->shape == SHAPE_LONG)
        return;
    warn_of_doubtful_columns(layout, parse);
    warn_of_text_columns(layout, parse);
}

bool layout_assign_roles(struct table_layout *layout, const struct table_parse *parse)
{
    if (!layout_choose_keys(layout, parse) || !layout_choose_shape(layout, parse) ||
        !choose_values(layout, parse))
        return false;
    if (layout_count_role(layout, COLUMN_VALUE) == 0)
        return survey_failure(parse, layout->header_line,
                              "has no column of values, only ids and annotations; check that it "
                              "is an expression table, or name a column with --measure");
    for (int i = 0; i < layout->width; i++) {
        if (layout->columns[i].role == COLUMN_VALUE)
            layout->last_value = i;
        if (layout->columns[i].role == COLUMN_SAMPLE)
            layout->last_label = i;
    }
    layout->required = MAX(layout->last_value, layout->last_label) + 1;
    report_roles(layout, parse);
    return true;
}
