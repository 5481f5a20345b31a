#include "sim/robustness.h"

#include "base/memory.h"
#include "base/threads.h"

struct trial {
    struct ode *ode;
    struct trace trace;
    struct experiment_result outcome;
};

struct trials {
    const double *start;
    const struct validation_options *options;
    struct trial *slots;
    struct robustness_counts *tally;
};

static void draw_parameters(const struct trials *trials, struct ode *ode, int trial)
{
    struct random *random = random_create(trials->options->seed, trial);
    for (int i = 0; i < ode->count; i++) {
        ode->k[i] = random_uniform(random, 3, 100);
        ode->gamma[i] = random_uniform(random, 0.25, 2);
        ode->theta[i] = random_uniform(random, 0.5, 1.5);
        ode->x[i] = trials->start[i];
    }
    random_free(random);
}

static void count_outcome(void *context, int item, int slot)
{
    (void)item;
    struct robustness_counts *tally = ((struct trials *)context)->tally;
    const struct experiment_result *outcome = &((struct trials *)context)->slots[slot].outcome;
    bool wrong = false;
    for (int i = 0; outcome->settled && i < SNAPSHOTS; i++) {
        tally->wrong_at[i] += outcome->mismatches[i] > 0;
        wrong |= outcome->mismatches[i] > 0;
    }
    tally->wrong += wrong;
    tally->settled += outcome->settled;
    tally->unsettled += !outcome->settled;
}

static bool run_trial(void *context, int item, int slot, struct progress *progress,
                      struct error *error)
{
    (void)progress;
    const struct trials *trials = context;
    struct trial *trial = &trials->slots[slot];
    draw_parameters(trials, trial->ode, item);
    return experiment_run(trial->ode, SWEEP_DURATION, &trials->options->parameters, &trial->trace,
                          &trial->outcome, error);
}

bool robustness_sweep(const struct model *toy, const double *start,
                      const struct validation_options *options, struct progress *progress,
                      struct robustness_counts *tally, struct error *error)
{
    int slots = pipeline_slots(toy->node_count);
    struct trials trials = {start, options, NEW(struct trial, slots), tally};
    bool ok = true;
    *tally = (struct robustness_counts){0};
    for (int slot = 0; ok && slot < slots; slot++)
        ok = (trials.slots[slot].ode = ode_create(toy, error)) != NULL;
    ok = ok && pipeline_run(&(struct pipeline){"sweeping parameters", options->trials, slots,
                                               run_trial, count_outcome, &trials},
                            progress, error);
    for (int slot = 0; slot < slots; slot++) {
        ode_free(trials.slots[slot].ode);
        trace_free(&trials.slots[slot].trace);
    }
    free(trials.slots);
    return ok;
}
