#include "data/cohort.h"

#include <math.h>

#include "base/memory.h"
#include "data/libraries.h"
#include "data/pooling.h"

#define SAMPLES_BETWEEN_REPORTS 256

static double combine_rows(const struct expression *expression, const struct match *match,
                           int sample, int how)
{
    double result = NAN;
    int count = 0;
    for (int i = 0; i < match->row_count; i++) {
        double value = expression->rows[match->rows[i]].values[sample];
        if (isnan(value))
            continue;
        result = count++ == 0         ? value
                 : how == COMBINE_MIN ? MIN(result, value)
                 : how == COMBINE_MAX ? MAX(result, value)
                                      : result + value;
    }
    return how == COMBINE_MEAN && count > 1 ? result / count : result;
}

void cohort_report_combined(struct cohort *cohort, const struct expression *expression,
                            const struct model *model)
{
    static const char *const names[] = {"mean", "minimum", "maximum", "sum"};
    int count = 0, example = 0;
    for (int node = model->node_count - 1; node >= 0; node--)
        if (expression->matches[node].row_count > 1) {
            count++;
            example = node;
        }
    if (count)
        strings_addf(&cohort->warnings,
                     "%d node%s the %s of several rows, as %s does of %d (--combine)", count,
                     count == 1 ? " takes" : "s take", names[cohort->scaling.combine],
                     model->nodes[example].name, expression->matches[example].row_count);
}

/* The reason why this scaling cannot take a value, or NULL. */
static const char *refuse_value(double value, const struct scaling *scaling)
{
    if (!(value < 0))
        return NULL;
    if (scaling->cpm)
        return "--cpm needs counts, not negative values; leave it out";
    if (scaling->depth)
        return "--depth needs counts, not negative values; give --no-depth";
    return scaling->log ? "--log cannot take a negative value; the data may be logarithms already, "
                          "so leave it out"
                        : NULL;
}

/* A sample without any count has no depth to correct, and so no value. */
static double correct_depth(double value, const struct scaling *scaling, double total, double usual)
{
    if (scaling->cpm && !isnan(value))
        return total > 0 ? value / total * 1e6 : 0;
    return total > 0 ? value / total * usual : NAN;
}

/* Likewise, after taking the logarithm if that is asked for. */
static const char *finish_value(double *value, const struct scaling *scaling)
{
    if (scaling->log)
        *value = log2(*value + 1);
    if (scaling->scale == SCALE_NONE && (*value < 0 || *value > 1))
        return "--scale none needs values from 0 to 1; use --scale sample";
    return isinf(*value) ? "that is too large to work with; divide the values" : NULL;
}

struct row_combining {
    struct cohort *cohort;
    const struct expression *expression;
    const struct model *model;
    double usual_depth;
    struct pools pools;
    double *values; /* one node's, by sample */
    struct progress *progress;
    struct error *error;
};

static bool check_value(const struct row_combining *work, int node, int sample, const char *problem)
{
    const struct expression *expression = work->expression;
    return !problem || failure_at(work->error, expression->path,
                                  expression->rows[expression->matches[node].rows[0]].line,
                                  "%s is %g in %s: %s", work->model->nodes[node].name,
                                  work->cohort->measured[cohort_cell(work->cohort, sample, node)],
                                  expression->samples.items[sample], problem);
}

static bool measure_node(struct row_combining *work, int node)
{
    struct cohort *cohort = work->cohort;
    const struct expression *expression = work->expression;
    const struct scaling *scaling = &cohort->scaling;
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        if (sample % SAMPLES_BETWEEN_REPORTS == 0 &&
            !progress_report(work->progress, "scaling", (double)node / cohort->node_count))
            return failure(work->error, "scaling was cancelled");
        double value =
            combine_rows(expression, &expression->matches[node], sample, scaling->combine);
        cohort->measured[cohort_cell(cohort, sample, node)] = value;
        if (cohort_basis(cohort, node) == BASIS_SCORE) /* It has no level; see activity.h. */
            value = NAN;
        if (!check_value(work, node, sample, refuse_value(value, scaling)))
            return false;
        if (scaling->cpm || scaling->depth)
            value = correct_depth(value, scaling, expression->totals[sample], work->usual_depth);
        work->values[sample] = value;
    }
    return true;
}

