#include "data/activity.h"

#include "base/memory.h"
#include "data/series.h"
#include "data/split.h"

#define ON_THOUGH_ABSENT 0.15 /* a chance: the assay may have missed the gene */

/* By node. The caller frees the result. */
static double *mean_levels(const struct cohort *cohort)
{
    double *means = NEW(double, cohort->node_count);
    for (int node = 0; node < cohort->node_count; node++) {
        int count = 0;
        for (int sample = 0; sample < cohort->sample_count; sample++) {
            double level = cohort->level[cohort_cell(cohort, sample, node)];
            means[node] += isnan(level) ? 0 : level;
            count += !isnan(level);
        }
        means[node] = count ? means[node] / count : NAN;
    }
    return means;
}

static bool has_negative_levels(const struct cohort *cohort)
{
    for (ptrdiff_t at = 0; at < cohort_cell(cohort, cohort->sample_count, 0); at++)
        if (cohort->level[at] < 0)
            return true;
    return false;
}

void leave_out_switched(struct cohort *cohort, const struct cohort *reference)
{
    double *means = NULL, typical = 0;
    for (int node = 0; node < cohort->node_count; node++) {
        if (cohort_basis(cohort, node) != BASIS_SWITCHED)
            continue;
        if (!means) {
            means = mean_levels(reference);
            typical = has_negative_levels(reference) ? 0 : median_of(means, cohort->node_count);
        }
        for (int sample = 0; sample < cohort->sample_count; sample++) {
            ptrdiff_t at = cohort_cell(cohort, sample, node);
            /* In a single cell a 0 is often chance, so there the gene must be absent from all. */
            double level = cohort->scaling.pool ? means[node] : cohort->level[at];
            if (!(is_silent(level, typical) && cohort->kappa[at] < 0.5))
                cohort->kappa[at] = NAN;
            else if (cohort->scaling.scale == SCALE_SPLIT)
                cohort->kappa[at] = fmax(cohort->kappa[at], ON_THOUGH_ABSENT);
        }
    }
    free(means);
}

void fill_in_scores(struct cohort *cohort, const struct expression *expression)
{
    for (int node = 0; node < cohort->node_count; node++) {
        const struct match *match = &expression->matches[node];
        for (int sample = 0; match->kind == MATCH_SCORE && sample < cohort->sample_count;
             sample++) {
            double sum = 0;
            int count = 0;
            for (int i = 0; i < match->row_count; i++) {
                double chance = expression->rows[match->rows[i]].chances[sample];
                sum += isnan(chance) ? 0 : chance;
                count += !isnan(chance);
            }
            ptrdiff_t at = cohort_cell(cohort, sample, node);
            cohort->level[at] = cohort->kappa[at] = count ? sum / count : NAN;
        }
    }
}

const char *describe_basis(const struct cohort *cohort, int sample, int node)
{
    ptrdiff_t at = cohort_cell(cohort, sample, node);
    if (isnan(cohort->measured[at]))
        return NULL;
    if (cohort_basis(cohort, node) == BASIS_SCORE)
        return "A score stands in for its mRNA, and is relative to the other samples.";
    if (cohort_basis(cohort, node) == BASIS_LEVEL)
        return cohort->scaling.pool ? "Its level is pooled with similar cells." : NULL;
    if (!isnan(cohort->kappa[at]))
        return "Its mRNA counts only because the gene is absent.";
    return cohort->matches[node].switching == SWITCHED_BY_USER
               ? "Its mRNA is left out on request."
               : "It is switched after translation, so its mRNA says little.";
}
