#include "sim/robustness.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "base/memory.h"

struct share {
    pthread_t thread;
    bool has_thread, ok;
    struct ode *ode;
    const double *start;
    const struct validation_options *options;
    atomic_int *next_trial;
    struct progress *progress; /* only for the share that the calling thread takes */
    struct tally tally;
    struct error error;
};

static void draw_parameters(const struct share *share, int trial)
{
    struct ode *ode = share->ode;
    struct random *random = random_create(share->options->seed, trial);
    for (int i = 0; i < ode->count; i++) {
        ode->k[i] = random_uniform(random, 3, 100);
        ode->gamma[i] = random_uniform(random, 0.25, 2);
        ode->theta[i] = random_uniform(random, 0.5, 1.5);
        ode->x[i] = share->start[i];
    }
    random_free(random);
}

static void count_outcome(struct tally *tally, const struct outcome *outcome)
{
    bool wrong = false;
    for (int i = 0; outcome->settled && i < SNAPSHOTS; i++) {
        tally->wrong_at[i] += outcome->mismatches[i] > 0;
        wrong |= outcome->mismatches[i] > 0;
    }
    tally->wrong += wrong;
    tally->settled += outcome->settled;
    tally->unsettled += !outcome->settled;
}

static void *run_share(void *context)
{
    struct share *share = context;
    int trials = share->options->trials;
    struct trace trace = {0};
    for (int trial; share->ok && (trial = atomic_fetch_add(share->next_trial, 1)) < trials;) {
        struct outcome outcome;
        draw_parameters(share, trial);
        share->ok = experiment_run(share->ode, SWEEP_DURATION, &share->options->parameters, &trace,
                                   &outcome, &share->error);
        if (share->ok)
            count_outcome(&share->tally, &outcome);
        progress_report(share->progress, "sweeping parameters", (double)trial / trials);
    }
    trace_free(&trace);
    return NULL;
}

bool robustness_sweep(const struct model *toy, const double *start,
                      const struct validation_options *options, struct progress *progress,
                      struct tally *tally, struct error *error)
{
    int count = options->threads ? options->threads : (int)MAX(1, sysconf(_SC_NPROCESSORS_ONLN));
    struct share *shares = NEW(struct share, count);
    atomic_int next_trial = 0;
    for (struct share *share = shares; share < shares + count; share++) {
        *share = (struct share){.start = start, .options = options, .next_trial = &next_trial};
        share->ode = ode_create(toy, &share->error);
        share->ok = share->ode != NULL;
    }
    /* If a thread cannot start, the others take its trials. */
    for (struct share *share = shares + 1; share < shares + count; share++)
        share->has_thread = pthread_create(&share->thread, NULL, run_share, share) == 0;
    shares->progress = progress;
    run_share(shares);

    bool ok = true;
    *tally = (struct tally){0};
    for (struct share *share = shares; share < shares + count; share++) {
        if (share->has_thread)
            pthread_join(share->thread, NULL);
        ok = ok && (share->ok || failure(error, "%s", share->error.message));
        tally->settled += share->tally.settled;
        tally->unsettled += share->tally.unsettled;
        tally->wrong += share->tally.wrong;
        for (int i = 0; i < SNAPSHOTS; i++)
            tally->wrong_at[i] += share->tally.wrong_at[i];
        ode_free(share->ode);
    }
    free(shares);
    return ok;
}
