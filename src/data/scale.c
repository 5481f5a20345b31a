#include "data/scale.h"

#include <math.h>

#include "base/memory.h"
#include "data/activity.h"
#include "data/libraries.h"
#include "data/split.h"
#include "data/units.h"

/* The scaling is blamed where most nodes are low and only a handful are high. */
#define FEWEST_TO_DIAGNOSE 6
#define HANDFUL(nodes) MAX(2, (nodes) / 8)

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

static bool is_in_unit(struct range range)
{
    return range.low >= 0 && range.high <= 1;
}

bool scale_to_unit(double *values, int count)
{
    struct range range = range_of(values, count, 1);
    return is_in_unit(range) || stretch(values, count, 1, range);
}

/* Turns values into chances. False if the split tells them nothing. */
static bool apply_split(double *values, int count, int stride, struct split split)
{
    for (int i = 0; i < count; i++, values += stride)
        *values = chance_of(split_log_odds(split, *values));
    return split.slope > 0;
}

/* False if the values are all equal. */
static bool scale_sample(int scale, double *values, int count)
{
    if (scale != SCALE_SPLIT)
        return scale_to_unit(values, count);
    struct range range = range_of(values, count, 1);
    return apply_split(values, count, 1, split_of_values(values, count)) || range.low > range.high;
}

static void report_flat(struct cohort *cohort, int count, const char *kind, const char *example)
{
    if (count)
        strings_addf(&cohort->warnings,
                     "all values are equal for %d %s%s, such as %s, so they are scaled to 0.5",
                     count, kind, plural(count), example);
}

static void scale_samples(struct cohort *cohort, const struct expression *expression)
{
    int flat = 0;
    const char *example = NULL;
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double *values = &cohort->kappa[cohort_cell(cohort, sample, 0)];
        if (!scale_sample(cohort->scaling.scale, values, cohort->node_count) && flat++ == 0)
            example = expression->samples.items[sample];
    }
    report_flat(cohort, flat, "sample", example);
}

static void report_mixed(struct cohort *cohort, const struct expression *expression)
{
    const char *kept = NULL, *stretched = NULL;
    for (int sample = cohort->sample_count - 1; sample >= 0; sample--) {
        struct range range =
            range_of(&cohort->level[cohort_cell(cohort, sample, 0)], cohort->node_count, 1);
        if (!is_in_unit(range))
            stretched = expression->samples.items[sample];
        else if (range.low <= range.high)
            kept = expression->samples.items[sample];
    }
    if (kept && stretched)
        strings_addf(&cohort->warnings,
                     "the values of %s lie from 0 to 1 and stay as they are, but those of %s are "
                     "stretched; --scale split treats all samples alike",
                     kept, stretched);
}

/* Scales one node by the reference's range, or by `split` if that is not NULL. */
static bool scale_node(struct cohort *cohort, int node, struct range range,
                       const struct split *split)
{
    double *values = cohort->kappa + node;
    int samples = cohort->sample_count, nodes = cohort->node_count;
    if (range.low <= range.high)
        return split ? apply_split(values, samples, nodes, *split)
                     : stretch(values, samples, nodes, range);
    for (int sample = 0; sample < samples; sample++) /* There is nothing to judge them by. */
        cohort->kappa[cohort_cell(cohort, sample, node)] = NAN;
    return true;
}

static bool scale_nodes(struct cohort *cohort, const struct model *model, struct progress *progress,
                        struct error *error)
{
    const struct cohort *reference = cohort_reference(cohort);
    struct split *splits = NULL;
    if (cohort->scaling.scale == SCALE_SPLIT) {
        splits = splits_of_nodes(reference, progress);
        if (!splits)
            return failure(error, "scaling was cancelled");
    }
    int flat = 0;
    const char *example = NULL;
    int node = 0;
    for (; node < cohort->node_count && progress_report(progress, "scaling", 1); node++) {
        struct range range =
            range_of(reference->level + node, reference->sample_count, cohort->node_count);
        const struct split *split = splits ? &splits[node] : NULL;
        if (cohort->baseline)
            scale_node(cohort->baseline, node, range, split);
        if (!scale_node(cohort, node, range, split) && flat++ == 0)
            example = model->nodes[node].name;
    }
    report_flat(cohort, flat, "node", example);
    free(splits);
    return node == cohort->node_count || failure(error, "scaling was cancelled");
}

