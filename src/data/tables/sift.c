#include "data/tables/sift.h"

#include <math.h>
#include <string.h>

#include "data/tables/values.h"

#define MOST_SUMMARIES 10
#define ENOUGH_ROWS 10 /* for whole numbers not to be chance */
#define ROUNDING 0.01  /* allowed to a summary, relative to its size */

static void leave_out(struct column *column)
{
    column->role = COLUMN_IGNORED;
    column->doubtful = column->numbers > 0;
}

static int count_hinted(const struct layout *layout, unsigned hints)
{
    int count = 0;
    for (int i = 0; i < layout->width; i++)
        count += layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & hints;
    return count;
}

static void leave_out_hinted(struct layout *layout, unsigned hints)
{
    for (int i = 0; i < layout->width; i++)
        if (layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & hints)
            leave_out(&layout->columns[i]);
}

/* limma's B stands among the statistics, and the sample B after the sample A. */
static void spare_lettered_samples(struct layout *layout)
{
    for (int i = 1; i < layout->width; i++) {
        struct column *column = &layout->columns[i], *before = column - 1;
        if (strlen(column->name) == 1 && strlen(before->name) == 1 &&
            before->role == COLUMN_VALUE && !before->hints)
            column->hints = 0;
    }
}

/* Samples that stand beside the outcome of a test are still samples. */
static bool sift_statistics(struct layout *layout, const struct survey *survey)
{
    bool has_change = count_hinted(layout, HINT_CHANGE) > 0;
    if (!has_change && count_hinted(layout, HINT_P_VALUE) == 0)
        return true;
    struct text names = {0};
    layout_list_role(layout, COLUMN_VALUE, &names);
    leave_out_hinted(layout, HINT_CHANGE | HINT_P_VALUE | HINT_SPREAD);
    spare_lettered_samples(layout);
    /* Without a change, the p-values may be those of detection, one for each sample. */
    if (has_change || count_hinted(layout, HINT_TEST) * 2 > layout_count_role(layout, COLUMN_VALUE))
        leave_out_hinted(layout, HINT_TEST);
    layout->is_differential = layout_count_role(layout, COLUMN_VALUE) < (has_change ? 2 : 1);
    bool ok = !layout->is_differential ||
              survey_failure(survey, layout->header_line,
                             "is the result of a differential test (%s), not expression; give "
                             "the table that was tested, or name a column of levels with --measure",
                             text_string(&names));
    text_free(&names);
    return ok;
}

static bool summarizes_row(const struct layout *layout, const struct survey *survey, int row,
                           int position)
{
    double low = INFINITY, high = -INFINITY, sum = 0;
    for (int i = 0; i < layout->width; i++) {
        const struct column *column = &layout->columns[i];
        if (column->role != COLUMN_VALUE ||
            column->hints & (HINT_MIDDLE | HINT_TOTAL | HINT_SPREAD))
            continue;
        double value = number_guess(layout_cell(layout, survey, row, i));
        low = fmin(low, value);
        high = fmax(high, value);
        sum += isnan(value) ? 0 : value;
    }
    double summary = number_guess(layout_cell(layout, survey, row, position));
    double slack = ROUNDING * (1 + fabs(summary));
    if (isnan(summary) || low > high)
        return true;
    if (layout->columns[position].hints & HINT_TOTAL)
        return fabs(summary - sum) <= slack;
    return summary >= low - slack && summary <= high + slack;
}

/* "Total" beside "Nuclear" and "Cytosolic" is a sample, unless it is their sum. */
static void sift_summaries(struct layout *layout, const struct survey *survey)
{
    const unsigned summaries = HINT_MIDDLE | HINT_TOTAL;
    int others =
        layout_count_role(layout, COLUMN_VALUE) - count_hinted(layout, summaries | HINT_SPREAD);
    int count = count_hinted(layout, summaries);
    if (count > MOST_SUMMARIES)
        return;
    for (int i = 0; others >= 2 && i < layout->width; i++) {
        bool agrees =
            layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & summaries;
        for (int row = 0; agrees && row < layout_rows(layout, survey); row++)
            agrees = summarizes_row(layout, survey, row, i);
        if (agrees)
            leave_out(&layout->columns[i]);
    }
    bool has_measure = false;
    for (int i = 0; i < layout->width; i++)
        has_measure |= layout->columns[i].kind == HEADING_MEASURE;
    if (count > 0 || has_measure) /* Alone, SD may be the standard diet. */
        leave_out_hinted(layout, HINT_SPREAD);
}

static bool holds_only_counts_above_zero(const struct layout *layout, const struct survey *survey,
                                         int position)
{
    const struct column *column = &layout->columns[position];
    for (int row = 1; row < layout_rows(layout, survey); row++) /* Row numbers may start at 0. */
        if (number_guess(layout_cell(layout, survey, row, position)) <= 0)
            return false;
    return column->fractions == 0 && column->numbers >= ENOUGH_ROWS;
}

/* Lengths, positions and ids: whole numbers that stand before samples which all have fractions. */
static void sift_whole_numbers(struct layout *layout, const struct survey *survey)
{
    struct column *columns = layout->columns;
    int start = 0, leading = 0, others = 0;
    for (; start < layout->width; start++) {
        if (columns[start].role != COLUMN_VALUE)
            continue;
        if (columns[start].kind == HEADING_MEASURE ||
            !holds_only_counts_above_zero(layout, survey, start))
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
            leave_out(&columns[i]);
}

/* A few numbers among the names, before the block of samples. */
static void sift_among_keys(struct layout *layout)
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
            leave_out(&layout->columns[i]);
}

/* A column without any number is a sample that failed, unless its heading says otherwise. */
static void sift_empty_columns(struct layout *layout)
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
            leave_out(column);
    }
}

bool layout_sift_samples(struct layout *layout, const struct survey *survey)
{
    if (!sift_statistics(layout, survey))
        return false;
    sift_empty_columns(layout);
    if (count_hinted(layout, HINT_FEATURE) < layout_count_role(layout, COLUMN_VALUE))
        leave_out_hinted(layout, HINT_FEATURE);
    sift_among_keys(layout);
    sift_whole_numbers(layout, survey);
    sift_summaries(layout, survey);
    return true;
}
