#include "method/belief/calibration.h"

#include "base/memory.h"
#include "data/split.h"

#define MEASUREMENT_WEIGHT 0.8 /* since even a clear level is not quite a node's activity */
#define GOOD_FIT 0.4           /* which right models reach on noisy simulated samples */
#define LEAST_TRUST 0.4
#define TRUST_WORTH_SAYING 0.95
#define SWITCHED_WEIGHT 0.25 /* of what its neighbours' mRNA says of a switched protein */
#define RULES_ONLY_SWEEPS 50

/* The mean, over a node's rows, of its share in each. */
static double share_of_rows(const struct match *match, const int *readers)
{
    double sum = 0;
    for (int i = 0; i < match->row_count; i++)
        sum += 1.0 / MAX(readers[match->rows[i]], 1);
    return match->row_count ? sum / match->row_count : 1;
}

struct calibration calibration_create(const struct cohort *cohort)
{
    int nodes = cohort->node_count, *readers = cohort_count_readers(cohort);
    struct calibration calibration = {NEW(double, nodes), NAN, 1, NEW(double, nodes)};
    for (int node = 0; node < nodes; node++)
        calibration.weights[node] =
            MEASUREMENT_WEIGHT * share_of_rows(&cohort->matches[node], readers);
    free(readers);
    return calibration;
}

void calibration_free(struct calibration *calibration)
{
    free(calibration->weights);
    free(calibration->rules_only);
}

struct products {
    double xx, xy, yy;
};

static double correlation(struct products sums)
{
    return sums.xx > 0 && sums.yy > 0 ? sums.xy / sqrt(sums.xx * sums.yy) : NAN;
}

/* Adds one node's measurements and predictions, each from -1 to 1, as they are and less their
 * means. A node's incoming messages leave its measurement out, so this is a cross-validation. */
static void add_products(const struct beliefs *samples, int count, int node, struct products *plain,
                         struct products *centred)
{
    struct products sums = {0};
    double sum_x = 0, sum_y = 0;
    int measured = 0;
    for (int i = 0; i < count; i++) {
        if (samples[i].local[node] == 0)
            continue;
        measured++;
        double x = tanh(samples[i].local[node] / 2), y = tanh(samples[i].incoming[node] / 2);
        sums = (struct products){sums.xx + x * x, sums.xy + x * y, sums.yy + y * y};
        sum_x += x;
        sum_y += y;
    }
    *plain = (struct products){plain->xx + sums.xx, plain->xy + sums.xy, plain->yy + sums.yy};
    centred->xx += sums.xx - sum_x * sum_x / MAX(measured, 1);
    centred->xy += sums.xy - sum_x * sum_y / MAX(measured, 1);
    centred->yy += sums.yy - sum_y * sum_y / MAX(measured, 1);
}

static bool is_ever_measured(const struct cohort *cohort, int node)
{
    for (int sample = 0; sample < cohort->sample_count; sample++)
        if (!isnan(cohort->kappa[cohort_cell(cohort, sample, node)]))
            return true;
    return false;
}

/* A model may predict which nodes are on, or how the samples differ; either will do. Nodes that
 * share a row would predict each other, and are left out. */
static double measure_fit(const struct calibration *calibration, const struct evidence *evidence,
                          const struct beliefs *samples, int count)
{
    struct products plain = {0}, centred = {0};
    for (int node = 0; node < evidence->graph->node_count; node++)
        if (evidence->pins[node] == NA && calibration->weights[node] == MEASUREMENT_WEIGHT &&
            is_ever_measured(evidence->cohort, node))
            add_products(samples, count, node, &plain, &centred);
    return fmax(correlation(plain), correlation(centred));
}

void calibration_assess(struct calibration *calibration, const struct evidence *evidence,
                        struct network *network, const struct beliefs *samples, int count,
                        struct progress *progress)
{
    calibration->fit = measure_fit(calibration, evidence, samples, count);
    if (!(calibration->fit < GOOD_FIT))
        return;
    calibration->trust = fmax(calibration->fit / GOOD_FIT, LEAST_TRUST);
    struct beliefs blank = beliefs_create(network);
    network_settle(network, &blank, SETTLED, RULES_ONLY_SWEEPS, progress);
    SWAP(double *, calibration->rules_only, blank.incoming);
    beliefs_free(&blank);
}