static bool has_enough_samples(const struct expression *expression,
                               const struct expression *baseline, int scale, struct error *error)
{
    if (baseline && baseline->samples.count < FEWEST_FOR_COHORT)
        return failure_at(error, baseline->path, 0,
                          "a baseline needs three or more samples, not %d; give a whole cohort",
                          baseline->samples.count);
    if (!baseline && scale == SCALE_COHORT && expression->samples.count < FEWEST_FOR_COHORT)
        return failure_at(error, expression->path, 0,
                          "--scale cohort needs three or more samples, not %d; use --scale sample "
                          "or give a --baseline",
                          expression->samples.count);
    return true;
}

static bool add_baseline(struct cohort *cohort, const struct expression *expression,
                         const struct expression *baseline, const struct model *model,
                         struct progress *progress, struct error *error)
{
    cohort->baseline = cohort_create(baseline, baseline, model, &cohort->scaling, progress, error);
    if (!cohort->baseline)
        return false;
    if (cohort->scaling.scale == SCALE_SAMPLE)
        strings_add(&cohort->warnings,
                    "--scale sample does not look at the baseline; use --scale split or --auto");
    else
        units_check_baseline(cohort, expression, model);
    return true;
}

static bool fill_kappa(struct cohort *cohort, const struct expression *expression,
                       const struct model *model, struct progress *progress, struct error *error)
{
    if (cohort_is_across(cohort))
        return scale_nodes(cohort, model, progress, error);
    scale_samples(cohort, expression);
    if (cohort->scaling.scale == SCALE_SAMPLE)
        report_mixed(cohort, expression);
    struct cohort *baseline = cohort->baseline;
    for (int sample = 0; baseline && sample < baseline->sample_count; sample++)
        scale_to_unit(&baseline->kappa[cohort_cell(baseline, sample, 0)], baseline->node_count);
    return true;
}

struct cohort *cohort_scale(const struct expression *expression, const struct expression *baseline,
                            const struct model *model, const struct scaling *scaling,
                            struct progress *progress, struct error *error)
{
    if (!has_enough_samples(expression, baseline, scaling->scale, error))
        return NULL;
    struct cohort *cohort = cohort_create(expression, baseline ? baseline : expression, model,
                                          scaling, progress, error);
    if (!cohort)
        return NULL;
    cohort_report_combined(cohort, expression, model);
    units_check_for_calls(cohort);
    libraries_check(cohort, expression, baseline);
    if ((!baseline || add_baseline(cohort, expression, baseline, model, progress, error)) &&
        fill_kappa(cohort, expression, model, progress, error)) {
        for (struct cohort *each = cohort; each; each = each->baseline)
            leave_out_switched(each, cohort_reference(cohort));
        fill_in_scores(cohort, expression);
        return cohort;
    }
    cohort_free(cohort);
    return NULL;
}

void cohort_kappa(const struct cohort *cohort, int sample, const bool *ignored, double *kappa)
{
    bool rescale = ignored && !cohort_is_across(cohort);
    const double *scaled = cohort->kappa + cohort_cell(cohort, sample, 0);
    const double *values = rescale ? cohort->level + cohort_cell(cohort, sample, 0) : scaled;
    for (int node = 0; node < cohort->node_count; node++)
        kappa[node] =
            (ignored && ignored[node]) || (rescale && cohort_basis(cohort, node) == BASIS_SCORE)
                ? NAN
                : values[node];
    if (!rescale)
        return;
    scale_sample(cohort->scaling.scale, kappa, cohort->node_count);
    for (int node = 0; node < cohort->node_count; node++)
        if (!ignored[node] && cohort_basis(cohort, node) != BASIS_LEVEL)
            kappa[node] = scaled[node];
}

bool cohort_diagnose(const struct cohort *cohort, const struct model *model, const double *kappa,
                     double epsilon, struct text *advice)
{
    if (cohort->scaling.scale == SCALE_SPLIT)
        return false;
    int measured = 0, low = 0, high = 0, highest = 0;
    for (int node = 0; node < cohort->node_count; node++) {
        if (isnan(kappa[node]))
            continue;
        highest = measured++ == 0 || kappa[node] > kappa[highest] ? node : highest;
        low += kappa[node] <= epsilon;
        high += kappa[node] > 0.5;
    }
    /* Many low values are natural where several nodes are clearly on. */
    bool across = cohort->scaling.scale == SCALE_COHORT;
    if (measured < FEWEST_TO_DIAGNOSE || low * 2 <= measured || high > HANDFUL(measured) ||
        (across && high == 0))
        return false;
    text_addf(advice, "the scaling puts %d of %d measured nodes at or below epsilon", low,
              measured);
    if (high == 0)
        text_add(advice, ", since values from 0 to 1 are not stretched");
    else if (!across)
        text_addf(advice, ", since %s dwarfs them", model->nodes[highest].name);
    text_add(advice, "; try --auto");
    return true;
}
