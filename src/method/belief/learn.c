#include "method/belief/learn.h"

#include "base/memory.h"

#define USUAL_PREVALENCE 0.4 /* Most stimuli are absent more often than not. */
#define PRIOR_SAMPLES 20     /* The usual values count for as much as this many samples. */
#define ROUNDS 6
#define SWEEPS_IN_ROUND 2
#define MOST_MESSAGES 100000 /* over all the samples that are learned from */

static double measurement_log_odds(const struct belief_parameters *learned,
                                   const struct evidence *evidence, struct split of_sample,
                                   int node)
{
    const struct cohort *cohort = evidence->cohort;
    switch (cohort_basis(cohort, node) == BASIS_SCORE ? SCALE_SPLIT : cohort->scaling.scale) {
    case SCALE_SAMPLE:
        return split_log_odds(of_sample, evidence->kappa[node]);
    case SCALE_COHORT:
        return split_log_odds(learned->splits[node],
                              cohort->level[cohort_cell(cohort, evidence->sample, node)]);
    default:
        return log_odds_of(evidence->kappa[node]);
    }
}

void belief_start(const struct belief_parameters *learned, const struct evidence *evidence,
                  const struct network *network, struct beliefs *beliefs)
{
    int nodes = network->graph->node_count;
    struct split of_sample = {0, 0};
    if (evidence->cohort->scaling.scale == SCALE_SAMPLE)
        of_sample = split_of_values(evidence->kappa, nodes);
    bool *is_ancestor = NEW(bool, nodes);
    for (int node = 0; node < nodes; node++)
        is_ancestor[node] = evidence->pins[node] != NA || !isnan(evidence->kappa[node]);
    network_flag_ancestors(network, is_ancestor);
    const double *weights = learned->calibration.weights;
    for (int node = 0; node < nodes; node++) {
        if (evidence->pins[node] != NA)
            beliefs->local[node] = evidence->pins[node] == ON ? INFINITY : -INFINITY;
        else if (!isnan(evidence->kappa[node]))
            beliefs->local[node] = measurement_log_odds(learned, evidence, of_sample, node) *
                                   (weights ? weights[node] : 1);
        else if (!network->factors[node] && is_ancestor[node])
            beliefs->local[node] = log_odds_of(learned->prevalence[node]);
    }
    free(is_ancestor);
}

/* The samples that are learned from. Each keeps its messages from one round to the next. */
struct em {
    struct belief_parameters *learned;
    struct evidence evidence;
    struct network network;
    struct beliefs *samples;
    int count;
    double *ignored, *on; /* by node: sums over the samples */
};

/* What is known of a patient says nothing of a baseline, except that a drug was not given. */
static value_t *pins_of_reference(const struct evidence *evidence)
{
    const struct graph *graph = evidence->model->graph;
    value_t *pins = COPY(value_t, evidence->pins, graph->node_count);
    for (int node = 0; evidence->cohort->baseline && node < graph->node_count; node++) {
        if (!graph_is_input(graph, node) || !evidence->forced || evidence->forced[node] != OFF)
            pins[node] = NA;
    }
    return pins;
}

static void expectation_step(struct em *em, int position)
{
    struct evidence *evidence = &em->evidence;
    struct beliefs *beliefs = &em->samples[position];
    const struct cohort *cohort = evidence->cohort;
    evidence->sample = spread_sample(position, em->count, cohort->sample_count);
    evidence->kappa = &cohort->kappa[cohort_cell(cohort, evidence->sample, 0)];
    belief_start(em->learned, evidence, &em->network, beliefs);
    for (int sweep = 0; sweep < SWEEPS_IN_ROUND; sweep++)
        network_sweep(&em->network, beliefs);
    for (int node = 0; node < cohort->node_count; node++)
        if (em->network.factors[node])
            em->ignored[node] += network_chance_ignored(&em->network, beliefs, node);
        else
            em->on[node] += chance_of(beliefs->local[node] + beliefs->incoming[node]);
}

