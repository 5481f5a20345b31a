#include "data/tables/differential.h"

#include <string.h>

#include "data/tables/values.h"

#define STATISTICS (HINT_CHANGE | HINT_P_VALUE | HINT_TEST | HINT_SPREAD)

/* limma's B stands among the statistics, and the sample B after the sample A. Nor is a measure
 * such as AVG_Signal a statistic, where the p-values are those of its detection. */
static void spare_samples(struct layout *layout, bool has_change)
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

static bool has_negative_value(const struct layout *layout, const struct survey *survey)
{
    for (int i = 0; i < layout->width; i++)
        for (int row = 0;
             layout->columns[i].role == COLUMN_VALUE && row < layout_rows(layout, survey); row++)
            if (number_guess(layout_cell(layout, survey, row, i)) < 0)
                return true;
    return false;
}

bool layout_sift_statistics(struct layout *layout, const struct survey *survey)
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
    bool are_contrasts = rest <= statistics && has_negative_value(layout, survey);
    layout->is_differential = rest == 0 || (is_test && (rest == 1 || are_contrasts));
    if (layout->is_differential)
        error_set(survey->error, survey->path, layout->header_line,
                  "is the result of a differential test (%s), not expression; give the table that "
                  "was tested, or name a column of levels with --measure",
                  text_string(&names));
    text_free(&names);
    return !layout->is_differential;
}
