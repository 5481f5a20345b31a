/* The thresholds that the paper surveys and that take a few lines each: kmeans, midrange, top,
 * mixture and edge. */
#include "method/threshold.h"

#define TOP_SHARE 0.3
#define POSTERIOR 0.95

static struct cut cut_between_means(struct series series)
{
    return cut_at(series_split(series));
}

static struct cut cut_at_midrange(struct series series)
{
    return cut_at((series.values[0] + series.values[series.count - 1]) / 2);
}

static struct cut cut_below_top(struct series series)
{
    int last = series.count - 1;
    double at = series.values[last - (int)lround(series.count * TOP_SHARE)];
    bool ties_with_top = at == series.values[last]; /* which must stay 1 */
    return cut_at(ties_with_top ? nextafter(at, -INFINITY) : at);
}

/* At the first gap between sorted values that is wider than the mean gap. */
static struct cut cut_at_first_edge(struct series series)
{
    const double *values = series.values;
    int last = series.count - 1;
    double slack = TIE_TOLERANCE * fmax(fabs(values[0]), fabs(values[last]));
    for (int i = 1; i <= last; i++)
        if (values[i] - values[i - 1] > (values[last] - values[0]) / last + slack)
            return cut_before(series, i);
    return cut_at(values[last]);
}

static struct cut cut_by_mixture(struct series series)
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

THRESHOLD_METHOD(kmeans, 1, .cut = cut_between_means);
THRESHOLD_METHOD(midrange, 1, .cut = cut_at_midrange);
THRESHOLD_METHOD(top, 1, .cut = cut_below_top);
THRESHOLD_METHOD(mixture, 1, .cut = cut_by_mixture, .fewest_samples = 3);
THRESHOLD_METHOD(edge, 2, .cut = cut_at_first_edge, .fewest_samples = FEWEST_FOR_COHORT,
                 .cuts_equal_values = true);
