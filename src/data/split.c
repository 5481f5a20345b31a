#include "data/split.h"

#include "base/memory.h"
#include "data/series.h"
#include "data/units.h"

#define OUTLIER_SHARE 0.025    /* at each end */
#define TRUST_IN_ONE_MODE 0.25 /* since a high rank still says a little */
#define TYPICAL_NOISE_WEIGHT 2.0
#define FEW_SAMPLES 5.0
#define SILENT_SHARE 0.1 /* of the typical node's level; and the level must be below 1 */
#define SILENT_LOG_ODDS 3.0

/* All NAN if there are no values. */
struct clusters {
    double low, high, mean;
    double noise;    /* the variance within them; NAN if the values are too few or equal */
    double variance; /* the same, but a few tidy values do not make it small */
};

/* Otherwise one failed sample would be a cluster, and all the others on. */
static void pull_in_outliers(struct series series)
{
    int outliers = (int)(series.count * OUTLIER_SHARE), last = series.count - 1;
    if (outliers == 0 || series.values[outliers] == series.values[last - outliers])
        return;
    for (int i = 0; i < outliers; i++) {
        series.values[i] = series.values[outliers];
        series.values[last - i] = series.values[last - outliers];
    }
}

static struct clusters find_clusters(const double *values, int count, int stride)
{
    struct series series = series_gather(values, count, stride);
    struct clusters clusters = {NAN, NAN, NAN, NAN, NAN};
    pull_in_outliers(series);
    int all = series.count, lower = all ? series_two_means(series) : 0;
    if (all)
        clusters.low = clusters.high = clusters.mean = series_mean(series, 0, all);
    if (lower) {
        double within = series_squares(series, 0, lower) + series_squares(series, lower, all);
        clusters.low = series_mean(series, 0, lower);
        clusters.high = series_mean(series, lower, all);
        clusters.noise = all > 2 ? within / (all - 2) : NAN;
        clusters.variance = (within + series_squares(series, 0, all) / all) / (all - 1);
    }
    free(series.values);
    return clusters;
}

/* From 0, if they lie no further apart than the halves of one Gaussian would, up to 1. */
static double trust_in(struct clusters clusters)
{
    double gap = clusters.high - clusters.low;
    return fmax(1 - GAP_OF_ONE_MODE * clusters.variance / gap / gap, 0);
}

/* The log odds between two Gaussians, as far as they are trusted. `noise` adds to the variance. */
static struct split split_between(struct clusters clusters, double noise)
{
    double gap = clusters.high - clusters.low;
    double slope = fmax(trust_in(clusters), TRUST_IN_ONE_MODE) * gap / (clusters.variance + noise);
    return isfinite(slope) ? (struct split){clusters.low + gap / 2, slope} : (struct split){0, 0};
}

struct split split_of_values(const double *values, int count)
{
    return split_of_noisy_values(values, count, 0);
}

struct split split_of_noisy_values(const double *values, int count, double noise)
{
    return split_between(find_clusters(values, count, 1), noise);
}

double noise_of_values(const double *values, int count)
{
    return find_clusters(values, count, 1).noise;
}

/* What the nodes have in common. */
struct shared_statistics {
    double noise;
    double level;       /* 0 where some levels are negative, so that zero does not mean absent */
    struct split split; /* of the nodes' means, which counts for less the more samples there are */
};

static struct shared_statistics find_typical(const struct cohort *cohort,
                                             const struct clusters *clusters)
{
    int count = cohort->node_count, samples = cohort->sample_count;
    double *noises = NEW(double, count), *means = NEW(double, count);
    bool has_negative = false;
    for (int node = 0; node < count; node++) {
        noises[node] = clusters[node].noise;
        means[node] = clusters[node].mean;
        has_negative |= clusters[node].low < 0;
    }
    struct shared_statistics typical = {.level = has_negative ? 0 : median_of(means, count)};
    /* Without logarithms the noise grows with the level, and no value of it is typical. */
    if (units_of_values(cohort->level, cohort_cell(cohort, samples, 0)) != UNITS_LINEAR)
        typical.noise = fmax(median_of(noises, count), 0);
    if (typical.noise > 0) {
        typical.split = split_between(find_clusters(means, count, 1), typical.noise);
        typical.split.slope *= FEW_SAMPLES / (FEW_SAMPLES + samples);
    }
    free(noises);
    free(means);
    return typical;
}

bool is_silent(double level, double typical_level)
{
    return typical_level > 0 && level < fmin(SILENT_SHARE * typical_level, 1);
}

/* A gene must vary by more than most do before its variation counts for much. One that is never
 * expressed is off, unless a sample comes near the level of the others. And a few samples may well
 * show one state only, so there a gene with one mode leans on its level among the genes. */
static struct split split_among(struct clusters clusters, struct shared_statistics typical)
{
    if (is_silent(clusters.high, typical.level))
        return (struct split){typical.level / 2, SILENT_LOG_ODDS / (typical.level / 2)};
    struct split split = split_between(clusters, TYPICAL_NOISE_WEIGHT * typical.noise);
    if (split.slope > 0) {
        double leaning = (1 - trust_in(clusters)) * typical.split.slope;
        split.slope += leaning;
        split.middle += (typical.split.middle - split.middle) * leaning / split.slope;
    }
    return split;
}

struct split *splits_of_nodes(const struct cohort *cohort, struct progress *progress)
{
    int nodes = cohort->node_count;
    struct clusters *clusters = NEW(struct clusters, nodes);
    for (int node = 0; node < nodes; node++) {
        if (!progress_report(progress, "splitting the cohort", (double)node / nodes)) {
            free(clusters);
            return NULL;
        }
        clusters[node] = find_clusters(cohort->level + node, cohort->sample_count, nodes);
    }
    struct shared_statistics typical = find_typical(cohort, clusters);
    struct split *splits = NEW(struct split, nodes);
    for (int node = 0; node < nodes; node++)
        splits[node] = split_among(clusters[node], typical);
    free(clusters);
    return splits;
}

static double bounded(double log_odds)
{
    return isnan(log_odds) ? NAN : CLAMP(log_odds, -MOST_LOG_ODDS, MOST_LOG_ODDS);
}

double split_log_odds(struct split split, double value)
{
    return bounded((value - split.middle) * split.slope);
}

double log_odds_of(double chance)
{
    return bounded(log(chance) - log1p(-chance));
}
