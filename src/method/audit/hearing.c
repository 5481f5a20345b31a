#include "method/audit/hearing.h"

#include "base/memory.h"
#include "base/threads.h"
#include "method/audit/sharpen.h"

bool hearing_open(struct hearing *hearing, const struct docket *docket, struct progress *progress)
{
    struct evidence evidence = docket->of_cohort;
    *hearing = (struct hearing){docket, progress, .cohort = *evidence.cohort};
    /* Judged within each sample, a gene with a low level would seem off in all of them, and its
     * rule would get the blame. */
    struct cohort *cohort = &hearing->cohort;
    if (cohort->baseline) {
        hearing->baseline = *cohort->baseline;
        cohort->baseline = &hearing->baseline;
    }
    struct cohort *reference = cohort->baseline ? cohort->baseline : cohort;
    if (cohort->scaling.scale != SCALE_NONE && reference->sample_count >= FEWEST_FOR_COHORT)
        cohort->scaling.scale = reference->scaling.scale = SCALE_COHORT;
    evidence.cohort = cohort;
    struct experience *experience = hearing->experience = experience_gather(&evidence, progress);
    if (!experience)
        return false;
    for (int node = 0; experience->splits && node < cohort->node_count; node++)
        if (progress_report(progress, "splitting the cohort", (double)node / cohort->node_count))
            split_sharpen(&experience->splits[node], reference, node);
    hearing->unforced = network_create(&experience->rulebook, docket->graph, experience->rho);
    return true;
}

void hearing_close(struct hearing *hearing)
{
    network_free(&hearing->unforced);
    experience_free(hearing->experience);
}

struct sample_work {
    const struct hearing *hearing;
    int count;
    sample_task *task;
    void *context;
};

static bool infer_sample(void *context, int position, int slot, struct progress *progress,
                         struct error *error)
{
    const struct sample_work *work = context;
    const struct hearing *hearing = work->hearing;
    const struct docket *docket = hearing->docket;
    int sample = spread_sample(position, work->count, hearing->cohort.sample_count);
    struct sample_inference inference = {hearing, docket->of_sample(docket->context, sample, slot),
                                         .progress = progress};
    inference.evidence.cohort = &hearing->cohort;
    inference.network = network_create(&hearing->experience->rulebook, inference.evidence.graph,
                                       hearing->experience->rho);
    inference_start(&inference, inference.evidence.kappa);
    bool ok = work->task(&inference, position, work->context);
    beliefs_free(&inference.beliefs);
    network_free(&inference.network);
    return ok || failure(error, "the audit was cancelled");
}

bool infer_samples(const struct hearing *hearing, const char *label, int count, sample_task *task,
                   void *context)
{
    struct sample_work work = {hearing, count, task, context};
    struct error cancelled;
    return pipeline_run(
        &(struct pipeline){label, count, hearing->docket->slots, infer_sample, NULL, &work},
        hearing->progress, &cancelled);
}

void inference_start(struct sample_inference *inference, const double *kappa)
{
    struct evidence evidence = inference->evidence;
    evidence.kappa = kappa;
    beliefs_free(&inference->beliefs);
    inference->beliefs = beliefs_create(&inference->network);
    experience_start(inference->hearing->experience, &evidence, &inference->network,
                     &inference->beliefs);
}

bool hearing_are_twins(const struct hearing *hearing, int a, int b)
{
    return hearing->docket->of_cohort.fit->calibrate && a != b &&
           cohort_shares_row(&hearing->cohort, a, b);
}

int hearing_size(const struct hearing *hearing)
{
    int nodes = hearing->cohort.node_count;
    return MAX(hearing->unforced.first_message[nodes] + nodes, 1);
}
