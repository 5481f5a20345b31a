/* Each node's value in each sample. */
#ifndef BINSTEP_DATA_COHORT_H
#define BINSTEP_DATA_COHORT_H

#include "data/expression.h"

#define FEWEST_FOR_COHORT 3

enum combine { COMBINE_MEAN, COMBINE_MIN, COMBINE_MAX, COMBINE_SUM };
enum scale { SCALE_SAMPLE, SCALE_COHORT, SCALE_NONE, SCALE_SPLIT };

struct scaling {
    int combine; /* an enum combine */
    bool cpm;    /* needs the expression's totals */
    bool depth;  /* likewise: brings each sample to the reference's median total */
    int pool;    /* single cells: how many share their values; 0 in bulk. Needs components. */
    bool log;
    int scale;     /* an enum scale */
    bool switched; /* leave out the mRNA of the proteins that the lexicon marks so */
};

/* The matrices are indexed by cohort_cell(), and hold NAN where there is no measurement. */
struct cohort {
    int node_count, sample_count;
    struct scaling scaling;
    const struct match *matches; /* the expression's */
    double *measured;            /* the node's rows combined, in the file's units */
    double *level;               /* the same after cpm or depth, pooling and log */
    double *kappa;
    struct cohort *baseline; /* the reference cohort, scaled alike; NULL if there is none */
    struct strings warnings;
    struct strings doubts; /* further warnings, which make the calls themselves suspect */
};

static inline ptrdiff_t cohort_cell(const struct cohort *cohort, int sample, int node)
{
    return (ptrdiff_t)sample * cohort->node_count + node;
}

/* The samples that this cohort's are judged against. */
static inline const struct cohort *cohort_reference(const struct cohort *cohort)
{
    return cohort->baseline ? cohort->baseline : cohort;
}

/* What a node's kappa comes from; see activity.h. */
enum basis { BASIS_LEVEL, BASIS_SWITCHED, BASIS_SCORE };
enum basis cohort_basis(const struct cohort *cohort, int node);
/* By row of the table: how many nodes take their value from it. The caller frees the result. */
int *cohort_count_readers(const struct cohort *cohort);
/* Does one row of the table feed both nodes? */
bool cohort_shares_row(const struct cohort *cohort, int a, int b);

/* Is a value judged among its node's in other samples, and not among its own sample's? */
static inline bool cohort_is_across(const struct cohort *cohort)
{
    int scale = cohort->scaling.scale;
    return scale == SCALE_COHORT ||
           (scale == SCALE_SPLIT && cohort_reference(cohort)->sample_count >= FEWEST_FOR_COHORT);
}

/* The work before any scale: kappa is still a copy of the levels. The samples are brought to the
 * depth of `reference`, which may be `expression` itself. Release with cohort_free(). */
struct cohort *cohort_create(const struct expression *expression,
                             const struct expression *reference, const struct model *model,
                             const struct scaling *scaling, struct progress *progress,
                             struct error *error);
/* Warns if some node takes several rows. */
void cohort_report_combined(struct cohort *cohort, const struct expression *expression,
                            const struct model *model);
void cohort_free(struct cohort *cohort);

#endif
