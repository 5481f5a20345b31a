#include "method/cost.h"

#include <math.h>

#include "base/memory.h"
#include "data/series.h"
#include "data/split.h"

/* The weight is the slope of the log odds for two Gaussians of one variance. The floor keeps a few
 * tidy values from seeming certain, and the unit puts a usual sample's weight near 1. */
#define VARIANCE_FLOOR 0.01
#define LOG_ODDS_PER_COST 30
/* The split scale's odds are more modest. In this unit the usual lambda is belief's usual rule. */
#define SPLIT_LOG_ODDS_PER_COST 12

/* Where too few values leave no split, the middle of the scale serves. */
static struct cluster_boundary divide_values(const double *kappa, int count, int stride)
{
    struct series series = series_gather(kappa, count, stride);
    struct cluster_boundary divide = {0.5, 1};
    int lower = series_two_means(series);
    if (lower > 0) {
        double means[] = {series_mean(series, 0, lower), series_mean(series, lower, series.count)};
        double variance = VARIANCE_FLOOR;
        for (int i = 0; i < series.count; i++)
            variance += pow(series.values[i] - means[i >= lower], 2) / series.count;
        divide = (struct cluster_boundary){(means[0] + means[1]) / 2,
                                           (means[1] - means[0]) / variance / LOG_ODDS_PER_COST};
    }
    free(series.values);
    return divide;
}

struct cluster_boundary *cohort_boundaries(const struct cohort *cohort, struct progress *progress)
{
    cohort = cohort_reference(cohort);
    int nodes = cohort->node_count;
    struct cluster_boundary *divides = NEW(struct cluster_boundary, nodes);
    for (int node = 0; cohort->scaling.scale == SCALE_COHORT && node < nodes; node++) {
        if (!progress_report(progress, "splitting the cohort", (double)node / nodes)) {
            free(divides);
            return NULL;
        }
        divides[node] = divide_values(cohort->kappa + node, cohort->sample_count, nodes);
    }
    return divides;
}

struct costs costs_create(const struct evidence *evidence)
{
    int nodes = evidence->graph->node_count;
    int scale = evidence->cohort->scaling.scale;
    const struct cluster_boundary *of_node = evidence->learned;
    struct cluster_boundary of_sample = divide_values(evidence->kappa, nodes, 1);
    struct costs costs = {evidence, NEW(double, nodes)};
    for (int node = 0; node < nodes; node++) {
        struct cluster_boundary divide = scale == SCALE_COHORT ? of_node[node] : of_sample;
        double kappa = evidence->kappa[node];
        if (isnan(kappa))
            continue;
        costs.leaning[node] = scale == SCALE_SPLIT ? log_odds_of(kappa) / SPLIT_LOG_ODDS_PER_COST
                                                   : (kappa - divide.split) * divide.weight;
    }
    return costs;
}

void costs_free(struct costs *costs)
{
    free(costs->leaning);
}

bool costs_use_rule(const struct costs *costs, int node)
{
    return costs->evidence->model->nodes[node].rule && !costs->evidence->fit->signs_only &&
           !costs->evidence->graph->rewired[node];
}

bool costs_is_broken(const struct costs *costs, const int *levels, int node)
{
    const struct graph *graph = costs->evidence->graph;
    if (costs_use_rule(costs, node))
        return rule_level(costs->evidence->model->nodes[node].rule, levels) != levels[node];
    FOR_REGULATORS (edge, graph, node)
        if (edge->sign == SIGN_DUAL ||
            (levels[edge->source] > 0) == needed_value(edge->sign, levels[node] > 0))
            return false;
    return in_degree(graph, node) > 0;
}

double costs_of_node(const struct costs *costs, const int *levels, int node)
{
    double against = levels[node] > 0 ? -costs->leaning[node] : costs->leaning[node];
    return MAX(against, 0) +
           (costs_is_broken(costs, levels, node) ? costs->evidence->fit->lambda : 0);
}

double costs_total(const struct costs *costs, const int *levels)
{
    double total = 0;
    for (int node = 0; node < costs->evidence->graph->node_count; node++)
        total += costs_of_node(costs, levels, node);
    return total;
}
