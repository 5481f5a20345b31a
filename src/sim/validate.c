#include "sim/validate.h"

#include "base/memory.h"
#include "data/expression.h"
#include "sim/robustness.h"
#include "sim/steady.h"

#define MOST_NODES 13
#define PAPER_EPSILON 0.15
#define BIOLOGICAL_DURATION 25

/* The paper's parameters. Its captions omit the times, and the toy's gives another start. */
static const struct published {
    const char *name;
    double epsilon;
    double k[MOST_NODES], theta[MOST_NODES], start[MOST_NODES], times[SNAPSHOTS];
} published[] = {
    {"toy",
     PAPER_EPSILON,
     {4, 2, 3, 1, 4},
     {0.6, 0.7, 0.6, 0.6, 0.4},
     {4, 5, 8, 0.5, 7},
     {16.3, 28.13, 40}},
    {"oscillator",
     0.2,
     {4, 4, 1.5, 5, 3},
     {0.5, 0.45, 0.45, 0.4, 0.6},
     {4, 5, 7, 8, 4},
     {40, 60, 80}},
    {"breast-cancer",
     PAPER_EPSILON,
     {2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2},
     {0.503203, 0.56938, 0.362252, 0.609277, 0.456742, 0.594652, 0.462695, 0.544637, 0.445532,
      0.544715, 0.508001, 0.470601, 0.472353},
     {3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 1.5, 1.5, 1.5},
     {9.77, 17.37, 25}},
};

static const double sweep_start[MOST_NODES] = {4, 5, 7, 8, 4}; /* as in the toy's caption */

static struct parameters with_epsilon(const struct validation_options *options, double epsilon)
{
    struct parameters parameters = options->parameters;
    parameters.epsilon = isnan(parameters.epsilon) ? epsilon : parameters.epsilon;
    return parameters;
}

static struct model *read_example(const char *examples, const char *name, struct error *error)
{
    char *path = string_format("%s/%s.sbml", examples, name);
    struct model *model = model_read(path, NULL, error);
    if (model && model->node_count > MOST_NODES) {
        error_set(error, path, 0, "is not the paper's model; install binstep again");
        model_free(model);
        model = NULL;
    }
    free(path);
    return model;
}

static struct expression *read_table(const char *examples, const char *name,
                                     const struct model *model, struct error *error)
{
    char *path = string_format("%s/%s.tsv", examples, name);
    struct expression *table =
        expression_read(&(struct expression_request){path, .model = model}, error);
    if (table && (table->matched_count < model->node_count || table->samples.count != SNAPSHOTS)) {
        error_set(error, path, 0, "is not the paper's table; install binstep again");
        expression_free(table);
        table = NULL;
    }
    free(path);
    return table;
}

/* The largest distance from the table, in units of the tolerance: 0.5%, or 1e-4 if that is more. */
static double distance_from_table(const struct ode *ode, const struct expression *table,
                                  int snapshot)
{
    double largest = 0;
    for (int node = 0; node < ode->model->node_count; node++) {
        double tabled = table->rows[table->matches[node].rows[0]].values[snapshot];
        largest = fmax(largest, fabs(ode->x[node] - tabled) / fmax(0.005 * tabled, 1e-4));
    }
    return largest;
}

static bool repeat_published(const char *examples, const struct published *paper,
                             const struct validation_options *options, struct text *out,
                             struct error *error)
{
    struct model *model = read_example(examples, paper->name, error);
    struct expression *table = model ? read_table(examples, paper->name, model, error) : NULL;
    struct ode *ode = table ? ode_create(model, error) : NULL;
    struct parameters parameters = with_epsilon(options, paper->epsilon);
    struct trace trace = {0};
    bool ok = ode != NULL;
    for (int node = 0; ok && node < model->node_count; node++) {
        ode->k[node] = paper->k[node];
        ode->theta[node] = paper->theta[node];
        ode->x[node] = paper->start[node];
    }
    for (int i = 0; ok && i < SNAPSHOTS && (ok = ode_advance(ode, paper->times[i], error)); i++) {
        double distance = distance_from_table(ode, table, i);
        text_addf(out, "%s\t%d\t%g\t%g\t%.2f\t%s\t%.3g\n", paper->name, i + 1, paper->times[i],
                  parameters.epsilon, distance, distance <= 1 ? "yes" : "no",
                  (double)snapshot_mismatches(ode, ode->x, &parameters, &trace) /
                      model->node_count);
    }
    trace_free(&trace);
    ode_free(ode);
    expression_free(table);
    model_free(model);
    return ok;
}

