#include "draw/overview.h"

#include <stdint.h>

#include "base/memory.h"
#include "draw/label.h"
#include "draw/look_text.h"

#define SHORTEST_NAME 6

void overview_free(struct overview *overview)
{
    free(overview->order);
    free(overview->rank);
    *overview = (struct overview){0};
}

static void append(struct overview *overview, int node)
{
    if (overview->rank[node] >= 0)
        return;
    overview->rank[node] = overview->count;
    overview->order[overview->count++] = node;
}

/* Breadth first from the inputs, and then from whatever they do not reach. */
static void order_by_flow(struct overview *overview, const struct graph *graph)
{
    int nodes = graph->node_count;
    overview_free(overview);
    overview->order = NEW(int, nodes);
    overview->rank = NEW(int, nodes);
    for (int node = 0; node < nodes; node++)
        overview->rank[node] = -1;
    for (int i = 0; i < nodes; i++) {
        int node = graph->order[i];
        if (in_degree(graph, node) == (graph_edge(graph, node, node) != NULL))
            append(overview, node);
    }
    for (int done = 0, next_name = 0; done < nodes; done++) {
        while (done == overview->count)
            append(overview, graph->order[next_name++]);
        FOR_TARGETS (edge, graph, overview->order[done])
            append(overview, edge->target);
    }
}

static int divided_up(int count, int by)
{
    return (count + by - 1) / by;
}

/* What is left for a name in so many columns of labels, each with a mark before it. */
static int name_room(struct pane pane, int columns)
{
    return pane.width / columns - 1 - label_box(0).width;
}

bool overview_has_room_for_names(const struct scene *scene, struct pane pane)
{
    return pane.height > 0 &&
           name_room(pane, divided_up(scene->graph->node_count, pane.height)) >= SHORTEST_NAME;
}

static uint32_t relation_to_selection(const struct scene *scene, int node)
{
    if (node == scene->selected)
        return '>';
    bool regulates = graph_edge(scene->graph, node, scene->selected);
    bool is_target = graph_edge(scene->graph, scene->selected, node);
    return U" ↑↓↕"[regulates + 2 * is_target];
}

static void draw_labels(struct overview *overview, struct pane pane, const struct scene *scene)
{
    int longest = 1, columns = divided_up(overview->count, pane.height);
    for (int node = 0; node < overview->count; node++)
        longest = MAX(longest, text_width(pane.canvas, scene->model->nodes[node].name));
    while (name_room(pane, columns + 1) > longest)
        columns++;
    int room = name_room(pane, columns);
    overview->columns = columns;
    overview->column_pitch = pane.width / columns;
    overview->row_pitch = 2 * divided_up(overview->count, columns) - 1 <= pane.height ? 2 : 1;
    overview->nodes_per_cell = 1;
    for (int i = 0; i < overview->count; i++) {
        int node = overview->order[i];
        int width = text_width(pane.canvas, scene->model->nodes[node].name);
        struct label_box box = label_box(MIN(width, room));
        box.x = i % columns * overview->column_pitch + 1;
        box.y = i / columns * overview->row_pitch;
        draw_char(pane, box.x - 1, box.y, ROLE_ACCENT | STYLE_BOLD,
                  relation_to_selection(scene, node));
        draw_label(pane, box, scene, node);
    }
}

static struct pane cell_pane(const struct overview *overview, struct pane pane, int rank)
{
    int cell = rank / overview->nodes_per_cell;
    return pane_part(pane, cell % overview->columns * overview->column_pitch,
                     cell / overview->columns, 1, 1);
}

/* A cell has the commoner of 0 and 1 among its nodes, so that a few values show among many NA. */
static void draw_cell(const struct overview *overview, struct pane pane, const struct scene *scene,
                      int first)
{
    int counts[NA + 1] = {0};
    bool stepped = false;
    for (int i = first; i < MIN(first + overview->nodes_per_cell, overview->count); i++) {
        counts[scene->looks[overview->order[i]].value]++;
        stepped |= scene->stepped[overview->order[i]];
    }
    int value = counts[ON] >= counts[OFF] ? ON : OFF;
    if (counts[value] == 0)
        value = NA;
    int style =
        overview->nodes_per_cell == 1 ? look_style(scene->looks[overview->order[first]]) : value;
    draw_char(cell_pane(overview, pane, first), 0, 0, style | (stepped ? STYLE_BOLD : 0),
              U"01·"[value]);
}

static void draw_cells(struct overview *overview, struct pane pane, const struct scene *scene,
                       const struct subgraph *shown)
{
    bool is_spaced = !shown && overview->count <= pane.width / 2 * pane.height;
    overview->column_pitch = is_spaced ? 2 : 1;
    overview->row_pitch = 1;
    overview->columns = pane.width / overview->column_pitch;
    overview->nodes_per_cell = divided_up(overview->count, overview->columns * pane.height);
    for (int first = 0; first < overview->count; first += overview->nodes_per_cell)
        draw_cell(overview, pane, scene, first);
    for (int i = 0; shown && i < shown->count; i++)
        pane_restyle(cell_pane(overview, pane, overview->rank[shown->nodes[i]]), STYLE_UNDERLINE);
    draw_char(cell_pane(overview, pane, overview->rank[scene->selected]), 0, 0,
              ROLE_ACCENT | STYLE_BOLD | STYLE_REVERSE, U'●');
}

void overview_draw(struct overview *overview, struct pane pane, const struct scene *scene,
                   const struct subgraph *shown)
{
    /* The model's own graph gives the order, so that no edit or force reshuffles it. */
    if (overview->count != scene->model->node_count)
        order_by_flow(overview, scene->model->graph);
    overview->has_names = !shown && overview_has_room_for_names(scene, pane);
    if (overview->has_names)
        draw_labels(overview, pane, scene);
    else if (pane.width > 0 && pane.height > 0)
        draw_cells(overview, pane, scene, shown);
}

int overview_neighbour(const struct overview *overview, int node, int dx, int dy)
{
    if (node >= overview->count)
        return node;
    int rank = overview->rank[node] + dx + dy * overview->columns * overview->nodes_per_cell;
    return overview->order[CLAMP(rank, 0, overview->count - 1)];
}

int overview_node_at(const struct overview *overview, int x, int y)
{
    if (overview->columns == 0 || x < 0 || y < 0 || y % overview->row_pitch != 0 ||
        x / overview->column_pitch >= overview->columns)
        return -1;
    int cell = y / overview->row_pitch * overview->columns + x / overview->column_pitch;
    int rank = cell * overview->nodes_per_cell;
    return rank < overview->count ? overview->order[rank] : -1;
}
