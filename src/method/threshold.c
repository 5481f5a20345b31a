#include "method/threshold.h"

#include "base/memory.h"

struct cuts {
    const struct threshold *threshold;
    struct cut *by_node; /* NULL where each sample has its own cut */
};

struct cut cut_at(double value)
{
    return (struct cut){value, nextafter(value, INFINITY)};
}

struct cut cut_before(struct series series, int position)
{
    return cut_at((series.values[position - 1] + series.values[position]) / 2);
}

static struct cut cut_values(const struct threshold *threshold, const double *values, int count,
                             int stride)
{
    struct series series = series_gather(values, count, stride);
    bool varies = series.count > 1 && series.values[0] < series.values[series.count - 1];
    bool has_cut = varies || (threshold->cuts_equal_values && series.count > 1);
    struct cut cut = has_cut ? threshold->cut(series) : (struct cut){NAN, NAN};
    free(series.values);
    return cut;
}

static bool takes_samples(const struct threshold *threshold, int samples, struct error *error)
{
    if (samples < threshold->fewest_samples)
        return failure(
            error,
            "--method %s needs a cohort, not %d sample%s; use --method kmeans or give a --baseline",
            threshold->name, samples, plural(samples));
    if (threshold->most_samples && samples > threshold->most_samples)
        return failure(error,
                       "--method %s takes at most %d samples, not %d; use --method kmeans, or give "
                       "some of them as a --baseline",
                       threshold->name, threshold->most_samples, samples);
    return true;
}

void *threshold_learn(const struct threshold *threshold, const struct evidence *evidence,
                      struct progress *progress, struct error *error)
{
    const struct cohort *cohort = cohort_reference(evidence->cohort);
    int nodes = cohort->node_count, samples = cohort->sample_count;
    if (!takes_samples(threshold, samples, error))
        return NULL;
    struct cuts *cuts = NEW(struct cuts, 1);
    cuts->threshold = threshold;
    if (threshold->fewest_samples == 0 && !cohort_is_across(cohort))
        return cuts;
    cuts->by_node = NEW(struct cut, nodes);
    for (int node = 0; node < nodes; node++) {
        if (!progress_report(progress, "finding thresholds", (double)node / nodes)) {
            error_set(error, NULL, 0, "finding thresholds was cancelled");
            threshold_forget(cuts);
            return NULL;
        }
        cuts->by_node[node] = cut_values(threshold, cohort->level + node, samples, nodes);
    }
    return cuts;
}

void threshold_forget(void *learned)
{
    struct cuts *cuts = learned;
    free(cuts->by_node);
    free(cuts);
}

static value_t side_of(struct cut cut, double value)
{
    if (value >= cut.high)
        return ON;
    return value <= cut.low ? OFF : NA;
}

/* Kappa serves only where it is the sample's levels, stretched. The caller frees the result. */
static double *values_to_cut(const struct evidence *evidence)
{
    const struct cuts *cuts = evidence->learned;
    const struct cohort *cohort = evidence->cohort;
    double *values = COPY(double, evidence->kappa, cohort->node_count);
    bool takes_levels = cuts->by_node || cohort->scaling.scale == SCALE_SPLIT;
    for (int node = 0; node < cohort->node_count; node++)
        if (cohort_basis(cohort, node) == BASIS_SCORE)
            values[node] = NAN;
        else if (takes_levels && !isnan(values[node]))
            values[node] = cohort->level[cohort_cell(cohort, evidence->sample, node)];
    return values;
}

bool threshold_solve(const struct evidence *evidence, struct answer *answer,
                     struct progress *progress, struct error *error)
{
    (void)progress, (void)error;
    const struct cuts *cuts = evidence->learned;
    const struct cohort *cohort = evidence->cohort;
    double *values = values_to_cut(evidence);
    struct cut of_sample = {NAN, NAN};
    if (!cuts->by_node)
        of_sample = cut_values(cuts->threshold, values, cohort->node_count, 1);
    for (int node = 0; node < cohort->node_count; node++)
        if (evidence->pins[node] != NA)
            answer->profile[node] = evidence->pins[node];
        else if (cohort_basis(cohort, node) == BASIS_SCORE)
            answer->profile[node] =
                side_of((struct cut){nextafter(0.5, 0), nextafter(0.5, 1)}, evidence->kappa[node]);
        else
            answer->profile[node] =
                side_of(cuts->by_node ? cuts->by_node[node] : of_sample, values[node]);
    free(values);
    return true;
}

void threshold_explain(const struct evidence *evidence, const struct answer *answer, int node,
                       bool in_full, struct text *out)
{
    (void)in_full;
    static const char *const sides[] = {
        [OFF] = "below", [ON] = "above", [NA] = "left undecided by"};
    const struct cuts *cuts = evidence->learned;
    text_addf(out, "%s the %s threshold",
              isnan(evidence->kappa[node]) ? "unmeasured, so out of reach of"
                                           : sides[answer->profile[node]],
              cuts->threshold->name);
}