static bool repeat_sweep(const char *examples, const struct validation_options *options,
                         struct progress *progress, struct text *out, struct error *error)
{
    struct validation_options sweep = *options;
    sweep.parameters = with_epsilon(options, PAPER_EPSILON);
    struct model *toy = read_example(examples, "toy", error);
    struct robustness_counts tally;
    bool ok = toy && robustness_sweep(toy, sweep_start, &sweep, progress, &tally, error);
    if (ok)
        text_addf(out,
                  "\nsweep\tcount\ntrials\t%d\nsettled\t%d\nunsettled\t%d\nd>0\t%d\n"
                  "d>0 at snapshot 1\t%d\nd>0 at snapshot 2\t%d\nd>0 at snapshot 3\t%d\n",
                  options->trials, tally.settled, tally.unsettled, tally.wrong, tally.wrong_at[0],
                  tally.wrong_at[1], tally.wrong_at[2]);
    model_free(toy);
    return ok;
}

bool validate_paper(const char *examples, const struct validation_options *options,
                    struct progress *progress, struct text *out, struct error *error)
{
    text_add(out, "model\tsnapshot\ttime\tepsilon\tdistance\treproduced\td\n");
    for (int i = 0; i < COUNT_OF(published); i++)
        if (!repeat_published(examples, &published[i], options, out, error))
            return false;
    return repeat_sweep(examples, options, progress, out, error);
}

/* Just inside the state's region, as the authors' published snapshots begin. An input never
 * moves, so it starts where a node with a rule would end. */
static void start_inside(struct ode *ode, const int *levels, struct random *random)
{
    for (int node = 0; node < ode->model->node_count; node++)
        for (int level = 1; level <= ode->model->nodes[node].max_level; level++) {
            int i = ode_variable(ode, node, level);
            bool is_on = level <= levels[node];
            double inside = is_on ? 1 : random_uniform(random, 0.2, 0.8) * ode->theta[i];
            ode->x[i] = ode->model->nodes[node].rule ? inside : is_on * ode->k[i] / ode->gamma[i];
        }
}

bool validate_model(const struct model *model, const struct validation_options *options,
                    struct progress *progress, struct text *out, struct strings *warnings,
                    struct error *error)
{
    struct steady_states states = {0};
    struct parameters parameters = with_epsilon(options, PAPER_EPSILON);
    struct trace trace = {0};
    struct ode *ode = ode_create(model, error);
    bool ok = ode &&
              steady_list(model, NULL, options->limit, options->deadline, progress, &states, error);
    if (ok) {
        draw_thresholds(ode, options->seed);
        steady_warn(&states, options->limit, warnings);
    }
    text_add(out, "state\tsnapshot\ttime\tdiffering\tnodes\td\n");
    for (int state = 0; ok && state < states.count; state++) {
        struct random *random = random_create(options->seed, state + 1);
        start_inside(ode, steady_state(&states, model, state), random);
        random_free(random);
        struct experiment_result outcome;
        progress_report(progress, "simulating", (double)state / states.count);
        ok = experiment_run(ode, BIOLOGICAL_DURATION, &parameters, &trace, &outcome, error);
        for (int i = 0; ok && i < SNAPSHOTS; i++)
            text_addf(out, "state%d\t%d\t%g\t%d\t%d\t%.3g\n", state + 1, i + 1, outcome.times[i],
                      outcome.mismatches[i], model->node_count,
                      (double)outcome.mismatches[i] / model->node_count);
        if (ok && (!outcome.settled || outcome.times[0] > 1))
            strings_addf(warnings, "the trajectory leaves the region of state%d", state + 1);
    }
    trace_free(&trace);
    steady_states_free(&states);
    ode_free(ode);
    return ok;
}
