#include "draw/picture/layout.h"

#include <math.h>

#include "base/memory.h"
#include "draw/picture/authored.h"
#include "draw/picture/layers.h"

#define MOST_ATTEMPTS 40
#define ALL_EFFORT 2e7 /* so a large graph gets fewer attempts */
#define MOST_AUTHORED_EDGES 1500
#define BETWEEN_ROWS 14.0

static bool has_layer(const struct layers *layers, int node)
{
    return layers->graph && layers->vertices[node].layer >= 0;
}

/* Sets the nodes that have no layer like words on a page, below those that have. */
static void set_in_rows(const struct layers *layers, struct drawing *drawing)
{
    const struct graph *graph = drawing->graph;
    double left = 0, right = 0, bottom = 0, area = 0;
    for (int node = 0; node < graph->node_count; node++) {
        const struct box *box = &drawing->boxes[node];
        if (has_layer(layers, node)) {
            left = MIN(left, box->x - box->width / 2);
            right = MAX(right, box->x + box->width / 2);
            bottom = MAX(bottom, box->y + box->height / 2 + BETWEEN_ROWS);
        } else {
            area += (box->width + BETWEEN_ROWS) * (box->height + BETWEEN_ROWS);
        }
    }
    right = fmax(right, left + sqrt(2 * area));
    double x = INFINITY, top = 0;
    for (int i = 0; i < graph->node_count; i++) {
        int node = graph->order[i];
        struct box *box = &drawing->boxes[node];
        if (has_layer(layers, node))
            continue;
        if (x + box->width > right) {
            x = left;
            top = bottom + BETWEEN_ROWS;
        }
        box->x = x + box->width / 2;
        box->y = top + box->height / 2;
        x += box->width + BETWEEN_ROWS + (layers->graph ? drawing_loop_room(drawing, node) : 0);
        bottom = MAX(bottom, top + box->height);
    }
}

/* One start of several. */
struct attempt {
    uint64_t seed;
    double effort; /* of all so far */
    struct progress *progress;
    double fraction;
};

/* Returns the crossings, or -1 if cancelled. */
static long draw_ranked(struct drawing *drawing, const int *ranks, struct attempt *attempt)
{
    struct layers layers = layers_create(drawing->graph, ranks, &attempt->seed);
    long crossings = untangle(&layers, attempt->progress, attempt->fraction);
    bool ok =
        crossings >= 0 && position_vertices(&layers, drawing, attempt->progress, attempt->fraction);
    if (ok) {
        route_layers(&layers, drawing);
        set_in_rows(&layers, drawing);
        drawing_route_loops(drawing);
        drawing_crop(drawing);
    }
    attempt->effort += detour_effort(&layers) + 300.0 * layers.link_count;
    layers_free(&layers);
    return ok ? crossings : -1;
}

/* Lower is better. A small drawing is worth some crossings, since a page is small too. */
static double demerit(const struct drawing *drawing, long crossings)
{
    return ((double)crossings + drawing->graph->edge_count / 2.0) *
           sqrt(drawing->width + drawing->height);
}

/* Replaces `best` with the best of several attempts, unless the graph is too large. */
static bool draw_in_layers(const struct box *boxes, struct drawing *best, struct progress *progress)
{
    const struct graph *graph = best->graph;
    struct attempt attempt = {.seed = 1, .progress = progress};
    double least = INFINITY;
    for (int count = 0; count < MOST_ATTEMPTS && attempt.effort < ALL_EFFORT; count++) {
        attempt.fraction = fmax((double)count / MOST_ATTEMPTS, attempt.effort / ALL_EFFORT);
        int *ranks = rank_nodes(graph, &attempt.seed, progress, attempt.fraction);
        if (!ranks)
            return false;
        if (count_links(graph, ranks) > LIMIT_LAYERED_LINKS) {
            free(ranks);
            break;
        }
        struct drawing drawing = drawing_create(graph, boxes);
        long crossings = draw_ranked(&drawing, ranks, &attempt);
        if (crossings >= 0 && demerit(&drawing, crossings) < least) {
            least = demerit(&drawing, crossings);
            SWAP(struct drawing, *best, drawing);
        }
        drawing_free(&drawing);
        free(ranks);
        if (crossings < 0)
            return false;
    }
    return true;
}

/* Readers know the author's picture, so it may be somewhat larger and more tangled than ours. */
static void prefer_authored(const struct box *boxes, struct drawing *drawing,
                            struct progress *progress)
{
    struct drawing authored = drawing_create(drawing->graph, boxes);
    if (draw_as_authored(&authored, 3 * drawing->width * drawing->height, progress) &&
        drawing_crossings(&authored) <=
            (3 * drawing_crossings(drawing) + drawing->graph->edge_count) / 2)
        SWAP(struct drawing, *drawing, authored);
    drawing_free(&authored);
}

bool lay_out(const struct graph *graph, const struct box *boxes, bool are_placed,
             struct drawing *drawing, struct progress *progress)
{
    *drawing = drawing_create(graph, boxes);
    drawing->arrangement = ARRANGED_IN_ROWS;
    set_in_rows(&(struct layers){0}, drawing);
    drawing_crop(drawing);
    if (graph->node_count <= LIMIT_LAYERED_NODES && graph->edge_count <= LIMIT_LAYERED_EDGES &&
        !draw_in_layers(boxes, drawing, progress))
        return false;
    if (are_placed && drawing->arrangement == ARRANGED_IN_LAYERS &&
        graph->edge_count <= MOST_AUTHORED_EDGES)
        prefer_authored(boxes, drawing, progress);
    return progress_report(progress, LAYING_OUT, 1);
}
