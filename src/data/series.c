#include "data/series.h"

#include <math.h>

#include "base/memory.h"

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

double series_squares(struct series series, int first, int end)
{
    double mean = series_mean(series, first, end), sum = 0;
    for (int i = first; i < end; i++)
        sum += (series.values[i] - mean) * (series.values[i] - mean);
    return sum;
}

double median_of(const double *values, int count)
{
    struct series series = series_gather(values, count, 1);
    double median = series.count ? series_quantile(series, 0.5) : NAN;
    free(series.values);
    return median;
}
