#include "draw/draft.h"

#include "base/memory.h"
#include "draw/label.h"

#define MOST_CROSSINGS 25
#define MOST_ATTEMPTS 20
#define WIDEST_GAP 10

bool draft_is_readable(int crossings, int edges)
{
    return crossings <= MIN(edges / 2 + 1, MOST_CROSSINGS);
}

struct figure draft_blank(struct pane pane)
{
    return (struct figure){.width = MIN(pane.width, WIDEST_PLACING), .height = pane.height};
}

struct label_box draft_box(const struct scene *scene, struct pane pane, int node, int longest_name)
{
    int width = text_width(pane.canvas, scene->model->nodes[node].name);
    return label_box(CLAMP(width, 1, longest_name));
}

int draft_rows(const struct figure *figure, int pitch, bool is_centred)
{
    int rows = MIN((figure->height - 1) / pitch + 1, MOST_ROWS);
    if (!is_centred || rows % 2 == 1)
        return rows;
    /* The centre needs a middle row. */
    return rows * LEAST_PITCH < figure->height && rows < MOST_ROWS ? rows + 1 : MAX(rows - 1, 2);
}

int draft_spare_gap(const struct figure *figure, int rows)
{
    int spare = rows * figure->width * 5 / 6;
    for (int i = 0; i < figure->part.count; i++)
        spare -= figure->boxes[i].width;
    return spare / figure->part.count;
}

struct placing draft_plan(const struct figure *figure, bool is_centred, int tighter)
{
    const struct graph *graph = figure->graph;
    int pitch = graph->edge_count > 2 * graph->node_count ? 7 : 5;
    while (pitch > LEAST_PITCH &&
           draft_spare_gap(figure, draft_rows(figure, pitch, is_centred)) < 2 * pitch)
        pitch--;
    pitch = MAX(pitch - tighter, LEAST_PITCH);
    int rows = draft_rows(figure, pitch, is_centred);
    return (struct placing){
        .width = figure->width,
        .height = figure->height,
        .rows = rows,
        .pitch = MAX(pitch, LEAST_PITCH + 1),
        .gap = CLAMP(draft_spare_gap(figure, rows), LEAST_GAP, MAX(2 * pitch, WIDEST_GAP)),
        .is_centred = is_centred};
}

void draft_keep_better(struct figure *best, int *least, struct figure *trial, int strain)
{
    if (strain < *least) {
        *least = strain;
        SWAP(struct figure, *best, *trial);
    }
    wiring_free(trial->wiring);
}

struct budget draft_budget(const struct figure *figure, int effort, int moves_per_node)
{
    const struct graph *graph = figure->graph;
    int segments = graph->edge_count + graph->node_count;
    int affordable = effort / (segments * segments / (4 * graph->node_count) + 20);
    int moves = MIN(moves_per_node * graph->node_count, affordable);
    return (struct budget){MIN(affordable / moves, MOST_ATTEMPTS), moves};
}
