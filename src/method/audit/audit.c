#include "method/audit/audit.h"

#include "base/memory.h"
#include "method/audit/caution.h"
#include "method/audit/suggest.h"
#include "method/audit/trial.h"
#include "method/audit/trust.h"

#define NEAR_ENOUGH 0.01
#define MOST_SWEEPS 50

struct outliers {
    struct outlier *items;
    int count, capacity;
};

static void find_outliers(struct sample_inference *inference, struct outliers *outliers)
{
    struct network *network = &inference->network;
    for (int node = 0; node < network->graph->node_count; node++) {
        const struct factor *factor = network->factors[node];
        if (!factor)
            continue;
        double holds = network_holds(network, &inference->beliefs, node);
        double kept = factor_kept(factor, network->chances, holds);
        double chance = chance_broken(kept, network->rho[node]);
        if (chance > 0.5)
            PUSH(outliers->items, outliers->count, outliers->capacity,
                 (struct outlier){inference->evidence.sample, node,
                                  network->chances[0] > 0.5 ? ON : OFF, chance});
    }
}

struct first_pass {
    struct testimony *testimony;
    struct outliers *by_sample;
};

static bool examine_sample(struct sample_inference *inference, int sample, void *context)
{
    struct first_pass *pass = context;
    bool ok = network_settle(&inference->network, &inference->beliefs, NEAR_ENOUGH, MOST_SWEEPS,
                             inference->progress);
    testimony_take(pass->testimony, inference);
    find_outliers(inference, &pass->by_sample[sample]);
    return ok;
}

static bool examine_samples(const struct hearing *hearing, struct audit *audit)
{
    struct first_pass pass = {audit->testimony, NEW(struct outliers, audit->sample_count)};
    bool ok =
        infer_samples(hearing, "examining the samples", audit->sample_count, examine_sample, &pass);
    for (int sample = 0, capacity = 0; sample < audit->sample_count; sample++) {
        for (int i = 0; i < pass.by_sample[sample].count; i++)
            PUSH(audit->outliers, audit->outlier_count, capacity, pass.by_sample[sample].items[i]);
        free(pass.by_sample[sample].items);
    }
    free(pass.by_sample);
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
    bool ok = examine_samples(&hearing, audit) && suggest_edits(&hearing, audit) &&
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
