#include "data/units.h"

#include <math.h>

#include "base/memory.h"
#include "data/series.h"

/* Logarithms of counts stay below the first. Those of intensities can reach the second, but then
 * all of them are high. */
#define MOST_LOG_COUNT 20
#define MOST_LOG_INTENSITY 40
/* Of a whole sample, in standard deviations of the baseline's typical node. */
#define MOST_SHIFT 2
#define NAMED_ODD_UNITS 5
#define LONG_TAIL 3 /* the highest value over the mean; logs seldom reach it */

struct value_sums {
    struct values_seen seen;
    double sum, count;
};

static const struct value_sums empty_tally = {{UNITS_LOG, INFINITY, -INFINITY, true}, 0, 0};

static void count_values(struct value_sums *tally, const double *values, ptrdiff_t count)
{
    for (ptrdiff_t i = 0; i < count; i++) {
        if (isnan(values[i]))
            continue;
        tally->seen.least = MIN(tally->seen.least, values[i]);
        tally->seen.most = MAX(tally->seen.most, values[i]);
        tally->seen.are_whole &= values[i] == floor(values[i]);
        tally->sum += values[i];
        tally->count++;
    }
}

static enum units judge(const struct value_sums *tally)
{
    double most = tally->seen.most;
    if (tally->seen.least < 0)
        return UNITS_SIGNED;
    if (most <= 1)
        return UNITS_FRACTION;
    bool has_long_tail = most > MOST_LOG_COUNT && tally->sum / tally->count < most / LONG_TAIL;
    return most > MOST_LOG_INTENSITY || has_long_tail ? UNITS_LINEAR : UNITS_LOG;
}

struct values_seen units_of_expression(const struct expression *expression)
{
    struct value_sums tally = empty_tally;
    for (int node = 0; node < expression->node_count; node++) {
        const struct match *match = &expression->matches[node];
        for (int i = 0; i < match->row_count && match->kind != MATCH_SCORE; i++)
            count_values(&tally, expression->rows[match->rows[i]].values,
                         expression->samples.count);
    }
    tally.seen.units = judge(&tally);
    return tally.seen;
}

enum units units_of_values(const double *values, ptrdiff_t count)
{
    struct value_sums tally = empty_tally;
    count_values(&tally, values, count);
    return judge(&tally);
}

/* The baseline on a scale where a change of units shifts every node alike. */
struct baseline_levels {
    bool takes_log;
    double *means; /* by node; NAN where the baseline lacks it */
    double deviation;
};

static double on_yardstick(const struct baseline_levels *yardstick, double level)
{
    return yardstick->takes_log && !isnan(level) ? log2(MAX(level, 0) + 1) : level;
}

static struct baseline_levels yardstick_of(const struct cohort *baseline)
{
    int nodes = baseline->node_count, samples = baseline->sample_count;
    enum units units = units_of_values(baseline->level, cohort_cell(baseline, samples, 0));
    struct baseline_levels yardstick = {units == UNITS_LINEAR, NEW(double, nodes), 0};
    double *deviations = NEW(double, nodes);
    struct series column = {NEW(double, samples), 0}; /* whose order does not matter here */
    for (int node = 0; node < nodes; node++) {
        column.count = 0;
        for (int sample = 0; sample < samples; sample++) {
            double level = baseline->level[cohort_cell(baseline, sample, node)];
            if (!isnan(level))
                column.values[column.count++] = on_yardstick(&yardstick, level);
        }
        int count = column.count;
        yardstick.means[node] = count ? series_mean(column, 0, count) : NAN;
        deviations[node] = count > 1 ? sqrt(series_squares(column, 0, count) / (count - 1)) : NAN;
    }
    yardstick.deviation = median_of(deviations, nodes);
    free(deviations);
    free(column.values);
    return yardstick;
}

/* How far the sample's typical node lies above the baseline. */
static double shift_of(const struct cohort *cohort, int sample,
                       const struct baseline_levels *yardstick)
{
    const double *levels = &cohort->level[cohort_cell(cohort, sample, 0)];
    double *shifts = NEW(double, cohort->node_count);
    for (int node = 0; node < cohort->node_count; node++)
        shifts[node] = on_yardstick(yardstick, levels[node]) - yardstick->means[node];
    double shift = median_of(shifts, cohort->node_count);
    free(shifts);
    return shift;
}

static void report_shift(struct cohort *cohort, const struct strings *names, int first,
                         bool is_high)
{
    static const char *const kinds[] = {"logarithms", "counts or TPM", "z-scores or log ratios",
                                        "fractions"};
    const struct cohort *baseline = cohort->baseline;
    enum units own =
        units_of_values(&cohort->measured[cohort_cell(cohort, first, 0)], cohort->node_count);
    enum units other =
        units_of_values(baseline->measured, cohort_cell(baseline, baseline->sample_count, 0));
    struct text text = {0};
    strings_join(names, NAMED_ODD_UNITS, &text);
    text_addf(&text, " and the baseline seem to be in different units: most genes of %s are far %s",
              names->items[0], is_high ? "higher" : "lower");
    if (own != other)
        text_addf(&text, ", like %s against %s", kinds[own], kinds[other]);
    strings_addf(&cohort->doubts, "%s; give both in the same units, from the same pipeline",
                 text.data);
    text_free(&text);
}

static void check_shifts(struct cohort *cohort, const struct expression *expression,
                         const struct baseline_levels *yardstick)
{
    struct strings names = {0};
    int first = 0;
    for (int sample = 0; sample < cohort->sample_count; sample++)
        if (fabs(shift_of(cohort, sample, yardstick)) > MOST_SHIFT * yardstick->deviation) {
            first = names.count ? first : sample;
            strings_add(&names, expression->samples.items[sample]);
        }
    if (names.count)
        report_shift(cohort, &names, first, shift_of(cohort, first, yardstick) > 0);
    strings_free(&names);
}

static void check_nodes(struct cohort *cohort, const struct expression *expression,
                        const struct model *model, const struct baseline_levels *yardstick)
{
    struct strings names = {0};
    for (int node = 0; node < cohort->node_count; node++)
        if (expression->matches[node].row_count && expression->matches[node].kind != MATCH_SCORE &&
            isnan(yardstick->means[node]))
            strings_add(&names, model->nodes[node].name);
    struct text text = {0};
    strings_join(&names, NAMED_ODD_UNITS, &text);
    if (names.count && cohort_is_across(cohort))
        strings_addf(&cohort->warnings, "the baseline lacks %s, so %s as unmeasured", text.data,
                     names.count == 1 ? "it counts" : "they count");
    text_free(&text);
    strings_free(&names);
}

void units_check_baseline(struct cohort *cohort, const struct expression *expression,
                          const struct model *model)
{
    struct baseline_levels yardstick = yardstick_of(cohort->baseline);
    check_shifts(cohort, expression, &yardstick);
    check_nodes(cohort, expression, model, &yardstick);
    free(yardstick.means);
}

/* Unlike a tally of every cell, this ends at the first value of a real table. */
void units_check_for_calls(struct cohort *cohort)
{
    bool has_loss = false, has_deep_change = false;
    for (ptrdiff_t at = 0; at < cohort_cell(cohort, cohort->sample_count, 0); at++) {
        double value = cohort->measured[at];
        if (!isnan(value) && (fabs(value) > 2 || value != floor(value)))
            return;
        has_loss |= value < 0;
        has_deep_change |= fabs(value) == 2;
    }
    if (has_loss && has_deep_change)
        strings_add(&cohort->warnings,
                    "the values are whole numbers from -2 to 2, like calls of copy number; "
                    "check that this is the table of expression");
}
