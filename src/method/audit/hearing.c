#include "method/audit/hearing.h"

#include "base/memory.h"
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

void hearing_call(struct hearing *hearing, int sample, const char *task, double fraction)
{
    const struct experience *experience = hearing->experience;
    hearing->evidence = hearing->docket->of_sample(hearing->docket->context, sample);
    hearing->evidence.cohort = &hearing->cohort;
    hearing->network =
        network_create(&experience->rulebook, hearing->evidence.graph, experience->rho);
    hearing->beliefs = (struct beliefs){0};
    hearing->task = task;
    hearing->fraction = fraction;
}

void hearing_dismiss(struct hearing *hearing)
{
    beliefs_free(&hearing->beliefs);
    network_free(&hearing->network);
}

void hearing_start(struct hearing *hearing, const double *kappa)
{
    struct evidence evidence = hearing->evidence;
    evidence.kappa = kappa;
    beliefs_free(&hearing->beliefs);
    hearing->beliefs = beliefs_create(&hearing->network);
    experience_start(hearing->experience, &evidence, &hearing->network, &hearing->beliefs);
}

bool hearing_settle(struct hearing *hearing, double tolerance, int most)
{
    for (int sweep = 0; sweep < most; sweep++) {
        if (!progress_report(hearing->progress, hearing->task, hearing->fraction))
            return false;
        if (network_sweep(&hearing->network, &hearing->beliefs) < tolerance)
            break;
    }
    return true;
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
