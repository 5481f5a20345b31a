#include "export/svg_cohort.h"

#include "base/memory.h"
#include "draw/picture/seriation.h"

#define FEWEST_COLUMNS 50

/* By node asked for, and then by sample asked for. */
struct cohort_cells {
    float *chances; /* of being on; the value itself where the method gives none */
    struct tile *tiles;
};

double confidence_floor(int confidence)
{
    static const double floors[SURE + 1] = {0, 0.5, 0.6, 0.75, SURE_CHANCE};
    return floors[confidence];
}

static unsigned char confidence_of(double chance)
{
    unsigned char confidence = SURE;
    while (confidence > 1 && fmax(chance, 1 - chance) < confidence_floor(confidence))
        confidence--;
    return confidence;
}

struct look *looks_of_result(const struct study *study, int sample, struct solution *solution)
{
    const struct sample_result *result = results_get(study, sample);
    int nodes = study->model->node_count;
    double *chances = NEW(double, nodes);
    for (int node = 0; node < nodes; node++)
        chances[node] = result->probabilities ? result->probabilities[node] : NAN;
    solution_propagate(solution, study, sample);
    struct look *looks =
        looks_at(solution, &(struct stage_of_run){.trace = &solution->trace,
                                                  .position = solution->trace.event_count,
                                                  .at_end = true,
                                                  .profile = result->profile,
                                                  .chances = chances,
                                                  .overruled = result->overruled});
    free(chances);
    return looks;
}

static bool gather(struct export *export, const int *nodes, int rows, struct cohort_cells *cells)
{
    static const double stand_ins[] = {[OFF] = 0, [ON] = 1, [NA] = 0.5};
    const struct export_request *request = export->request;
    struct solution solution = {0};
    bool ok = true;
    for (int i = 0; ok && i < request->sample_count; i++) {
        struct look *looks = looks_of_result(export->study, request->samples[i], &solution);
        for (int row = 0; row < rows; row++) {
            struct look look = looks[nodes[row]];
            double chance = isnan(look.chance) ? stand_ins[look.value] : look.chance;
            ptrdiff_t cell = (ptrdiff_t)row * request->sample_count + i;
            cells->chances[cell] = (float)chance;
            cells->tiles[cell] =
                (struct tile){look.value, (unsigned char)look.provenance, confidence_of(chance)};
        }
        free(looks);
        ok = progress_report(export->progress, "drawing the heatmap",
                             (double)i / request->sample_count);
    }
    solution_free(&solution);
    return ok;
}

static int commonest(const int *counts, int length)
{
    int most = 0;
    for (int i = 1; i < length; i++)
        most = counts[i] > counts[most] ? i : most;
    return most;
}

/* Several samples as one: their mean chance decides, unless most of them have no value. */
static struct tile pool(const struct cohort_cells *cells, ptrdiff_t row_start, const int *samples,
                        int count)
{
    if (count == 1)
        return cells->tiles[row_start + samples[0]];
    int provenances[FROM_FORCE + 1] = {0};
    double sum = 0;
    for (int i = 0; i < count; i++) {
        provenances[cells->tiles[row_start + samples[i]].provenance]++;
        sum += cells->chances[row_start + samples[i]];
    }
    double chance = sum / count;
    if (2 * provenances[FROM_NOTHING] > count || chance == 0.5)
        return (struct tile){NA, FROM_NOTHING, 1};
    provenances[FROM_NOTHING] = 0;
    return (struct tile){chance > 0.5 ? ON : OFF,
                         (unsigned char)commonest(provenances, COUNT_OF(provenances)),
                         confidence_of(chance)};
}

/* Until now the tiling's nodes and samples are positions among those asked for. */
static void lay_tiles(const struct export *export, const int *nodes,
                      const struct cohort_cells *cells, struct tiling *tiling)
{
    int count = export->request->sample_count;
    struct tile *tile = tiling->tiles = NEW(struct tile, tiling->rows * tiling->columns);
    for (int row = 0; row < tiling->rows; row++) {
        for (int first = 0; first < count; first += tiling->pooled)
            *tile++ = pool(cells, (ptrdiff_t)tiling->nodes[row] * count, tiling->samples + first,
                           MIN(tiling->pooled, count - first));
        tiling->nodes[row] = nodes[tiling->nodes[row]];
    }
    for (int i = 0; i < count; i++)
        tiling->samples[i] = export->request->samples[tiling->samples[i]];
}

static void gather_groups(const struct export_request *request, int *positions)
{
    struct groups by_position = *request->groups;
    by_position.by_sample = NEW(int, request->sample_count);
    for (int i = 0; i < request->sample_count; i++)
        by_position.by_sample[i] = request->groups->by_sample[request->samples[i]];
    groups_sort(&by_position, positions, request->sample_count);
    free(by_position.by_sample);
}

bool tiling_create(struct export *export, struct tiling *tiling)
{
    const struct export_request *request = export->request;
    int rows = export_node_count(export), count = request->sample_count, *nodes = NEW(int, rows);
    for (int row = 0; row < rows; row++)
        nodes[row] = export_node(export, row);
    if (!request->nodes)
        rows = results_keep_varying(export->study, request->samples, count, nodes, rows);
    int most = CLAMP(LIMIT_HEATMAP_CELLS / MAX(rows, 1), FEWEST_COLUMNS, LIMIT_HEATMAP_COLUMNS);
    int pooled = MAX(1, (count + most - 1) / most);
    *tiling = (struct tiling){.rows = rows,
                              .columns = (count + pooled - 1) / pooled,
                              .pooled = pooled,
                              .nodes = NEW(int, rows),
                              .samples = NEW(int, count)};
    size_t size = (size_t)rows * (size_t)count;
    struct cohort_cells cells = {NEW(float, size), NEW(struct tile, size)};
    bool ok = gather(export, nodes, rows, &cells) &&
              order_by_likeness(cells.chances, rows, count, tiling->nodes, tiling->samples,
                                export->progress);
    if (ok && request->groups)
        gather_groups(request, tiling->samples);
    if (ok)
        lay_tiles(export, nodes, &cells, tiling);
    free(nodes);
    free(cells.chances);
    free(cells.tiles);
    return ok || failure(export->error, "drawing the heatmap was cancelled");
}

void tiling_free(struct tiling *tiling)
{
    free(tiling->tiles);
    free(tiling->nodes);
    free(tiling->samples);
}
