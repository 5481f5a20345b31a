#include "data/cohort.h"

#include <math.h>

#include "base/memory.h"

#define SAMPLES_BETWEEN_REPORTS 256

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

void cohort_report_combined(struct cohort *cohort, const struct expression *expression,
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
                        const struct model *model, struct progress *progress, struct error *error)
{
    for (int node = 0; node < cohort->node_count; node++) {
        const struct match *match = &expression->matches[node];
        for (int sample = 0; sample < cohort->sample_count; sample++) {
            if (sample % SAMPLES_BETWEEN_REPORTS == 0 &&
                !progress_report(progress, "scaling", (double)node / cohort->node_count))
                return failure(error, "scaling was cancelled");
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

struct cohort *cohort_create(const struct expression *expression, const struct model *model,
                             const struct scaling *scaling, struct progress *progress,
                             struct error *error)
{
    struct cohort *cohort = NEW(struct cohort, 1);
    *cohort = (struct cohort){model->node_count, expression->samples.count, .scaling = *scaling};
    /* Left unzeroed: every cell is filled below, where the work can pause. */
    size_t cells = (size_t)cohort_cell(cohort, cohort->sample_count, 0);
    cohort->measured = xrealloc(NULL, cells, sizeof(double));
    cohort->level = xrealloc(NULL, cells, sizeof(double));
    cohort->kappa = xrealloc(NULL, cells, sizeof(double));
    if (fill_levels(cohort, expression, model, progress, error))
        return cohort;
    cohort_free(cohort);
    return NULL;
}

void cohort_free(struct cohort *cohort)
{
    while (cohort) {
        struct cohort *baseline = cohort->baseline;
        free(cohort->measured);
        free(cohort->level);
        free(cohort->kappa);
        strings_free(&cohort->warnings);
        free(cohort);
        cohort = baseline;
    }
}

bool cohort_is_across(const struct cohort *cohort)
{
    int scale = cohort->scaling.scale;
    return scale == SCALE_COHORT ||
           (scale == SCALE_SPLIT && cohort_reference(cohort)->sample_count >= FEWEST_FOR_COHORT);
}
