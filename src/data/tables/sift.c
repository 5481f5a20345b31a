#include "data/tables/sift.h"

#include <math.h>

#include "data/tables/values.h"

#define MOST_SUMMARIES 10
#define ENOUGH_ROWS 10 /* for whole numbers not to be chance */
#define ROUNDING 0.01  /* allowed to a summary, relative to its size */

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
    int others = layout_count_role(layout, COLUMN_VALUE) -
                 layout_count_hinted(layout, summaries | HINT_SPREAD);
    int count = layout_count_hinted(layout, summaries);
    if (count > MOST_SUMMARIES)
        return;
    for (int i = 0; others >= 2 && i < layout->width; i++) {
        bool agrees =
            layout->columns[i].role == COLUMN_VALUE && layout->columns[i].hints & summaries;
        for (int row = 0; agrees && row < layout_rows(layout, survey); row++)
            agrees = summarizes_row(layout, survey, row, i);
        if (agrees)
            column_leave_out(&layout->columns[i]);
    }
    bool has_measure = false;
    for (int i = 0; i < layout->width; i++)
        has_measure |= layout->columns[i].kind == HEADING_MEASURE;
    if (count > 0 || has_measure) /* Alone, SD may be the standard diet. */
        layout_leave_out_hinted(layout, HINT_SPREAD);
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
            column_leave_out(&columns[i]);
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
            column_leave_out(&layout->columns[i]);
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
            column_leave_out(column);
    }
}

void layout_sift_samples(struct layout *layout, const struct survey *survey)
{
    sift_empty_columns(layout);
    if (layout_count_hinted(layout, HINT_FEATURE) < layout_count_role(layout, COLUMN_VALUE))
        layout_leave_out_hinted(layout, HINT_FEATURE);
    sift_among_keys(layout);
    sift_whole_numbers(layout, survey);
    sift_summaries(layout, survey);
}
