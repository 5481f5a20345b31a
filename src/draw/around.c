#include "draw/around.h"

#include <limits.h>
#include <math.h>

#include "base/memory.h"
#include "draw/draft.h"

#define EFFORT 330000
#define MOVES_PER_NODE 140
#define ROUTING_EFFORT 70000
#define LOSS_STRAIN 100

struct neighbourhood_limits around_reach(enum zoom zoom, struct pane pane)
{
    static const double shares[] = {[ZOOM_CLOSE] = 0.7, [ZOOM_AROUND] = 1, [ZOOM_WIDE] = 1.6};
    /* A larger pane holds more, but its lines are longer too. */
    double side = shares[zoom] * fmin(sqrt(pane.width * pane.height), 75);
    return (struct neighbourhood_limits){(int)(side / 3) + 1, (int)(side * 0.6) + 1,
                                         zoom != ZOOM_CLOSE, false};
}

/* Joins a node to those shown before it, or else leaves the wiring as it was. */
static bool wire_node(struct figure *figure, int node, int *edge_count)
{
    const struct graph *graph = figure->graph;
    int added[2 * MOST_SHOWN], count = 0;
    bool ok = true, is_joined = node == 0;
    for (int i = 0; ok && i < graph->edge_count; i++) {
        const struct edge *edge = &graph->edges[i];
        int other = MIN(edge->source, edge->target);
        if (MAX(edge->source, edge->target) != node || (other < node && !figure->is_shown[other]))
            continue;
        is_joined |= other < node;
        ok = wiring_connect(figure->wiring, i);
        added[count++] = i;
    }
    /* Here there is a choice, so it is held to half the crossings of a whole graph. */
    if (ok && is_joined &&
        draft_is_readable(wiring_crossings(figure->wiring), (*edge_count + count) / 2 + 2)) {
        *edge_count += count;
        return true;
    }
    while (count > 0)
        wiring_disconnect(figure->wiring, added[--count]);
    return false;
}

/* Drops the last nodes until the rest have room. False if not even the first has. */
static bool trim_to_fit(struct figure *figure, const struct graph *graph, enum zoom zoom)
{
    int rows = draft_rows(figure, zoom == ZOOM_WIDE ? LEAST_PITCH : LEAST_PITCH + 1, true);
    int gap = zoom == ZOOM_WIDE ? LEAST_GAP : LEAST_GAP + 1;
    while (figure->part.count > 1 && draft_spare_gap(figure, rows) < gap)
        figure->part.count--;
    for (; figure->part.count > 0; figure->part.count--) {
        figure_take_edges(figure, graph);
        struct placing placing = draft_plan(figure, true, 0);
        if (place_boxes(figure->graph, &placing, figure->boxes))
            return true;
    }
    return false;
}

/* Returns the strain, in which a node left out counts for more than a later one. */
static int wire_by_importance(struct figure *figure, int effort)
{
    int count = figure->part.count, loss = 0;
    figure->wiring =
        wiring_create(figure->graph, figure->boxes, figure->width, figure->height, effort);
    for (int node = 0, edge_count = 0; node < count; node++) {
        figure->is_shown[node] = wire_node(figure, node, &edge_count) || node == 0;
        if (figure->is_shown[node])
            continue;
        wiring_remove_box(figure->wiring, figure->boxes[node]);
        loss += LOSS_STRAIN + LOSS_STRAIN * (count - node) / 2;
    }
    wiring_tidy(figure->wiring);
    return loss + wiring_strain(figure->wiring);
}

static void lay_out_around(struct figure *figure)
{
    struct budget budget = draft_budget(figure, EFFORT, MOVES_PER_NODE);
    struct placing placing = draft_plan(figure, true, 0);
    struct figure trial = *figure;
    placing.moves = budget.moves;
    for (int attempt = 0, least = INT_MAX; attempt < budget.attempts; attempt++) {
        placing.seed = (unsigned)attempt;
        place_boxes(trial.graph, &placing, trial.boxes);
        int strain = wire_by_importance(&trial, ROUTING_EFFORT / budget.attempts);
        draft_keep_better(figure, &least, &trial, strain);
    }
}

/* A hub with a short name needs more room for its lines to end. */
static void widen_centre(struct figure *figure, const struct graph *graph)
{
    struct label_box *box = &figure->boxes[0];
    int centre = figure->part.nodes[0],
        edges = in_degree(graph, centre) + out_degree(graph, centre);
    int wanted = MIN(MIN(edges, figure->part.count * 3 / 2) * 3 / 2, figure->width / 4);
    int added = MAX(wanted - box->solid, 0);
    box->solid += added;
    box->width += added;
}

void around_arrange(struct figure *figure, const struct scene *scene, const struct subgraph *part,
                    struct pane pane)
{
    struct figure wanted = draft_blank(pane);
    int across = scene->zoom == ZOOM_WIDE ? 5 : 4;
    int longest_name = CLAMP(wanted.width / across, 8, 40);
    wanted.part = *part;
    for (int i = 0; i < part->count; i++) {
        wanted.boxes[i] =
            draft_box(scene, pane, part->nodes[i], longest_name * (i == 0 ? 3 : 2) / 2);
        wanted.boxes[i].width += figure_count_width(scene->graph, part->nodes[i]);
    }
    widen_centre(&wanted, scene->graph);
    bool fits = pane.height > 0 && trim_to_fit(&wanted, scene->graph, scene->zoom);
    if (fits && figure_has_nodes_of(figure, &wanted) && figure_has_edges_of(figure, &wanted) &&
        figure_has_edges_of(&wanted, figure)) {
        figure_free(&wanted);
        return;
    }
    if (fits)
        lay_out_around(&wanted);
    figure_free(figure);
    *figure = wanted;
}
