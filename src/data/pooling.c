#include "data/pooling.h"

#include <math.h>

#include "base/memory.h"
#include "data/components.h"
#include "data/series.h"
#include "data/units.h"

/* In bulk, a good part of any model's genes is detected in every sample. */
#define WELL_DETECTED 0.8
#define FEWEST_CELLS 20
#define FEWEST_ROWS 4
/* Neighbours are sought among so many cells, which keeps the time linear. */
#define MOST_CANDIDATES 4096
#define BLOCK 16 /* candidates side by side, so that the compiler can vectorize */

/* The share of the samples in which a row is above zero; NAN if there are none. */
static double detection_of(const struct expression *expression, int row)
{
    int detected = 0, given = 0;
    for (int sample = 0; sample < expression->samples.count; sample++) {
        detected += expression->rows[row].values[sample] > 0;
        given += !isnan(expression->rows[row].values[sample]);
    }
    return detected ? (double)detected / given : NAN;
}

bool is_sparse(const struct expression *expression)
{
    if (expression->samples.count < FEWEST_CELLS || expression->is_of_proteins)
        return false;
    double *shares = NEW(double, expression->row_count);
    for (int row = 0; row < expression->row_count; row++)
        shares[row] = detection_of(expression, row);
    struct series series = series_gather(shares, expression->row_count, 1);
    bool has_dropouts = series.count >= FEWEST_ROWS && series_quantile(series, 0.5) < 0.5 &&
                        series_quantile(series, 0.75) < WELL_DETECTED;
    free(series.values);
    free(shares);
    if (!has_dropouts)
        return false;
    enum units units = units_of_expression(expression).units;
    return units == UNITS_LINEAR || units == UNITS_LOG;
}

struct candidates {
    int count;
    int *cells;
    float (*blocks)[COMPONENTS][BLOCK];
};

static struct candidates spread_candidates(const struct expression *expression)
{
    int cells = expression->samples.count, count = MIN(cells, MOST_CANDIDATES);
    struct candidates candidates = {count, NEW(int, count), NULL};
    candidates.blocks = xcalloc((size_t)count / BLOCK + 1, sizeof *candidates.blocks);
    for (int i = 0; i < count; i++) {
        ptrdiff_t cell = candidates.cells[i] = (int)((long long)i * cells / count);
        for (int axis = 0; axis < COMPONENTS; axis++)
            candidates.blocks[i / BLOCK][axis][i % BLOCK] =
                expression->components[cell * COMPONENTS + axis];
    }
    return candidates;
}

/* Keeps the pool in order of distance. The cell itself stays first. */
static void admit(int *pool, float *distances, int size, int cell, float distance)
{
    int place = size - 1;
    for (; place > 1 && distances[place - 1] > distance; place--) {
        pool[place] = pool[place - 1];
        distances[place] = distances[place - 1];
    }
    pool[place] = cell;
    distances[place] = distance;
}

static void fill_pool(const struct candidates *candidates, const float *point, int *pool,
                      float *distances, int size)
{
    for (int i = 1; i < size; i++) {
        pool[i] = pool[0];
        distances[i] = INFINITY;
    }
    for (int first = 0; size > 1 && first < candidates->count; first += BLOCK) {
        float squares[BLOCK] = {0};
        for (int axis = 0; axis < COMPONENTS; axis++) {
            const float *others = candidates->blocks[first / BLOCK][axis];
            for (int i = 0; i < BLOCK; i++)
                squares[i] += (others[i] - point[axis]) * (others[i] - point[axis]);
        }
        for (int i = 0; i < MIN(BLOCK, candidates->count - first); i++)
            if (squares[i] < distances[size - 1] && candidates->cells[first + i] != pool[0])
                admit(pool, distances, size, candidates->cells[first + i], squares[i]);
    }
}

bool pools_find(struct pools *pools, const struct expression *expression, int size,
                struct progress *progress)
{
    int cells = expression->samples.count, cell = 0;
    size = MIN(size, cells);
    *pools = (struct pools){size, cells, NEW(int, (ptrdiff_t)size *cells)};
    struct candidates candidates = spread_candidates(expression);
    float *distances = NEW(float, size);
    for (; cell < cells && progress_report(progress, "pooling cells", (double)cell / cells);
         cell++) {
        int *pool = &pools->members[(ptrdiff_t)cell * size];
        pool[0] = cell;
        fill_pool(&candidates, &expression->components[(ptrdiff_t)cell * COMPONENTS], pool,
                  distances, size);
    }
    free(distances);
    free(candidates.cells);
    free(candidates.blocks);
    return cell == cells;
}

void pools_average(const struct pools *pools, double *values)
{
    double *own = COPY(double, values, pools->cell_count);
    for (int cell = 0; cell < pools->cell_count; cell++) {
        const int *pool = &pools->members[(ptrdiff_t)cell * pools->size];
        double sum = 0;
        int count = 0;
        for (int i = 0; !isnan(own[cell]) && i < pools->size; i++)
            if (!isnan(own[pool[i]])) {
                sum += own[pool[i]];
                count++;
            }
        values[cell] = count ? sum / count : NAN;
    }
    free(own);
}
