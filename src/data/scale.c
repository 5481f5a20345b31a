#include "data/scale.h"

#include <math.h>

#include "base/memory.h"

#define FEWEST_FOR_COHORT 3

struct range {
    double low, high;
};

static struct range range_of(const double *values, int count, int stride)
{
    struct range range = {INFINITY, -INFINITY};
    for (int i = 0; i < count; i++, values += stride) { /* Comparisons with NAN are false. */
        range.low = *values < range.low ? *values : range.low;
        range.high = *values > range.high ? *values : range.high;
    }
    return range;
}

/* Min-max scaling. False if the values are all equal. Halving first keeps the span finite. */
static bool stretch(double *values, int count, int stride, struct range range)
{
    double span = range.high / 2 - range.low / 2;
    for (int i = 0; i < count; i++, values += stride)
        if (!isnan(*values))
            *values = span > 0 ? CLAMP((*values / 2 - range.low / 2) / span, 0, 1) : 0.5;
    return span != 0;
}

bool scale_to_unit(double *values, int count)
{
    struct range range = range_of(values, count, 1);
    return (range.low >= 0 && range.high <= 1) || stretch(values, count, 1, range);
}

static double combine_rows(const struct expression *expression, const struct match *match,
                           int sample, int how)
{
    double result = NAN;
    int count = 0;
    for (int i = 0; i < match->row_count; i++) {
        double value = expression->rows[match->rows[i]].values[sample];
        if (isnan(value))
            continue;
        result = count++ == 0         ? value
                 : how == COMBINE_MIN ? MIN(result, value)
                 : how == COMBINE_MAX ? MAX(result, value)
                                      : result + value;
    }
    return how == COMBINE_MEAN && count > 1 ? result / count : result;
}

static void report_combined(struct cohort *cohort, const struct expression *expression,
                            const struct model *model)
{
    static const char *const names[] = {"mean", "minimum", "maximum", "sum"};
    int count = 0, example = 0;
    for (int node = model->node_count - 1; node >= 0; node--)
        if (expression->matches[node].row_count > 1) {
            count++;
            example = node;
        }
    if (count)
        strings_addf(&cohort->warnings,
                     "%d node%s the %s of several rows, as %s does of %d (--combine)", count,
                     count == 1 ? " takes" : "s take", names[cohort->scaling.combine],
                     model->nodes[example].name, expression->matches[example].row_count);
}

/* The reason why this scaling cannot take a value, or NULL after transforming it. */
static const char *transform(double *value, const struct scaling *scaling, double total)
{
    if (isnan(*value))
        return NULL;
    if ((scaling->cpm || scaling->log) && *value < 0)
        return scaling->cpm ? "--cpm needs counts, not negative values; leave it out"
                            : "--log cannot take a negative value; the data may be logarithms "
                              "already, so leave it out";
    if (scaling->cpm)
        *value = total > 0 ? *value / total * 1e6 : 0;
    if (scaling->log)
        *value = log2(*value + 1);
    if (scaling->scale == SCALE_NONE && (*value < 0 || *value > 1))
        return "--scale none needs values from 0 to 1; use --scale sample";
    return isinf(*value) ? "that is too large to work with; divide the values" : NULL;
}

static bool fill_levels(struct cohort *cohort, const struct expression *expression,
                        const struct model *model, struct error *error)
{
    for (int node = 0; node < cohort->node_count; node++) {
        const struct match *match = &expression->matches[node];
        for (int sample = 0; sample < cohort->sample_count; sample++) {
            ptrdiff_t at = cohort_cell(cohort, sample, node);
            cohort->level[at] = cohort->measured[at] =
                combine_rows(expression, match, sample, cohort->scaling.combine);
            const char *problem = transform(&cohort->level[at], &cohort->scaling,
                                            cohort->scaling.cpm ? expression->totals[sample] : 0);
            if (problem)
                return failure_at(error, expression->path, expression->rows[match->rows[0]].line,
                                  "%s is %g in %s: %s", model->nodes[node].name,
                                  cohort->measured[at], expression->samples.items[sample], problem);
            cohort->kappa[at] = cohort->level[at];
        }
    }
    return true;
}

static void fill_kappa(struct cohort *cohort, const struct expression *expression,
                       const struct model *model)
{
    bool across = cohort->scaling.scale == SCALE_COHORT;
    int nodes = cohort->node_count, samples = cohort->sample_count, flat = 0;
    const struct cohort *reference = cohort_reference(cohort);
    const char *example = NULL;
    for (int i = 0; i < (across ? nodes : samples); i++) {
        double *values = &cohort->kappa[across ? i : cohort_cell(cohort, i, 0)];
        bool varies = across
                          ? stretch(values, samples, nodes,
                                    range_of(reference->level + i, reference->sample_count, nodes))
                          : scale_to_unit(values, nodes);
        if (!varies && flat++ == 0)
            example = across ? model->nodes[i].name : expression->samples.items[i];
    }
    if (flat)
        strings_addf(&cohort->warnings,
                     "all values are equal for %d %s%s, such as %s, so they are scaled to 0.5",
                     flat, across ? "node" : "sample", plural(flat), example);
}

