#include "method/belief/learn.h"

#include "base/memory.h"

#define USUAL_PREVALENCE 0.4 /* Most stimuli are absent more often than not. */
#define PRIOR_SAMPLES 20     /* The usual values count for as much as this many samples. */
#define ROUNDS 6
#define SWEEPS_IN_ROUND 2
#define MOST_MESSAGES 100000 /* over all the samples that are learned from */

static double say_of_measurement(const struct experience *experience,
                                 const struct evidence *evidence, struct split of_sample, int node)
{
    const struct cohort *cohort = evidence->cohort;
    switch (cohort_basis(cohort, node) == BASIS_SCORE ? SCALE_SPLIT : cohort->scaling.scale) {
    case SCALE_SAMPLE:
        return split_log_odds(of_sample, evidence->kappa[node]);
    case SCALE_COHORT:
        return split_log_odds(experience->splits[node],
                              cohort->level[cohort_cell(cohort, evidence->sample, node)]);
    default:
        return log_odds_of(evidence->kappa[node]);
    }
}

void experience_start(const struct experience *experience, const struct evidence *evidence,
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
    const double *weights = experience->calibration.weights;
    for (int node = 0; node < nodes; node++) {
        if (evidence->pins[node] != NA)
            beliefs->own[node] = evidence->pins[node] == ON ? INFINITY : -INFINITY;
        else if (!isnan(evidence->kappa[node]))
            beliefs->own[node] = say_of_measurement(experience, evidence, of_sample, node) *
                                 (weights ? weights[node] : 1);
        else if (!network->factors[node] && is_ancestor[node])
            beliefs->own[node] = log_odds_of(experience->prevalence[node]);
    }
    free(is_ancestor);
}

/* The samples that are learned from. Each keeps its messages from one round to the next. */
struct school {
    struct experience *experience;
    struct evidence evidence;
    struct network network;
    struct beliefs *pupils;
    int count;
    double *ignored, *on; /* by node: sums over the pupils */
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

static void teach(struct school *school, int pupil)
{
    struct evidence *evidence = &school->evidence;
    struct beliefs *beliefs = &school->pupils[pupil];
    const struct cohort *cohort = evidence->cohort;
    evidence->sample = spread_sample(pupil, school->count, cohort->sample_count);
    evidence->kappa = &cohort->kappa[cohort_cell(cohort, evidence->sample, 0)];
    experience_start(school->experience, evidence, &school->network, beliefs);
    for (int sweep = 0; sweep < SWEEPS_IN_ROUND; sweep++)
        network_sweep(&school->network, beliefs);
    for (int node = 0; node < cohort->node_count; node++)
        if (school->network.factors[node])
            school->ignored[node] += network_chance_ignored(&school->network, beliefs, node);
        else
            school->on[node] += chance_of(beliefs->own[node] + beliefs->heard[node]);
}

static void draw_conclusions(struct school *school)
{
    struct experience *experience = school->experience;
    double weight = school->count + PRIOR_SAMPLES;
    for (int node = 0; node < school->network.graph->node_count; node++) {
        if (school->network.factors[node])
            experience->rho[node] =
                fmax((school->ignored[node] + PRIOR_SAMPLES * USUAL_RHO) / weight, LEAST_RHO);
        else if (school->evidence.pins[node] == NA)
            experience->prevalence[node] =
                (school->on[node] + PRIOR_SAMPLES * USUAL_PREVALENCE) / weight;
        school->ignored[node] = school->on[node] = 0;
    }
}

static bool run_rounds(struct school *school, struct progress *progress)
{
    for (int round = 0; round < ROUNDS; round++) {
        for (int pupil = 0; pupil < school->count; pupil++) {
            double done = (round + (double)pupil / school->count) / ROUNDS;
            if (!progress_report(progress, "learning from the cohort", done))
                return false;
            teach(school, pupil);
        }
        draw_conclusions(school);
    }
    return true;
}

/* Expectation-maximization, on evenly spaced samples where there are too many. */
static bool learn_from_reference(struct experience *experience, const struct evidence *evidence,
                                 struct progress *progress)
{
    int nodes = evidence->graph->node_count;
    value_t *pins = pins_of_reference(evidence);
    struct school school = {experience, *evidence,
                            network_create(&experience->rulebook, evidence->graph, experience->rho),
                            .ignored = NEW(double, nodes), .on = NEW(double, nodes)};
    school.evidence.cohort = cohort_reference(evidence->cohort);
    school.evidence.pins = pins;
    int affordable = MOST_MESSAGES / (school.network.first_message[nodes] + nodes);
    school.count = CLAMP(affordable, FEWEST_FOR_COHORT, school.evidence.cohort->sample_count);
    school.pupils = NEW(struct beliefs, school.count);
    for (int pupil = 0; pupil < school.count; pupil++)
        school.pupils[pupil] = beliefs_create(&school.network);

    bool finished = run_rounds(&school, progress);
    experience->sample_count = school.count;
    if (finished && evidence->fit->calibrate)
        calibration_assess(&experience->calibration, &school.evidence, &school.network,
                           school.pupils, school.count, progress);
    finished = finished && progress_report(progress, "learning from the cohort", 1);

    for (int pupil = 0; pupil < school.count; pupil++)
        beliefs_free(&school.pupils[pupil]);
    free(school.pupils);
    free(school.ignored);
    free(school.on);
    network_free(&school.network);
    free(pins);
    return finished;
}

static bool fill_experience(struct experience *experience, const struct evidence *evidence,
                            struct progress *progress)
{
    const struct cohort *reference = cohort_reference(evidence->cohort);
    if (!rulebook_compile(&experience->rulebook, evidence->model, evidence->fit->signs_only,
                          progress))
        return false;
    if (reference->scaling.scale == SCALE_COHORT) {
        experience->splits = splits_of_nodes(reference, progress);
        if (!experience->splits)
            return false;
    }
    return !cohort_is_across(reference) || learn_from_reference(experience, evidence, progress);
}

struct experience *experience_gather(const struct evidence *evidence, struct progress *progress)
{
    int nodes = evidence->graph->node_count;
    struct experience *experience = NEW(struct experience, 1);
    experience->rho = NEW(double, nodes);
    experience->prevalence = NEW(double, nodes);
    for (int node = 0; node < nodes; node++) {
        experience->rho[node] = USUAL_RHO;
        experience->prevalence[node] = USUAL_PREVALENCE;
    }
    if (evidence->fit->calibrate)
        experience->calibration = calibration_create(evidence->cohort);
    if (fill_experience(experience, evidence, progress))
        return experience;
    experience_free(experience);
    return NULL;
}

void experience_free(struct experience *experience)
{
    rulebook_free(&experience->rulebook);
    calibration_free(&experience->calibration);
    free(experience->splits);
    free(experience->rho);
    free(experience->prevalence);
    free(experience);
}
