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

static struct cut cut_values(const struct threshold *threshold, const double *values, int count,
                             int stride)
{
    struct series series = series_gather(values, count, stride);
    bool varies = series.count > 1 && series.values[0] < series.values[series.count - 1];
    struct cut cut = varies ? threshold->cut(series) : (struct cut){NAN, NAN};
    free(series.values);
    return cut;
}

void *threshold_learn(const struct threshold *threshold, const struct evidence *evidence,
                      struct progress *progress, struct error *error)
{
    const struct cohort *cohort = evidence->cohort;
    int nodes = cohort->node_count, samples = cohort->sample_count;
    if (samples < threshold->fewest_samples) {
        error_set(error, NULL, 0, "the %s needs a cohort, not %d sample%s; use --method kmeans",
                  threshold->name, samples, plural(samples));
        return NULL;
    }
    struct cuts *cuts = NEW(struct cuts, 1);
    cuts->threshold = threshold;
    if (threshold->fewest_samples == 0 && cohort->scaling.scale != SCALE_COHORT)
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

bool threshold_solve(const struct evidence *evidence, struct answer *answer,
                     struct progress *progress, struct error *error)
{
    (void)progress, (void)error;
    const struct cuts *cuts = evidence->learned;
    const struct cohort *cohort = evidence->cohort;
    const double *values = evidence->kappa;
    struct cut of_sample = {NAN, NAN};
    if (cuts->by_node)
        values = cohort->level + cohort_cell(cohort, evidence->sample, 0);
    else
        of_sample = cut_values(cuts->threshold, values, cohort->node_count, 1);
    for (int node = 0; node < cohort->node_count; node++)
        if (evidence->pins[node] != NA)
            answer->profile[node] = evidence->pins[node];
        else if (!isnan(evidence->kappa[node]))
            answer->profile[node] =
                side_of(cuts->by_node ? cuts->by_node[node] : of_sample, values[node]);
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
