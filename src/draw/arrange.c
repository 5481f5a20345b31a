#include "draw/arrange.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"

#define MOST_EDGES 110
#define MOST_ATTEMPTS 40
#define EFFORT 18000 /* attempts times edges squared, which keeps the time about even */
#define CROSSING_PENALTY 20
#define SHORTEST_NAME 9
#define UNREADABLE INT_MAX

struct request {
    const struct graph *graph;
    const int *name_widths;
    int width, height;
};

/* Returns the widest box. */
static int set_widths(const struct request *request, int longest_name, struct box *boxes)
{
    int widest = 0;
    for (int node = 0; node < request->graph->node_count; node++) {
        boxes[node].width = MIN(request->name_widths[node], longest_name) + BOX_FRAME;
        widest = MAX(widest, boxes[node].width);
    }
    return widest;
}

static int span(const struct box *boxes, const struct edge *edge)
{
    return abs(boxes[edge->source].x - boxes[edge->target].x) +
           2 * abs(boxes[edge->source].y - boxes[edge->target].y);
}

/* Short edges go first, having the least choice. A second pass moves each to its best way among
 * all the others. Returns the total cost, or UNREADABLE. */
static int wire_all(const struct graph *graph, const struct box *boxes, struct wiring *wiring)
{
    int order[MOST_EDGES] = {0}, total = 0;
    for (int i = 0, at; i < graph->edge_count; i++) {
        for (at = i;
             at > 0 && span(boxes, &graph->edges[order[at - 1]]) > span(boxes, &graph->edges[i]);
             at--)
            order[at] = order[at - 1];
        order[at] = i;
    }
    for (int node = 0; node < graph->node_count; node++)
        wiring_block(wiring, boxes[node]);
    for (int i = 0; i < 2 * graph->edge_count; i++) {
        int net = order[i % graph->edge_count];
        const struct edge *edge = &graph->edges[net];
        if (i >= graph->edge_count)
            wiring_remove(wiring, net);
        int cost = wiring_connect(wiring, &(struct net){net, boxes[edge->source], false},
                                  boxes[edge->target]);
        if (cost == NO_ROUTE)
            return UNREADABLE;
        total += i >= graph->edge_count ? cost : 0;
    }
    int crossings = wiring_crossings(wiring);
    return crossings > graph->edge_count / 2 + 1 ? UNREADABLE
                                                 : total + crossings * CROSSING_PENALTY;
}

/* The roomiest grid with enough slots, made a little tighter for some attempts. */
static bool choose_grid(const struct request *request, int widest, int attempt, struct grid *grid)
{
    int nodes = request->graph->node_count, most_columns = request->width / (widest + 2);
    int columns = MIN(most_columns, (int)ceil(sqrt(nodes)) + attempt % 2);
    if (columns < 1)
        return false;
    int wanted_rows = (nodes * 4 / 3 + columns - 1) / columns + attempt / 2 % 2;
    int rows = MIN(wanted_rows, (request->height + 2) / 3);
    if (rows * columns < nodes)
        columns = most_columns;
    *grid = (struct grid){
        request->width,
        request->height,
        rows,
        columns,
        MIN((request->height - 1) / MAX(rows - 1, 1), 4 + (request->height > 7 * rows)),
        MIN(request->width / columns, widest + 12)};
    if (request->height >= (rows - 1) * (grid->row_pitch + 1) + 5 && grid->row_pitch < 6 &&
        request->graph->edge_count > 2 * nodes)
        grid->row_pitch++;
    return rows * columns >= nodes;
}

static bool arrange_whole(const struct request *request, struct arrangement *best)
{
    const struct graph *graph = request->graph;
    int edges = MAX(graph->edge_count, 1), least = UNREADABLE;
    if (edges > MOST_EDGES || graph->node_count > MOST_EDGES)
        return false;
    struct box *boxes = NEW(struct box, graph->node_count);
    int longest_name =
        MAX(request->width / (int)ceil(sqrt(graph->node_count)) - BOX_FRAME - 2, SHORTEST_NAME + 3);
    int widest = set_widths(request, longest_name, boxes);
    for (int attempt = 0; attempt < CLAMP(EFFORT / (edges * edges), 2, MOST_ATTEMPTS); attempt++) {
        struct grid grid;
        if (!choose_grid(request, widest, attempt, &grid))
            continue;
        place_in_layers(graph, &grid, (unsigned)attempt, boxes);
        struct wiring *wiring = wiring_create(request->width, request->height, false);
        int cost = wire_all(graph, boxes, wiring);
        if (cost >= least) {
            wiring_free(wiring);
            continue;
        }
        least = cost;
        wiring_free(best->wiring);
        best->wiring = wiring;
        memcpy(best->boxes, boxes, (size_t)graph->node_count * sizeof *boxes);
    }
    free(boxes);
    return best->wiring != NULL;
}

/* Tries ever tighter lines, then shorter names, to show all nodes at once. Failing that, the
 * picture scrolls, and keeps its names long. */
static void arrange_dense(const struct request *request, struct arrangement *picture)
{
    static const struct {
        int pitch, gap, longest_name;
    } fits[] = {
        {5, 12, 40}, {4, 10, 40}, {4, 7, 40},
        {3, 6, 40},  {3, 4, 24},  {2, 4, 24},
        {2, 3, 16},  {2, 3, 12},  {2, 3, SHORTEST_NAME},
    };
    int pitch = 0, rows = 0, tried = 0;
    for (; tried < COUNT_OF(fits); tried++) {
        set_widths(request, MIN(fits[tried].longest_name, request->width - BOX_FRAME - 2),
                   picture->boxes);
        rows = place_in_lines(request->graph, request->width, fits[tried].gap, picture->boxes);
        pitch = fits[tried].pitch;
        if ((rows - 1) * pitch < request->height)
            break;
    }
    if (tried == COUNT_OF(fits)) {
        set_widths(request, CLAMP(request->width / 2 - BOX_FRAME - 3, 1, 34), picture->boxes);
        rows = place_in_lines(request->graph, request->width, 3, picture->boxes);
    }
    int used = (rows - 1) * pitch + 1, top = MAX((request->height - used) / 2, 0);
    for (int node = 0; node < request->graph->node_count; node++)
        picture->boxes[node].y = top + picture->boxes[node].y * pitch;
    picture->height = MAX(used, request->height);
}

struct arrangement arrange(const struct graph *graph, const int *name_widths, int width, int height)
{
    struct request request = {graph, name_widths, width, height};
    struct arrangement picture = {NEW(struct box, graph->node_count), height, NULL};
    if (!arrange_whole(&request, &picture))
        arrange_dense(&request, &picture);
    return picture;
}