static bool level_node(struct row_combining *work, int node)
{
    struct cohort *cohort = work->cohort;
    if (work->pools.members)
        pools_average(&work->pools, work->values);
    for (int sample = 0; sample < cohort->sample_count; sample++) {
        double level = work->values[sample];
        if (!check_value(work, node, sample, finish_value(&level, &cohort->scaling)))
            return false;
        ptrdiff_t at = cohort_cell(cohort, sample, node);
        cohort->kappa[at] = cohort->level[at] = level;
    }
    return true;
}

struct cohort *cohort_create(const struct expression *expression,
                             const struct expression *reference, const struct model *model,
                             const struct scaling *scaling, struct progress *progress,
                             struct error *error)
{
    struct cohort *cohort = NEW(struct cohort, 1);
    *cohort = (struct cohort){model->node_count, expression->samples.count, .scaling = *scaling,
                              .matches = expression->matches};
    /* Left unzeroed: every cell is filled below, where the work can pause. */
    size_t cells = (size_t)cohort_cell(cohort, cohort->sample_count, 0);
    cohort->measured = xrealloc(NULL, cells, sizeof(double));
    cohort->level = xrealloc(NULL, cells, sizeof(double));
    cohort->kappa = xrealloc(NULL, cells, sizeof(double));
    struct row_combining work = {cohort,
                                 expression,
                                 model,
                                 .usual_depth = scaling->depth ? usual_depth(reference) : 0,
                                 .values = NEW(double, cohort->sample_count),
                                 .progress = progress,
                                 .error = error};
    bool ok = !scaling->pool || pools_find(&work.pools, expression, scaling->pool, progress) ||
              failure(error, "pooling was cancelled");
    for (int node = 0; ok && node < cohort->node_count; node++)
        ok = measure_node(&work, node) && level_node(&work, node);
    free(work.values);
    free(work.pools.members);
    if (ok)
        return cohort;
    cohort_free(cohort);
    return NULL;
}

void cohort_free(struct cohort *cohort)
{
    while (cohort) {
        struct cohort *baseline = cohort->baseline;
        free(cohort->measured);
        free(cohort->level);
        free(cohort->kappa);
        strings_free(&cohort->warnings);
        strings_free(&cohort->doubts);
        free(cohort);
        cohort = baseline;
    }
}

enum basis cohort_basis(const struct cohort *cohort, int node)
{
    const struct match *match = &cohort->matches[node];
    if (match->kind == MATCH_SCORE)
        return BASIS_SCORE;
    bool is_switched = match->switching == SWITCHED_BY_USER ||
                       (match->switching == SWITCHED_BY_LEXICON && cohort->scaling.switched);
    return is_switched ? BASIS_SWITCHED : BASIS_LEVEL;
}

bool cohort_shares_row(const struct cohort *cohort, int a, int b)
{
    const struct match *first = &cohort->matches[a], *second = &cohort->matches[b];
    for (int i = 0; i < first->row_count; i++)
        for (int j = 0; j < second->row_count; j++)
            if (first->rows[i] == second->rows[j])
                return true;
    return false;
}

int *cohort_count_readers(const struct cohort *cohort)
{
    int rows = 0;
    for (int node = 0; node < cohort->node_count; node++)
        for (int i = 0; i < cohort->matches[node].row_count; i++)
            rows = MAX(rows, cohort->matches[node].rows[i] + 1);
    int *readers = NEW(int, rows);
    for (int node = 0; node < cohort->node_count; node++)
        for (int i = 0; i < cohort->matches[node].row_count; i++)
            readers[cohort->matches[node].rows[i]] += cohort_basis(cohort, node) != BASIS_SWITCHED;
    return readers;
}