static struct cohort *read_levels(const struct expression *expression, const struct model *model,
                                  const struct scaling *scaling, struct error *error)
{
    int samples = expression->samples.count;
    struct cohort *cohort = NEW(struct cohort, 1);
    *cohort = (struct cohort){model->node_count, samples, .scaling = *scaling};
    ptrdiff_t cells = cohort_cell(cohort, samples, 0);
    cohort->measured = NEW(double, cells);
    cohort->level = NEW(double, cells);
    cohort->kappa = NEW(double, cells);
    if (!fill_levels(cohort, expression, model, error)) {
        cohort_free(cohort);
        return NULL;
    }
    return cohort;
}

struct cohort *cohort_scale_against(const struct expression *expression,
                                    const struct expression *baseline, const struct model *model,
                                    const struct scaling *scaling, struct progress *progress,
                                    struct error *error)
{
    (void)progress;
    const struct expression *reference = baseline ? baseline : expression;
    if (scaling->scale == SCALE_COHORT && reference->samples.count < FEWEST_FOR_COHORT) {
        error_set(error, reference->path, 0,
                  "--scale cohort needs three or more samples, not %d; use --scale sample",
                  reference->samples.count);
        return NULL;
    }
    struct cohort *cohort = read_levels(expression, model, scaling, error);
    if (!cohort)
        return NULL;
    if (baseline) {
        cohort->baseline = read_levels(baseline, model, scaling, error);
        if (!cohort->baseline) {
            cohort_free(cohort);
            return NULL;
        }
    }
    report_combined(cohort, expression, model);
    fill_kappa(cohort, expression, model);
    return cohort;
}

struct cohort *cohort_scale(const struct expression *expression, const struct model *model,
                            const struct scaling *scaling, struct error *error)
{
    return cohort_scale_against(expression, NULL, model, scaling, NULL, error);
}

static void release(struct cohort *cohort)
{
    if (!cohort)
        return;
    free(cohort->measured);
    free(cohort->level);
    free(cohort->kappa);
    strings_free(&cohort->warnings);
    free(cohort);
}

void cohort_free(struct cohort *cohort)
{
    if (cohort)
        release(cohort->baseline);
    release(cohort);
}

void cohort_kappa(const struct cohort *cohort, int sample, const bool *ignored, double *kappa)
{
    bool rescale = ignored && cohort->scaling.scale == SCALE_SAMPLE;
    const double *values =
        (rescale ? cohort->level : cohort->kappa) + cohort_cell(cohort, sample, 0);
    for (int node = 0; node < cohort->node_count; node++)
        kappa[node] = ignored && ignored[node] ? NAN : values[node];
    if (rescale)
        scale_to_unit(kappa, cohort->node_count);
}

bool cohort_diagnose(const struct cohort *cohort, const struct model *model, const double *kappa,
                     double epsilon, struct text *advice)
{
    int measured = 0, low = 0, high = 0, highest = 0;
    for (int node = 0; node < cohort->node_count; node++) {
        if (isnan(kappa[node]))
            continue;
        highest = measured++ == 0 || kappa[node] > kappa[highest] ? node : highest;
        low += kappa[node] <= epsilon;
        high += kappa[node] > 0.5;
    }
    /* Many low values are natural where several nodes are clearly on. */
    const struct scaling *scaling = &cohort->scaling;
    bool across = scaling->scale == SCALE_COHORT;
    if (measured < 6 || low * 2 <= measured || high > MAX(2, measured / 8) || (across && high == 0))
        return false;
    text_addf(advice, "the scaling puts %d of %d measured nodes at or below epsilon", low,
              measured);
    if (high == 0)
        text_add(advice, ", since values from 0 to 1 are not stretched");
    else if (!across)
        text_addf(advice, ", since %s dwarfs them", model->nodes[highest].name);

    struct text remedies = {0};
    text_add(&remedies, high == 0 ? "--cpm" : scaling->log ? "" : "--log");
    if (cohort->sample_count >= FEWEST_FOR_COHORT && !across) {
        text_separate(&remedies, " or ");
        text_add(&remedies, "--scale cohort");
    }
    text_addf(advice, "; try %s", remedies.length ? remedies.data : "a smaller --epsilon");
    text_free(&remedies);
    return true;
}