void calibration_caution(const struct calibration *calibration, struct text *out)
{
    if (calibration->weights && calibration->trust < TRUST_WORTH_SAYING)
        text_addf(out,
                  "the model predicts this cohort's measurements poorly (r = %.2f), so its rules "
                  "count %.0f%%; the audit shows where",
                  calibration->fit, 100 * calibration->trust);
}

/* The value that a node's factor needs of it, whatever the members that are NA; or NA. */
static value_t needed_by_rule(struct network *network, int node, const value_t *values)
{
    const struct factor *factor = network->factors[node];
    for (int i = 0; i < factor->member_count; i++) {
        value_t value = values[factor->members[i]];
        network->chances[i] = value == NA ? 0.5 : value;
    }
    factor_holds(factor, network->chances, network->slopes, network->work);
    if (fabs(network->slopes[0]) < 1)
        return NA;
    return network->slopes[0] > 0 ? ON : OFF;
}

/* The pins and forces, and the values that they settle through the rules. The caller frees it. */
static value_t *percolate(const struct evidence *evidence, struct network *network)
{
    const struct graph *graph = network->graph;
    value_t *values = COPY(value_t, evidence->pins, graph->node_count);
    int *waiting = NEW(int, graph->node_count), count = 0;
    for (int node = 0; node < graph->node_count; node++)
        if (values[node] != NA)
            waiting[count++] = node;
    while (count > 0) {
        int source = waiting[--count];
        FOR_TARGETS (edge, graph, source) {
            int target = edge->target;
            if (values[target] == NA && network->factors[target] &&
                (values[target] = needed_by_rule(network, target, values)) != NA)
                waiting[count++] = target;
        }
    }
    free(waiting);
    return values;
}

static void flag_descendants(const struct graph *graph, const struct network *network, bool *flags,
                             const value_t *forced)
{
    int *waiting = NEW(int, graph->node_count), count = 0;
    for (int node = 0; node < graph->node_count; node++)
        if (flags[node] && !(forced && forced[node] != NA))
            waiting[count++] = node;
    while (count > 0) {
        int source = waiting[--count];
        FOR_TARGETS (edge, graph, source)
            if (!flags[edge->target] && network->factors[edge->target]) {
                flags[edge->target] = true;
                waiting[count++] = edge->target;
            }
    }
    free(waiting);
}

/* Evidence reaches the ancestors of what is observed, and all that those act on. A force reaches
 * only past a rule that it settles: a drug that was not given says nothing of its target. */
static bool *find_informed(const struct evidence *evidence, const struct network *network,
                           const value_t *settled)
{
    int nodes = network->graph->node_count;
    bool *informed = NEW(bool, nodes);
    for (int node = 0; node < nodes; node++) {
        double kappa = evidence->kappa[node];
        bool is_flat = kappa == 0.5 && evidence->cohort->scaling.scale != SCALE_SAMPLE;
        informed[node] = evidence->pins[node] != NA || !(isnan(kappa) || is_flat);
    }
    network_flag_ancestors(network, informed);
    for (int node = 0; node < nodes; node++)
        informed[node] |= settled[node] != NA;
    flag_descendants(network->graph, network, informed, evidence->forced);
    return informed;
}

struct correction *calibration_corrections(const struct calibration *calibration,
                                           const struct evidence *evidence, struct network *network)
{
    int nodes = network->graph->node_count;
    struct correction *corrections = NEW(struct correction, nodes);
    value_t *settled = percolate(evidence, network);
    bool *informed = find_informed(evidence, network, settled);
    for (int node = 0; node < nodes; node++) {
        double scale = informed[node] ? calibration->trust : 0;
        double unsupported = (1 - calibration->trust) * calibration->rules_only[node];
        if (settled[node] != NA)
            unsupported = 0;
        else if (cohort_basis(evidence->cohort, node) == BASIS_SWITCHED)
            scale *= SWITCHED_WEIGHT;
        corrections[node] = (struct correction){scale, scale * unsupported};
    }
    free(informed);
    free(settled);
    return corrections;
}
