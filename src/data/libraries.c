#include "data/libraries.h"

#include <math.h>

#include "base/memory.h"
#include "data/pooling.h"
#include "data/series.h"
#include "data/units.h"

/* In a shorter list, the total follows the biology of the chosen genes. */
#define FEWEST_IN_WHOLE_TABLE 1000
#define FAILED_SHARE 0.1  /* of the usual depth, or of the usual number of values */
#define FEWEST_TO_JUDGE 8 /* nodes; a few genes may well all be silent */
#define NAMED_LIBRARIES 4

bool has_library_sizes(const struct expression *expression)
{
    if (expression->gene_count < FEWEST_IN_WHOLE_TABLE || expression->is_of_proteins)
        return false;
    struct values_seen seen = units_of_expression(expression);
    return seen.units == UNITS_LINEAR || (seen.units == UNITS_LOG && seen.are_whole);
}

double usual_depth(const struct expression *expression)
{
    int samples = expression->samples.count;
    double *depths = NEW(double, samples);
    for (int sample = 0; sample < samples; sample++)
        depths[sample] = expression->totals[sample] > 0 ? expression->totals[sample] : NAN;
    double depth = median_of(depths, samples);
    free(depths);
    return depth;
}

static void check_depth(struct cohort *cohort, const struct expression *expression,
                        const struct expression *baseline)
{
    const struct scaling *scaling = &cohort->scaling;
    if (scaling->cpm || (!baseline && cohort->sample_count == 1))
        return;
    if (scaling->depth && expression->gene_count < FEWEST_IN_WHOLE_TABLE)
        strings_addf(&cohort->warnings,
                     "--depth goes by the total of only %ld genes, which may follow their biology; "
                     "give the whole table",
                     expression->gene_count);
    if (!has_library_sizes(expression))
        return;
    bool are_counts = units_of_expression(expression).are_whole;
    if (!scaling->depth && are_counts)
        strings_add(&cohort->warnings,
                    "these look like raw counts, so a deeper sample has more nodes on; --depth or "
                    "--auto corrects that");
    if (scaling->depth && baseline && are_counts != units_of_expression(baseline).are_whole)
        strings_addf(&cohort->warnings,
                     "only the %s has whole counts; if the other has TPM or FPKM, --depth cannot "
                     "make them alike",
                     are_counts ? "table" : "baseline");
}

/* By sample: how many nodes have a value other than 0. The caller frees it. */
static double *count_signals(const struct cohort *cohort)
{
    double *counts = NEW(double, cohort->sample_count);
    for (int sample = 0; sample < cohort->sample_count; sample++)
        for (int node = 0; node < cohort->node_count; node++)
            counts[sample] += fabs(cohort->measured[cohort_cell(cohort, sample, node)]) > 0;
    return counts;
}

static bool is_empty(const struct cohort *cohort, int sample)
{
    for (int node = 0; node < cohort->node_count; node++)
        if (!isnan(cohort->measured[cohort_cell(cohort, sample, node)]))
            return false;
    return true;
}

static void report_samples(struct cohort *cohort, struct strings *names, const char *finding)
{
    struct text list = {0};
    strings_join(names, NAMED_LIBRARIES, &list);
    if (names->count)
        strings_addf(&cohort->doubts, "%s %s %s", list.data, names->count == 1 ? "has" : "have",
                     finding);
    text_free(&list);
    strings_free(names);
}

static void check_failures(struct cohort *cohort, const struct expression *expression,
                           const struct expression *baseline)
{
    double *signals = count_signals(cohort), usual = median_of(signals, cohort->sample_count);
    /* In a table of 0 and 1, a sample may well be all 0. */
    bool is_judged = usual >= FEWEST_TO_JUDGE && !cohort->scaling.pool &&
                     units_of_expression(expression).units != UNITS_FRACTION;
    double depth = cohort->scaling.depth ? usual_depth(baseline ? baseline : expression) : NAN;
    struct strings empty = {0}, failed = {0}, shallow = {0};
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        const char *name = expression->samples.items[sample];
        if (is_empty(cohort, sample))
            strings_add(&empty, name);
        else if (is_judged && signals[sample] <= FAILED_SHARE * usual)
            strings_add(&failed, name);
        else if (!isnan(depth) && expression->totals[sample] < FAILED_SHARE * depth)
            strings_add(&shallow, name);
    }
    report_samples(cohort, &empty, "no value for any node, so no call there rests on expression");
    report_samples(cohort, &failed,
                   "0 or NA for nearly every gene, and may have failed; distrust the calls there");
    report_samples(
        cohort, &shallow,
        "under a tenth of the usual counts, and may have failed; distrust the calls there");
    free(signals);
}

void libraries_check(struct cohort *cohort, const struct expression *expression,
                     const struct expression *baseline)
{
    if (expression->matched_count == 0)
        return;
    check_depth(cohort, expression, baseline);
    if (!cohort->scaling.pool && is_sparse(expression))
        strings_add(&cohort->warnings, "most values are 0, as in single cells, where a 0 is often "
                                       "chance; --pool 15 or --auto borrows from similar cells");
    check_failures(cohort, expression, baseline);
}
