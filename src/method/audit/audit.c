#include "method/audit/audit.h"

#include "base/memory.h"
#include "method/audit/cavity.h"
#include "method/audit/cross_validation.h"
#include "method/audit/edit_score.h"
#include "method/audit/edit_search.h"
#include "method/audit/findings.h"

#define NEAR_ENOUGH 0.01
#define MOST_SWEEPS 50

#define FEW_SAMPLES 8 /* for an edit, less those against it */
#define FOLLOWS 0.7   /* a correlation, at which half of a node's variance is the division's */
#define POWER_STEPS 12

const char *caution_words(enum caution caution)
{
    static const char *const words[] = {
        "", "both nodes read the same gene",
        "the regulator follows the cohort's main division, as many others do",
        "few samples speak for it"};
    return words[caution];
}

/* The same less their mean, with 0 for NAN. */
static void centre(const float *row, int count, double *centred)
{
    double sum = 0;
    int known = 0;
    for (int at = 0; at < count; at++) {
        sum += isnan(row[at]) ? 0 : row[at];
        known += !isnan(row[at]);
    }
    for (int at = 0; at < count; at++)
        centred[at] = isnan(row[at]) ? 0 : row[at] - sum / known;
}

static double dot(const double *a, const double *b, int count)
{
    double sum = 0;
    for (int at = 0; at < count; at++)
        sum += a[at] * b[at];
    return sum;
}

/* The first principal component of the measurements, by the power method: a unit vector over the
 * examined samples. The caller frees it. */
static double *find_main_division(const struct audit *audit, struct progress *progress)
{
    int count = audit->cavities->count;
    double *division = NEW(double, count), *row = NEW(double, count);
    for (int at = 0; at < count; at++)
        division[at] = sin(at + 1.0); /* Any start will do that has no pattern. */
    for (int step = 0; step < POWER_STEPS; step++) {
        double *next = NEW(double, count);
        for (int node = 0; node < audit->node_count; node++) {
            if (!progress_report(progress, "finding the main division", (double)step / POWER_STEPS))
                break;
            centre(&audit->cavities->of_local[(ptrdiff_t)node * count], count, row);
            double loading = dot(row, division, count);
            for (int at = 0; at < count; at++)
                next[at] += loading * row[at];
        }
        double length = sqrt(dot(next, next, count));
        for (int at = 0; at < count; at++)
            division[at] = length > 0 ? next[at] / length : 0;
        free(next);
    }
    free(row);
    return division;
}

static bool follows(const struct cavities *cavities, const struct model_edit *edit,
                    const double *division)
{
    int count = cavities->count;
    double *row = NEW(double, count);
    centre(cavity_row(cavities, edit->target, edit->source), count, row);
    bool is_close = fabs(dot(row, division, count)) > FOLLOWS * sqrt(dot(row, row, count));
    free(row);
    return is_close;
}

/* Gives each of the audit's suggestions its gravest caution. False if cancelled. */
static bool add_cautions(struct audit *audit, const struct cohort *cohort,
                         struct progress *progress)
{
    double *division = NULL;
    for (int i = 0; i < audit->suggestion_count; i++) {
        struct suggestion *suggestion = &audit->suggestions[i];
        const struct model_edit *edit = &suggestion->edit;
        bool adds = edit->kind == EDIT_ADD || edit->kind == EDIT_ADD_OTHERWISE;
        if (adds && !division)
            division = find_main_division(audit, progress);
        if (edit->source >= 0 && edit->source != edit->target &&
            cohort_shares_row(cohort, edit->source, edit->target))
            suggestion->caution = CAUTION_SAME_GENE;
        else if (adds && follows(audit->cavities, edit, division))
            suggestion->caution = CAUTION_MAIN_DIVISION;
        else if (suggestion->samples_for - suggestion->samples_against < FEW_SAMPLES)
            suggestion->caution = CAUTION_FEW_SAMPLES;
    }
    free(division);
    return progress_report(progress, "trying edits", 1);
}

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
    struct cavities *cavities;
    struct outliers *by_sample;
};

static bool examine_sample(struct sample_inference *inference, int sample, void *context)
{
    struct first_pass *pass = context;
    bool ok = network_settle(&inference->network, &inference->beliefs, NEAR_ENOUGH, MOST_SWEEPS,
                             inference->progress);
    cavities_record(pass->cavities, inference);
    find_outliers(inference, &pass->by_sample[sample]);
    return ok;
}

static bool examine_samples(const struct auditor *auditor, struct audit *audit)
{
    struct first_pass pass = {audit->cavities, NEW(struct outliers, audit->sample_count)};
    bool ok =
        infer_samples(auditor, "examining the samples", audit->sample_count, examine_sample, &pass);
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

bool audit_cohort(const struct audit_input *input, struct audit *audit, struct progress *progress)
{
    struct auditor auditor;
    *audit = (struct audit){0};
    if (!auditor_open(&auditor, input, progress))
        return false;
    audit->node_count = auditor.cohort.node_count;
    audit->sample_count = auditor.cohort.sample_count;
    audit->trust = NEW(struct trust, audit->node_count);
    audit->cavities = cavities_create(&auditor);
    audit->examined = audit->cavities->count;
    bool ok = examine_samples(&auditor, audit) && suggest_edits(&auditor, audit) &&
              add_cautions(audit, &auditor.cohort, progress) &&
              cross_validate(&auditor, audit->trust);
    auditor_close(&auditor);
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
    int position = audit->cavities->positions[sample];
    if (position < 0 || isnan(cavity_row(audit->cavities, target, target)[position]))
        return NAN;
    return cavity_row(audit->cavities, target, node)[position];
}

void audit_free(struct audit *audit)
{
    for (int i = 0; i < audit->suggestion_count; i++)
        free(audit->suggestions[i].votes);
    free(audit->suggestions);
    free(audit->outliers);
    free(audit->trust);
    cavities_free(audit->cavities);
    *audit = (struct audit){0};
}
