#include "method/statistics.h"

#include <math.h>

#include "base/memory.h"

#define MOST_ITERATIONS 500
/* Of the bimodality index: the means are this far apart, in units of sigma / sqrt(w0 w1). */
#define LEAST_BIMODALITY 1.5

static int rising(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

struct series series_gather(const double *values, int count, int stride)
{
    struct series series = {NEW(double, count), 0};
    for (int i = 0; i < count; i++, values += stride)
        if (!isnan(*values))
            series.values[series.count++] = *values;
    qsort(series.values, (size_t)series.count, sizeof(double), rising);
    return series;
}

double series_quantile(struct series series, double fraction)
{
    double position = fraction * (series.count - 1);
    int below = (int)position, above = MIN(below + 1, series.count - 1);
    return series.values[below] +
           (position - below) * (series.values[above] - series.values[below]);
}

double series_mean(struct series series, int first, int end)
{
    double sum = 0;
    for (int i = first; i < end; i++)
        sum += series.values[i];
    return sum / (end - first);
}

/* The least sum of squares within clusters is the greatest between them. */
int series_two_means(struct series series)
{
    double mean = series_mean(series, 0, series.count), deviation = 0, greatest = 0;
    int best = 0;
    for (int lower = 1; lower < series.count; lower++) {
        deviation += series.values[lower - 1] - mean;
        double between = deviation * deviation / lower / (series.count - lower);
        if (between > greatest && series.values[lower - 1] < series.values[lower]) {
            greatest = between;
            best = lower;
        }
    }
    return best;
}

double series_split(struct series series)
{
    int lower = series_two_means(series);
    return lower ? (series_mean(series, 0, lower) + series_mean(series, lower, series.count)) / 2
                 : NAN;
}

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

struct mixture mixture_fit(struct series series)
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
