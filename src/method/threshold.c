#include "method/threshold.h"

#include <math.h>

#include "base/memory.h"
#include "method/statistics.h"

#define TOP_SHARE 0.3
#define POSTERIOR 0.95
#define FEWEST_FOR_MIXTURE 3

/* A value is 1 from `high` up, else 0 up to `low`, else NA. NAN decides nothing. */
struct cut {
    double low, high;
};

struct thresholds {
    enum method method;
    struct cut *by_node; /* NULL where each sample has its own cut */
};

static struct cut mixture_cut(struct series series)
{
    struct mixture mixture = mixture_fit(series);
    if (mixture.is_bimodal) {
        /* With one variance, the log odds rise along a line. */
        double slope = (mixture.mean[1] - mixture.mean[0]) / mixture.variance;
        double even = (mixture.mean[0] + mixture.mean[1]) / 2 +
                      log(mixture.weight[0] / mixture.weight[1]) / slope;
        double margin = log(POSTERIOR / (1 - POSTERIOR)) / slope;
        return (struct cut){even - margin, even + margin};
    }
    double first = series_quantile(series, 0.25), third = series_quantile(series, 0.75);
    double spread = third - first;
    return spread > 0 ? (struct cut){first - spread, third + spread}
                      : (struct cut){nextafter(first, -INFINITY), nextafter(third, INFINITY)};
}

static struct cut cut_series(enum method method, struct series series)
{
    int last = series.count - 1;
    if (last < 1 || series.values[0] == series.values[last])
        return (struct cut){NAN, NAN};
    if (method == METHOD_MIXTURE)
        return mixture_cut(series);
    double at = method == METHOD_KMEANS ? series_split(series)
                : method == METHOD_MIDRANGE
                    ? (series.values[0] + series.values[last]) / 2
                    : series.values[last - (int)lround(series.count * TOP_SHARE)];
    if (method == METHOD_TOP && at == series.values[last]) /* A tie at the very top stays 1. */
        at = nextafter(at, -INFINITY);
    return (struct cut){at, nextafter(at, INFINITY)};
}

static struct cut cut_values(enum method method, const double *values, int count, int stride)
{
    struct series series = series_gather(values, count, stride);
    struct cut cut = cut_series(method, series);
    free(series.values);
    return cut;
}

struct thresholds *thresholds_create(enum method method, const struct cohort *cohort,
                                     struct error *error)
{
    if (method == METHOD_MIXTURE && cohort->sample_count < FEWEST_FOR_MIXTURE) {
        error_set(error, NULL, 0,
                  "the mixture needs a cohort, not %d sample%s; use --method kmeans",
                  cohort->sample_count, plural(cohort->sample_count));
        return NULL;
    }
    struct thresholds *thresholds = NEW(struct thresholds, 1);
    thresholds->method = method;
    if (method == METHOD_MIXTURE || cohort->scaling.scale == SCALE_COHORT)
        thresholds->by_node = NEW(struct cut, cohort->node_count);
    for (int node = 0; thresholds->by_node && node < cohort->node_count; node++)
        thresholds->by_node[node] =
            cut_values(method, cohort->level + node, cohort->sample_count, cohort->node_count);
    return thresholds;
}

void thresholds_free(struct thresholds *thresholds)
{
    if (thresholds)
        free(thresholds->by_node);
    free(thresholds);
}

void thresholds_apply(const struct thresholds *thresholds, const struct evidence *evidence,
                      value_t *profile)
{
    const struct cohort *cohort = evidence->cohort;
    const double *values = evidence->kappa;
    struct cut cut = {NAN, NAN};
    if (thresholds->by_node)
        values = cohort->level + cohort_cell(cohort, evidence->sample, 0);
    else
        cut = cut_values(thresholds->method, values, cohort->node_count, 1);
    for (int node = 0; node < cohort->node_count; node++) {
        if (thresholds->by_node)
            cut = thresholds->by_node[node];
        profile[node] = evidence->pins[node] != NA     ? evidence->pins[node]
                        : isnan(evidence->kappa[node]) ? NA
                        : values[node] >= cut.high     ? ON
                        : values[node] <= cut.low      ? OFF
                                                       : NA;
    }
}
