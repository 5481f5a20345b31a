#include "draw/whole.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "draw/draft.h"

#define MOST_EDGES 130
#define CELLS_PER_EDGE 18
#define SHORTEST_NAME 12

#define EFFORT 4000000
#define MOVES_PER_NODE 350
#define ROUTING_EFFORT 400000
#define MOST_FORCED 20

static int span(const struct label_box *boxes, const struct edge *edge)
{
    return abs(box_middle(boxes[edge->source]) - box_middle(boxes[edge->target])) +
           2 * abs(boxes[edge->source].y - boxes[edge->target].y);
}

/* Short edges go first, having the least choice. -1 once all have lines. */
static int next_edge(const struct figure *figure, const struct wiring *wiring)
{
    int next = -1, shortest = INT_MAX;
    for (int i = 0; i < figure->graph->edge_count; i++) {
        int length = span(figure->boxes, &figure->graph->edges[i]);
        if (length < shortest && !wiring_has_line(wiring, i)) {
            shortest = length;
            next = i;
        }
    }
    return next;
}

/* NULL if the result cannot be read. */
static struct wiring *wire_all(const struct figure *figure, int effort)
{
    const struct graph *graph = figure->graph;
    struct wiring *wiring =
        wiring_create(graph, figure->boxes, figure->width, figure->height, effort);
    bool ok = true;
    for (int edge, forced = 0; ok && (edge = next_edge(figure, wiring)) >= 0;)
        ok = wiring_connect(wiring, edge) || (forced++ < MOST_FORCED && wiring_force(wiring, edge));
    if (ok)
        wiring_tidy(wiring);
    if (ok && draft_is_readable(wiring_crossings(wiring), graph->edge_count))
        return wiring;
    wiring_free(wiring);
    return NULL;
}

/* The author's picture. False unless it has every node. */
static bool read_positions(const struct model *model, const struct subgraph *part,
                           struct sketch_point *positions)
{
    for (int i = 0; i < part->count; i++) {
        const struct node *node = &model->nodes[part->nodes[i]];
        if (!node->is_placed)
            return false;
        positions[i] = (struct sketch_point){node->x, node->y};
    }
    return true;
}

/* Keeps the best of several attempts. One starts from the author's picture, if there is one. That
 * is no better a start than a sketch, but may be a little worse for being familiar. */
static void lay_out_whole(struct figure *figure, const struct model *model)
{
    struct sketch_point positions[MOST_SHOWN];
    bool has_positions = read_positions(model, &figure->part, positions);
    struct budget budget = draft_budget(figure, EFFORT, MOVES_PER_NODE);
    struct figure trial = *figure;
    for (int attempt = 0, least = INT_MAX; attempt < budget.attempts; attempt++) {
        struct placing placing = draft_plan(figure, false, attempt % 3 == 2);
        placing.positions = attempt == 1 && has_positions ? positions : NULL;
        placing.seed = (unsigned)attempt;
        placing.moves = budget.moves;
        if (!place_boxes(trial.graph, &placing, trial.boxes))
            continue;
        trial.wiring = wire_all(&trial, ROUTING_EFFORT / budget.attempts);
        int strain = trial.wiring ? wiring_strain(trial.wiring) : INT_MAX;
        if (trial.wiring && placing.positions)
            strain -= strain / 8;
        draft_keep_better(figure, &least, &trial, strain);
    }
}

bool whole_arrange(struct figure *figure, const struct scene *scene, struct pane pane)
{
    const struct graph *graph = scene->graph;
    if (graph->node_count > MOST_SHOWN || pane.height < 1 ||
        graph->edge_count > MIN(MOST_EDGES, pane.width * pane.height / CELLS_PER_EDGE))
        return false;
    struct figure wanted = draft_blank(pane);
    int longest_name = MAX(wanted.width / (int)ceil(sqrt(graph->node_count)) - 7, SHORTEST_NAME);
    /* In name order, so that the file's order changes nothing. */
    for (int i = 0; i < graph->node_count; i++) {
        wanted.part.nodes[wanted.part.count++] = graph->order[i];
        wanted.boxes[i] = draft_box(scene, pane, graph->order[i], longest_name);
        wanted.is_shown[i] = true;
    }
    figure_take_edges(&wanted, graph);
    bool has_nodes = figure_has_nodes_of(figure, &wanted);
    if (has_nodes && figure_has_edges_of(figure, &wanted)) {
        figure_free(&wanted);
        return figure->wiring != NULL;
    }
    if (has_nodes && figure->wiring) {
        memcpy(wanted.boxes, figure->boxes, sizeof wanted.boxes);
        wanted.wiring = wire_all(&wanted, ROUTING_EFFORT / 4);
    }
    if (!wanted.wiring)
        lay_out_whole(&wanted, scene->model);
    figure_free(figure);
    *figure = wanted;
    return figure->wiring != NULL;
}