static void maximization_step(struct em *em)
{
    struct belief_parameters *learned = em->learned;
    double weight = em->count + PRIOR_SAMPLES;
    for (int node = 0; node < em->network.graph->node_count; node++) {
        if (em->network.factors[node])
            learned->rho[node] =
                fmax((em->ignored[node] + PRIOR_SAMPLES * USUAL_RHO) / weight, LEAST_RHO);
        else if (em->evidence.pins[node] == NA)
            learned->prevalence[node] = (em->on[node] + PRIOR_SAMPLES * USUAL_PREVALENCE) / weight;
        em->ignored[node] = em->on[node] = 0;
    }
}

static bool run_rounds(struct em *em, struct progress *progress)
{
    for (int round = 0; round < ROUNDS; round++) {
        for (int position = 0; position < em->count; position++) {
            double done = (round + (double)position / em->count) / ROUNDS;
            if (!progress_report(progress, "learning from the cohort", done))
                return false;
            expectation_step(em, position);
        }
        maximization_step(em);
    }
    return true;
}

/* Expectation-maximization, on evenly spaced samples where there are too many. */
static bool learn_from_reference(struct belief_parameters *learned, const struct evidence *evidence,
                                 struct progress *progress)
{
    int nodes = evidence->graph->node_count;
    value_t *pins = pins_of_reference(evidence);
    struct em em = {learned, *evidence,
                    network_create(&learned->rules, evidence->graph, learned->rho),
                    .ignored = NEW(double, nodes), .on = NEW(double, nodes)};
    em.evidence.cohort = cohort_reference(evidence->cohort);
    em.evidence.pins = pins;
    int affordable = MOST_MESSAGES / (em.network.first_message[nodes] + nodes);
    em.count = CLAMP(affordable, FEWEST_FOR_COHORT, em.evidence.cohort->sample_count);
    em.samples = NEW(struct beliefs, em.count);
    for (int position = 0; position < em.count; position++)
        em.samples[position] = beliefs_create(&em.network);

    bool finished = run_rounds(&em, progress);
    learned->sample_count = em.count;
    if (finished && evidence->fit->calibrate)
        calibration_assess(&learned->calibration, &em.evidence, &em.network, em.samples, em.count,
                           progress);
    finished = finished && progress_report(progress, "learning from the cohort", 1);

    for (int position = 0; position < em.count; position++)
        beliefs_free(&em.samples[position]);
    free(em.samples);
    free(em.ignored);
    free(em.on);
    network_free(&em.network);
    free(pins);
    return finished;
}

static bool fill_parameters(struct belief_parameters *learned, const struct evidence *evidence,
                            struct progress *progress)
{
    const struct cohort *reference = cohort_reference(evidence->cohort);
    if (!rules_compile(&learned->rules, evidence->model, evidence->fit->signs_only, progress))
        return false;
    if (reference->scaling.scale == SCALE_COHORT) {
        learned->splits = splits_of_nodes(reference, progress);
        if (!learned->splits)
            return false;
    }
    return !cohort_is_across(reference) || learn_from_reference(learned, evidence, progress);
}

struct belief_parameters *belief_learn(const struct evidence *evidence, struct progress *progress)
{
    int nodes = evidence->graph->node_count;
    struct belief_parameters *learned = NEW(struct belief_parameters, 1);
    learned->rho = NEW(double, nodes);
    learned->prevalence = NEW(double, nodes);
    for (int node = 0; node < nodes; node++) {
        learned->rho[node] = USUAL_RHO;
        learned->prevalence[node] = USUAL_PREVALENCE;
    }
    if (evidence->fit->calibrate)
        learned->calibration = calibration_create(evidence->cohort);
    if (fill_parameters(learned, evidence, progress))
        return learned;
    belief_parameters_free(learned);
    return NULL;
}

void belief_parameters_free(struct belief_parameters *learned)
{
    rules_free(&learned->rules);
    calibration_free(&learned->calibration);
    free(learned->splits);
    free(learned->rho);
    free(learned->prevalence);
    free(learned);
}
