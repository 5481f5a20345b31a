/* The usual steps of single-cell analysis: correct for depth, take logarithms, keep the variable
 * genes, and project. Subspace iteration finds the components without ever filling in the zeros. */
#include "data/components.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "base/memory.h"
#include "data/series.h"

#define VARIABLE_GENES 2000
#define USUAL_TOTAL 1e4 /* fixed, so that no cell's depth moves another cell */
#define MOST_LOGARITHM 20
#define ITERATIONS 4
#define NEGLIGIBLE 1e-4 /* of a column's length: what is left is rounding */
#define VALUES_BETWEEN_REPORTS (1 << 18)

struct projection {
    struct sparse_table *table;
    int samples, genes;
    double *means;            /* by gene */
    float *loadings, *scores; /* COMPONENTS for each gene, and for each sample */
    struct progress *progress;
    double fraction;
};

static bool goes_on(const struct projection *work, int position)
{
    return position % VALUES_BETWEEN_REPORTS != 0 ||
           progress_report(work->progress, "finding similar cells", work->fraction);
}

/* Values that are logarithms already stay as they are. */
static void normalize(struct projection *work)
{
    struct sparse_value *values = work->table->values;
    double *totals = NEW(double, work->samples);
    bool are_whole = true, are_large = false;
    for (int i = 0; i < work->table->count && goes_on(work, i); i++) {
        totals[values[i].sample] += values[i].value;
        are_large |= values[i].value > MOST_LOGARITHM;
        are_whole = are_whole && !are_large && values[i].value == floorf(values[i].value);
        work->genes = MAX(work->genes, values[i].gene + 1);
    }
    for (int i = 0; (are_whole || are_large) && i < work->table->count && goes_on(work, i); i++)
        values[i].value =
            logf(1 + (float)(values[i].value * USUAL_TOTAL / totals[values[i].sample]));
    free(totals);
}

/* Numbers the genes of most variance from 0, and gives the others -1. */
static int *choose_genes(struct projection *work)
{
    const struct sparse_value *values = work->table->values;
    double *means = work->means = NEW(double, work->genes), *variances = NEW(double, work->genes);
    for (int i = 0; i < work->table->count && goes_on(work, i); i++) {
        double share = (double)values[i].value / work->samples;
        means[values[i].gene] += share;
        variances[values[i].gene] += share * values[i].value;
    }
    for (int gene = 0; gene < work->genes; gene++)
        variances[gene] -= means[gene] * means[gene];
    struct series ranked = series_gather(variances, work->genes, 1);
    double least = ranked.count > VARIABLE_GENES ? ranked.values[ranked.count - VARIABLE_GENES] : 0;
    int *numbers = NEW(int, work->genes), kept = 0;
    for (int gene = 0; gene < work->genes; gene++) {
        numbers[gene] = variances[gene] > 0 && variances[gene] >= least ? kept++ : -1;
        if (numbers[gene] >= 0)
            means[numbers[gene]] = means[gene];
    }
    work->genes = kept;
    free(ranked.values);
    free(variances);
    return numbers;
}

static void keep_variable_genes(struct projection *work)
{
    struct sparse_value *values = work->table->values;
    int *numbers = choose_genes(work), kept = 0;
    for (int i = 0; i < work->table->count && goes_on(work, i); i++) {
        values[kept] = values[i];
        values[kept].gene = numbers[values[i].gene];
        kept += values[kept].gene >= 0;
    }
    work->table->count = kept;
    free(numbers);
}

static float *row_of(float *matrix, int row)
{
    return matrix + (ptrdiff_t)row * COMPONENTS;
}

static void add_multiple(float *restrict to, float factor, const float *restrict from)
{
    for (int i = 0; i < COMPONENTS; i++)
        to[i] += factor * from[i];
}

/* The centred table times the loadings. Centring would fill the zeros, so it is applied apart. */
static void score_samples(struct projection *work)
{
    float centre[COMPONENTS] = {0};
    for (int gene = 0; gene < work->genes; gene++)
        add_multiple(centre, (float)-work->means[gene], row_of(work->loadings, gene));
    for (int sample = 0; sample < work->samples; sample++)
        memcpy(row_of(work->scores, sample), centre, sizeof centre);
    const struct sparse_value *values = work->table->values;
    for (int i = 0; i < work->table->count && goes_on(work, i); i++)
        add_multiple(row_of(work->scores, values[i].sample), values[i].value,
                     row_of(work->loadings, values[i].gene));
}

/* Its transpose times the scores. Those sum to zero, so here centring changes nothing. */
static void load_genes(struct projection *work)
{
    memset(work->loadings, 0, (size_t)work->genes * COMPONENTS * sizeof(float));
    const struct sparse_value *values = work->table->values;
    for (int i = 0; i < work->table->count && goes_on(work, i); i++)
        add_multiple(row_of(work->loadings, values[i].gene), values[i].value,
                     row_of(work->scores, values[i].sample));
}

static double dot_columns(const struct projection *work, int a, int b)
{
    double sum = 0;
    for (int gene = 0; gene < work->genes; gene++)
        sum += (double)row_of(work->loadings, gene)[a] * row_of(work->loadings, gene)[b];
    return sum;
}

/* Gram-Schmidt. A column that repeats the earlier ones becomes zero. */
static void orthonormalize(struct projection *work)
{
    for (int column = 0; column < COMPONENTS; column++) {
        double before = sqrt(dot_columns(work, column, column));
        for (int earlier = 0; earlier < column; earlier++) {
            float overlap = (float)dot_columns(work, column, earlier);
            for (int gene = 0; gene < work->genes; gene++)
                row_of(work->loadings, gene)[column] -=
                    overlap * row_of(work->loadings, gene)[earlier];
        }
        double length = sqrt(dot_columns(work, column, column));
        for (int gene = 0; gene < work->genes; gene++)
            row_of(work->loadings, gene)[column] *=
                length > NEGLIGIBLE * before ? (float)(1 / length) : 0;
    }
}

/* Any start will do that is not special. This one is the same on every run, and in every order
 * of the genes. */
static void start_scores(struct projection *work)
{
    uint64_t state = 1;
    float centre[COMPONENTS] = {0};
    for (int sample = 0; sample < work->samples; sample++) {
        for (int i = 0; i < COMPONENTS; i++) {
            state = state * 6364136223846793005U + 1442695040888963407U; /* Knuth's MMIX */
            row_of(work->scores, sample)[i] = (float)(state >> 48);
        }
        add_multiple(centre, 1 / (float)work->samples, row_of(work->scores, sample));
    }
    for (int sample = 0; sample < work->samples; sample++)
        add_multiple(row_of(work->scores, sample), -1, centre);
}

float *principal_components(struct sparse_table *table, int samples, struct progress *progress)
{
    struct projection work = {table, samples, .progress = progress};
    normalize(&work);
    keep_variable_genes(&work);
    work.loadings = NEW(float, (ptrdiff_t)work.genes *COMPONENTS);
    work.scores = NEW(float, (ptrdiff_t)samples *COMPONENTS);
    start_scores(&work);
    for (int iteration = 1; iteration <= ITERATIONS; iteration++) {
        work.fraction = (double)iteration / (ITERATIONS + 1);
        load_genes(&work);
        orthonormalize(&work);
        score_samples(&work);
    }
    free(work.means);
    free(work.loadings);
    if (goes_on(&work, 0))
        return work.scores;
    free(work.scores);
    return NULL;
}
