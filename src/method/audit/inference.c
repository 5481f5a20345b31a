#include "method/audit/inference.h"

#include "base/memory.h"
#include "base/threads.h"
#include "data/split.h"

/* By chance that figure strays, by up to this share over the root of the number of samples. */
#define STRAY 5.0
#define FEWEST_IN_MODE 2

struct mode {
    double count, mean, squares;
};

static void add_level(struct mode *mode, double level)
{
    double step = level - mode->mean;
    mode->mean += step / ++mode->count;
    mode->squares += step * (level - mode->mean);
}

/* Steepens the split of a node's levels in the cohort, as far as they fall apart at its middle. */
static void split_sharpen(struct split *split, const struct cohort *cohort, int node)
{
    struct mode low = {0}, high = {0}, all = {0};
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double level = cohort->level[cohort_cell(cohort, sample, node)];
        if (isnan(level))
            continue;
        add_level(level < split->middle ? &low : &high, level);
        add_level(&all, level);
    }
    if (split->slope == 0 || low.count < FEWEST_IN_MODE || high.count < FEWEST_IN_MODE)
        return;
    /* One more value, as scattered as the whole, keeps a few tidy ones from seeming certain. */
    double variance = (low.squares + high.squares + all.squares / all.count) / (all.count - 1);
    double gap = high.mean - low.mean;
    double separation = gap * gap / variance;
    if (separation > GAP_OF_ONE_MODE * (1 + STRAY / sqrt(all.count)))
        split->slope = fmax(split->slope, (1 - GAP_OF_ONE_MODE / separation) * gap / variance);
}

bool auditor_open(struct auditor *auditor, const struct audit_input *input,
                  struct progress *progress)
{
    struct evidence evidence = input->of_cohort;
    *auditor = (struct auditor){input, progress, .cohort = *evidence.cohort};
    /* Judged within each sample, a gene with a low level would seem off in all of them, and its
     * rule would get the blame. */
    struct cohort *cohort = &auditor->cohort;
    if (cohort->baseline) {
        auditor->baseline = *cohort->baseline;
        cohort->baseline = &auditor->baseline;
    }
    struct cohort *reference = cohort->baseline ? cohort->baseline : cohort;
    if (cohort->scaling.scale != SCALE_NONE && reference->sample_count >= FEWEST_FOR_COHORT)
        cohort->scaling.scale = reference->scaling.scale = SCALE_COHORT;
    evidence.cohort = cohort;
    struct belief_parameters *learned = auditor->learned = belief_learn(&evidence, progress);
    if (!learned)
        return false;
    for (int node = 0; learned->splits && node < cohort->node_count; node++)
        if (progress_report(progress, "splitting the cohort", (double)node / cohort->node_count))
            split_sharpen(&learned->splits[node], reference, node);
    auditor->unforced = network_create(&learned->rules, input->graph, learned->rho);
    return true;
}

void auditor_close(struct auditor *auditor)
{
    network_free(&auditor->unforced);
    belief_parameters_free(auditor->learned);
}

struct sample_work {
    const struct auditor *auditor;
    int count;
    sample_task *task;
    void *context;
};

static bool infer_sample(void *context, int position, int slot, struct progress *progress,
                         struct error *error)
{
    const struct sample_work *work = context;
    const struct auditor *auditor = work->auditor;
    const struct audit_input *input = auditor->input;
    int sample = spread_sample(position, work->count, auditor->cohort.sample_count);
    struct sample_inference inference = {auditor, input->of_sample(input->context, sample, slot),
                                         .progress = progress};
    inference.evidence.cohort = &auditor->cohort;
    inference.network =
        network_create(&auditor->learned->rules, inference.evidence.graph, auditor->learned->rho);
    inference_start(&inference, inference.evidence.kappa);
    bool ok = work->task(&inference, position, work->context);
    beliefs_free(&inference.beliefs);
    network_free(&inference.network);
    return ok || failure(error, "the audit was cancelled");
}

bool infer_samples(const struct auditor *auditor, const char *label, int count, sample_task *task,
                   void *context)
{
    struct sample_work work = {auditor, count, task, context};
    struct error cancelled;
    return pipeline_run(
        &(struct pipeline){label, count, auditor->input->slots, infer_sample, NULL, &work},
        auditor->progress, &cancelled);
}

void inference_start(struct sample_inference *inference, const double *kappa)
{
    struct evidence evidence = inference->evidence;
    evidence.kappa = kappa;
    beliefs_free(&inference->beliefs);
    inference->beliefs = beliefs_create(&inference->network);
    belief_start(inference->auditor->learned, &evidence, &inference->network, &inference->beliefs);
}

bool read_one_row(const struct auditor *auditor, int a, int b)
{
    return auditor->input->of_cohort.fit->calibrate && a != b &&
           cohort_shares_row(&auditor->cohort, a, b);
}

int auditor_sample_size(const struct auditor *auditor)
{
    int nodes = auditor->cohort.node_count;
    return MAX(auditor->unforced.first_message[nodes] + nodes, 1);
}
