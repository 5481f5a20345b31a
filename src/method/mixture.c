#include "method/mixture.h"

#include <math.h>

#include "base/memory.h"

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
