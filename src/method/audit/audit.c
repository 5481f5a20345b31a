#include "method/audit/audit.h"

#include "base/memory.h"
#include "method/audit/caution.h"
#include "method/audit/suggest.h"
#include "method/audit/trial.h"
#include "method/audit/trust.h"

#define NEAR_ENOUGH 0.01
#define MOST_SWEEPS 50

static void note_outliers(struct hearing *hearing, struct audit *audit, int *capacity)
{
    struct network *network = &hearing->network;
    for (int node = 0; node < audit->node_count; node++) {
        const struct factor *factor = network->factors[node];
        if (!factor)
            continue;
        double holds = network_holds(network, &hearing->beliefs, node);
        double kept = factor_kept(factor, network->chances, holds);
        double chance = chance_broken(kept, network->rho[node]);
        if (chance > 0.5)
            PUSH(audit->outliers, audit->outlier_count, *capacity,
                 (struct outlier){hearing->evidence.sample, node,
                                  network->chances[0] > 0.5 ? ON : OFF, chance});
    }
}

static bool hear_samples(struct hearing *hearing, struct audit *audit)
{
    int capacity = 0;
    bool ok = true;
    for (int sample = 0; ok && sample < audit->sample_count; sample++) {
        hearing_call(hearing, sample, "hearing the samples", (double)sample / audit->sample_count);
        hearing_start(hearing, hearing->evidence.kappa);
        ok = hearing_settle(hearing, NEAR_ENOUGH, MOST_SWEEPS);
        testimony_take(audit->testimony, hearing);
        note_outliers(hearing, audit, &capacity);
        hearing_dismiss(hearing);
    }
    return ok;
}

static int by_chance(const void *a, const void *b)
{
    const struct outlier *first = a, *second = b;
    if (first->chance != second->chance)
        return first->chance < second->chance ? 1 : -1;
    return first->sample != second->sample ? first->sample - second->sample
                                           : first->node - second->node;
}

/* A sample is not at fault for breaking a rule that the cohort breaks. */
static void sift_outliers(struct audit *audit)
{
    int kept = 0;
    for (int i = 0; i < audit->outlier_count; i++)
        if (!audit->trust[audit->outliers[i].node].is_doubted)
            audit->outliers[kept++] = audit->outliers[i];
    audit->outlier_count = kept;
    if (kept)
        qsort(audit->outliers, (size_t)kept, sizeof *audit->outliers, by_chance);
}

bool audit_cohort(const struct docket *docket, struct audit *audit, struct progress *progress)
{
    struct hearing hearing;
    *audit = (struct audit){0};
    if (!hearing_open(&hearing, docket, progress))
        return false;
    audit->node_count = hearing.cohort.node_count;
    audit->sample_count = hearing.cohort.sample_count;
    audit->trust = NEW(struct trust, audit->node_count);
    audit->testimony = testimony_create(&hearing);
    audit->examined = audit->testimony->count;
    bool ok = hear_samples(&hearing, audit) && suggest_edits(&hearing, audit) &&
              add_cautions(audit, &hearing.cohort, progress) &&
              trust_measure(&hearing, audit->trust);
    hearing_close(&hearing);
    for (int node = 0; node < audit->node_count; node++)
        audit->measured += audit->trust[node].samples > 0;
    if (ok)
        sift_outliers(audit);
    else
        audit_free(audit);
    return ok;
}

double audit_chance(const struct audit *audit, int target, int node, int sample)
{
    int position = audit->testimony->positions[sample];
    if (position < 0 || isnan(testimony_row(audit->testimony, target, target)[position]))
        return NAN;
    return testimony_row(audit->testimony, target, node)[position];
}

void audit_free(struct audit *audit)
{
    for (int i = 0; i < audit->suggestion_count; i++)
        free(audit->suggestions[i].votes);
    free(audit->suggestions);
    free(audit->outliers);
    free(audit->trust);
    testimony_free(audit->testimony);
    *audit = (struct audit){0};
}
