/* BASC A (Hopfensitz and others, 2012): binarization across multiple scales. Dynamic programming
 * fits a node's sorted values with the best step function of 1, 2, ... breaks. Each function has
 * one strongest break, and the threshold lies at the median of those. */
#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "method/threshold.h"

/* A break at i lies between values i - 1 and i. */
struct basc {
    struct series series;
    double center;
    double *sums, *squares; /* of the first i values, less the center */
    /* With the present number of breaks: the least error of the values from i on. */
    double *errors;
    int *next_break; /* by number of breaks, then by i: the first break of that best function */
};

static double mean_between(const struct basc *basc, int first, int end)
{
    return (basc->sums[end] - basc->sums[first]) / (end - first);
}

static double error_between(const struct basc *basc, int first, int end)
{
    double sum = basc->sums[end] - basc->sums[first];
    return basc->squares[end] - basc->squares[first] - sum * sum / (end - first);
}

static int *breaks_from(const struct basc *basc, int breaks)
{
    return basc->next_break + (ptrdiff_t)breaks * basc->series.count;
}

/* Of equally good functions, it keeps the one that breaks first. */
static void allow_breaks(struct basc *basc, int breaks)
{
    int count = basc->series.count;
    double slack = TIE_TOLERANCE * basc->squares[count];
    for (int first = 0; first < count - breaks; first++) {
        double least = INFINITY;
        for (int at = first + 1; at <= count - breaks; at++) {
            double error = error_between(basc, first, at) + basc->errors[at];
            if (error < least - slack) {
                least = error;
                breaks_from(basc, breaks)[first] = at;
            }
        }
        basc->errors[first] = least;
    }
}

static double strength(const struct basc *basc, int first, int at, int end)
{
    int count = basc->series.count;
    double middle = (basc->series.values[at - 1] + basc->series.values[at]) / 2 - basc->center;
    double height = mean_between(basc, at, end) - mean_between(basc, first, at);
    return height / (basc->squares[count] + count * middle * middle);
}

static int strongest_break(const struct basc *basc, int breaks)
{
    int first = 0, at = breaks_from(basc, breaks)[0], best = at;
    double greatest = 0;
    for (int left = breaks - 1; left >= 0; left--) {
        int end = left ? breaks_from(basc, left)[at] : basc->series.count;
        if (strength(basc, first, at, end) > greatest) {
            greatest = strength(basc, first, at, end);
            best = at;
        }
        first = at;
        at = end;
    }
    return best;
}

static struct cut cut_by_basc(struct series series)
{
    int count = series.count, functions = MAX(count - 2, 1);
    struct basc basc = {series,
                        series_mean(series, 0, count),
                        NEW(double, count + 1),
                        NEW(double, count + 1),
                        NEW(double, count),
                        NEW(int, count *count)};
    for (int i = 0; i < count; i++) {
        double value = series.values[i] - basc.center;
        basc.sums[i + 1] = basc.sums[i] + value;
        basc.squares[i + 1] = basc.squares[i] + value * value;
    }
    for (int first = 0; first < count; first++)
        basc.errors[first] = error_between(&basc, first, count);
    double *positions = NEW(double, functions);
    struct cut cut = {NAN, NAN};
    if (isfinite(basc.squares[count] * count * count)) {
        for (int breaks = 1; breaks <= functions; breaks++) {
            allow_breaks(&basc, breaks);
            positions[breaks - 1] = strongest_break(&basc, breaks);
        }
        cut = cut_before(series, (int)median_of(positions, functions));
    }
    free(positions);
    free(basc.sums);
    free(basc.squares);
    free(basc.errors);
    free(basc.next_break);
    return cut;
}

THRESHOLD_METHOD(basc, 2, .cut = cut_by_basc, .fewest_samples = FEWEST_FOR_COHORT,
                 .most_samples = LIMIT_BASC_SAMPLES);
