#include "method/audit/caution.h"

#include "base/memory.h"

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
    int count = audit->testimony->count;
    double *division = NEW(double, count), *row = NEW(double, count);
    for (int at = 0; at < count; at++)
        division[at] = sin(at + 1.0); /* Any start will do that has no pattern. */
    for (int step = 0; step < POWER_STEPS; step++) {
        double *next = NEW(double, count);
        for (int node = 0; node < audit->node_count; node++) {
            if (!progress_report(progress, "finding the main division", (double)step / POWER_STEPS))
                break;
            centre(&audit->testimony->of_own[(ptrdiff_t)node * count], count, row);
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

static bool follows(const struct testimony *testimony, const struct model_edit *edit,
                    const double *division)
{
    int count = testimony->count;
    double *row = NEW(double, count);
    centre(testimony_row(testimony, edit->target, edit->source), count, row);
    bool is_close = fabs(dot(row, division, count)) > FOLLOWS * sqrt(dot(row, row, count));
    free(row);
    return is_close;
}

bool add_cautions(struct audit *audit, const struct cohort *cohort, struct progress *progress)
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
        else if (adds && follows(audit->testimony, edit, division))
            suggestion->caution = CAUTION_MAIN_DIVISION;
        else if (suggestion->samples_for - suggestion->samples_against < FEW_SAMPLES)
            suggestion->caution = CAUTION_FEW_SAMPLES;
    }
    free(division);
    return progress_report(progress, "trying edits", 1);
}
