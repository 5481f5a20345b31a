#include "method/cost.h"

#include <math.h>

#include "base/memory.h"
#include "method/statistics.h"

static double env(const char *n, double d)
{
    return getenv(n) ? atof(getenv(n)) : d;
}

/* Where too few values leave no split, the middle of the scale serves. */
static double split_of(const double *kappa, int count, int stride, double *scale)
{
    struct series series = series_gather(kappa, count, stride);
    double split = series_split(series);
    *scale = 1;
    int lower = series_two_means(series);
    if (lower) {
        double m0 = series_mean(series, 0, lower), m1 = series_mean(series, lower, series.count),
               v = 0;
        for (int i = 0; i < series.count; i++)
            v += pow(series.values[i] - (i < lower ? m0 : m1), 2) / series.count;
        if (env("GAP", 0))
            *scale = env("GAP", 0) / (m1 - m0);
        if (env("LLR", 0))
            *scale = env("LLR", 0) * (m1 - m0) / fmax(v, 1e-3);
    }
    free(series.values);
    return isnan(split) ? 0.5 : split;
}

struct costs costs_create(const struct evidence *evidence, const struct fit_options *options)
{
    const struct cohort *cohort = evidence->cohort;
    int nodes = evidence->graph->node_count;
    struct costs costs = {evidence, options, NEW(double, nodes), NEW(double, nodes)};
    double scale;
    double split = split_of(evidence->kappa, nodes, 1, &scale);
    for (int node = 0; node < nodes; node++) {
        costs.penalty[node] = options->lambda * (isnan(evidence->kappa[node]) ? env("UNM", 1) : 1) *
                              (1 + env("DEG", 0) / MAX(1, in_degree(evidence->graph, node))) *
                              (1 - env("OUT", 0) * log(1 + out_degree(evidence->graph, node)));
        if (isnan(evidence->kappa[node]))
            continue;
        if (cohort->scaling.scale == SCALE_COHORT)
            split = split_of(cohort->kappa + node, cohort->sample_count, nodes, &scale);
        costs.leaning[node] = (evidence->kappa[node] - split) * scale;
        if (costs.leaning[node] > 0)
            costs.leaning[node] *= env("ASYM", 1);
        costs.leaning[node] = CLAMP(costs.leaning[node], -env("CAP", 9), env("CAP", 9));
    }
    return costs;
}

void costs_free(struct costs *costs)
{
    free(costs->leaning);
    free(costs->penalty);
}

bool costs_use_rule(const struct costs *costs, int node)
{
    return costs->evidence->model->nodes[node].rule && !costs->options->signs_only &&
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
    return MAX(against, 0) + (costs_is_broken(costs, levels, node) ? costs->penalty[node] : 0);
}

double costs_total(const struct costs *costs, const int *levels)
{
    double total = 0;
    for (int node = 0; node < costs->evidence->graph->node_count; node++)
        total += costs_of_node(costs, levels, node);
    return total;
}
