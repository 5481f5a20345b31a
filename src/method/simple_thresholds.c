/* The thresholds that the paper surveys and that take a few lines each: kmeans, midrange, top,
 * mixture and edge. */

#include <math.h>
#include <stdbool.h>

#include "base/memory.h"
#include "data/series.h"
#include "method/threshold.h"

#define TOP_SHARE 0.3
#define POSTERIOR 0.95

struct mixture {
    double weight[2], mean[2], variance;
    bool is_bimodal;
};

#define MOST_ITERATIONS 500
/* Of the bimodality index: the means are this far apart, in units of sigma / sqrt(w0 w1). */
#define LEAST_BIMODALITY 1.5

/* The posterior probability of the upper Gaussian. */
static double mixture_posterior(const struct mixture *mixture, double value)
{
    double gap = mixture->mean[1] - mixture->mean[0];
    double middle = (mixture->mean[0] + mixture->mean[1]) / 2;
    return 1 / (1 + mixture->weight[0] / mixture->weight[1] *
                        exp(-gap * (value - middle) / mixture->variance));
}

/* The best parameters, given each value's share in the upper Gaussian. */
static struct mixture maximize(struct series series, const double *shares)
{
    struct mixture mixture = {0};
    for (int i = 0; i < series.count; i++)
        for (int side = 0; side < 2; side++) {
            double share = side ? shares[i] : 1 - shares[i];
            mixture.weight[side] += share / series.count;
            mixture.mean[side] += share * series.values[i] / series.count;
        }
    for (int side = 0; side < 2; side++)
        mixture.mean[side] /= mixture.weight[side];
    for (int i = 0; i < series.count; i++)
        mixture.variance += ((1 - shares[i]) * pow(series.values[i] - mixture.mean[0], 2) +
                             shares[i] * pow(series.values[i] - mixture.mean[1], 2)) /
                            series.count;
    mixture.variance = fmax(mixture.variance, 1e-6 * pow(mixture.mean[1] - mixture.mean[0], 2));
    return mixture;
}

/* Two Gaussians of one variance, by expectation-maximization from the two-means clusters. */
static struct mixture mixture_fit(struct series series)
{
    struct mixture mixture = {0};
    int lower = series_two_means(series);
    if (lower == 0)
        return mixture;
    double *shares = NEW(double, series.count), moved = 1;
    for (int i = lower; i < series.count; i++)
        shares[i] = 1;
    for (int round = 0; round < MOST_ITERATIONS && moved > 1e-7; round++) {
        mixture = maximize(series, shares);
        moved = 0;
        for (int i = 0; i < series.count; i++) {
            double share = mixture_posterior(&mixture, series.values[i]);
            moved = fmax(moved, fabs(share - shares[i]));
            shares[i] = share;
        }
    }
    free(shares);
    double index = sqrt(mixture.weight[0] * mixture.weight[1] / mixture.variance) *
                   (mixture.mean[1] - mixture.mean[0]);
    mixture.is_bimodal = index >= LEAST_BIMODALITY;
    return mixture;
}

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
