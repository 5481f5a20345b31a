#include "draw/diagram.h"

#include <limits.h>

#include "base/memory.h"
#include "draw/around.h"
#include "draw/whole.h"

#define STRIP_LEAST_HEIGHT 14 /* of a pane that can spare a row */
#define ROWS_PER_STRIP_ROW 12
#define STRIP_LEFT 5

void diagram_free(struct diagram *diagram)
{
    figure_free(&diagram->whole);
    figure_free(&diagram->around);
    figure_free(&diagram->around_step);
    overview_free(&diagram->overview);
    *diagram = (struct diagram){0};
}

/* The step has a say only where it used a neighbour that would be left out. So the picture around
 * a node mostly stays as it is from step to step. */
static const struct figure *figure_around(struct diagram *diagram, struct pane pane,
                                          const struct scene *scene, int centre)
{
    struct neighbourhood_limits reach = around_reach(scene->zoom, pane);
    struct subgraph part = neighbourhood(scene, centre, reach);
    if (part_holds_step(&part, scene)) {
        around_arrange(&diagram->around, scene, &part, pane);
        part = figure_shown(&diagram->around);
        if (part.count == 0 || part_holds_step(&part, scene))
            return &diagram->around;
    }
    reach.prefers_used = true;
    part = neighbourhood(scene, centre, reach);
    around_arrange(&diagram->around_step, scene, &part, pane);
    return &diagram->around_step;
}

static int strip_rows(struct pane pane, int nodes)
{
    if (pane.height < STRIP_LEAST_HEIGHT)
        return 0;
    return MIN((nodes - 1) / MAX(pane.width - STRIP_LEFT - 1, 1) + 1,
               pane.height / ROWS_PER_STRIP_ROW);
}

static void draw_neighbourhood(struct diagram *diagram, struct pane pane, const struct scene *scene,
                               struct text *caption)
{
    int nodes = scene->graph->node_count, rows = strip_rows(pane, nodes);
    struct pane above = pane_part(pane, 0, 0, pane.width, pane.height - rows);
    diagram->figure = figure_around(diagram, above, scene, scene->centre);
    struct subgraph shown = figure_shown(diagram->figure);
    if (part_find(&shown, scene->selected) < 0) {
        diagram->figure = figure_around(diagram, above, scene, scene->selected);
        shown = figure_shown(diagram->figure);
    }
    if (shown.count > 0)
        figure_draw(diagram->figure, above, scene);
    text_addf(caption, "%d/%d nodes; ", shown.count, nodes);
    if (diagram_centre(diagram) == scene->selected)
        text_add(caption, "( ) zoom");
    else
        text_add(caption, "Enter centres");
    if (rows == 0)
        return;
    struct pane strip =
        pane_part(pane, STRIP_LEFT, above.height, pane.width - STRIP_LEFT - 1, rows);
    draw_text(pane, 1, above.height, ROLE_FAINT, "all");
    overview_draw(&diagram->overview, strip, scene, &shown);
    diagram->overview_pane = strip;
}

static void draw_overview(struct diagram *diagram, struct pane pane, const struct scene *scene,
                          struct text *caption)
{
    const struct overview *overview = &diagram->overview;
    bool has_names = overview_has_room_for_names(scene, pane);
    diagram->overview_pane = has_names ? pane : pane_part(pane, 1, 0, pane.width - 2, pane.height);
    overview_draw(&diagram->overview, diagram->overview_pane, scene, NULL);
    text_add(caption, "all; ");
    if (has_names)
        text_add(caption, "↑ regulator ↓ target");
    else if (overview->nodes_per_cell > 1)
        text_addf(caption, "%d nodes a cell; · NA ● here", overview->nodes_per_cell);
    else
        text_add(caption, "· NA ● here");
    text_add(caption, "; ( zooms in");
}

void diagram_draw(struct diagram *diagram, struct pane pane, const struct scene *scene,
                  struct text *caption)
{
    struct scene settled = *scene;
    bool wants_whole = scene->zoom == ZOOM_FITTING || scene->zoom == ZOOM_WIDE;
    bool is_whole = wants_whole && whole_arrange(&diagram->whole, scene, pane);
    if (scene->zoom == ZOOM_FITTING)
        settled.zoom = is_whole ? ZOOM_WIDE : ZOOM_AROUND;
    diagram->zoom = settled.zoom;
    diagram->figure = is_whole ? &diagram->whole : NULL;
    diagram->overview_pane = pane_part(pane, 0, 0, 0, 0);
    if (is_whole)
        figure_draw(&diagram->whole, pane, &settled);
    else if (settled.zoom == ZOOM_OVERVIEW)
        draw_overview(diagram, pane, &settled, caption);
    else
        draw_neighbourhood(diagram, pane, &settled, caption);
    diagram->overview_pane.x -= pane.x;
    diagram->overview_pane.y -= pane.y;
}

bool diagram_shows(const struct diagram *diagram, int node)
{
    int place = diagram->figure ? part_find(&diagram->figure->part, node) : -1;
    return place >= 0 && diagram->figure->is_shown[place];
}

int diagram_centre(const struct diagram *diagram)
{
    const struct figure *figure = diagram->figure;
    return figure && figure != &diagram->whole && figure->is_shown[0] ? figure->part.nodes[0] : -1;
}

static int distance(struct label_box from, struct label_box to)
{
    return 6 * abs(to.y - from.y) + abs(box_middle(to) - box_middle(from));
}

int diagram_neighbour(const struct diagram *diagram, int node, int dx, int dy)
{
    const struct figure *figure = diagram->figure;
    if (!figure)
        return overview_neighbour(&diagram->overview, node, dx, dy);
    int place = part_find(&figure->part, node), nearest = -1, least = INT_MAX;
    for (int i = 0; place >= 0 && i < figure->part.count; i++) {
        struct label_box from = figure->boxes[place], to = figure->boxes[i];
        int ahead = dx * ((to.y - from.y) * figure->width + to.x - from.x);
        if ((to.y - from.y) * dy > 0)
            ahead = distance(from, to);
        if (figure->is_shown[i] && ahead > 0 && ahead < least) {
            least = ahead;
            nearest = figure->part.nodes[i];
        }
    }
    return nearest;
}

/* Of going from one node to another: least ahead, more behind, and most out of sight. */
static int effort_to_go(const struct figure *figure, int node, int other, int way)
{
    enum { BEHIND = 10000, UNSEEN = 20000 };
    int from = figure ? part_find(&figure->part, node) : -1;
    int to = figure ? part_find(&figure->part, other) : -1;
    if (from < 0 || to < 0 || !figure->is_shown[to])
        return UNSEEN;
    bool is_ahead = (figure->boxes[to].y - figure->boxes[from].y) * way > 0;
    return distance(figure->boxes[from], figure->boxes[to]) + (is_ahead ? 0 : BEHIND);
}

int diagram_along_edge(const struct diagram *diagram, const struct graph *graph, int node, int way)
{
    const struct edge *edges =
        way < 0 ? graph->edges + graph->first_in[node] : graph->out + graph->first_out[node];
    int count = way < 0 ? in_degree(graph, node) : out_degree(graph, node);
    int nearest = -1, least = INT_MAX;
    for (int i = 0; i < count; i++) {
        int other = way < 0 ? edges[i].source : edges[i].target;
        int effort = effort_to_go(diagram->figure, node, other, way);
        if (other != node && effort < least) {
            least = effort;
            nearest = other;
        }
    }
    return nearest;
}

int diagram_node_at(const struct diagram *diagram, int x, int y)
{
    const struct figure *figure = diagram->figure;
    for (int i = 0; figure && i < figure->part.count; i++) {
        struct label_box box = figure->boxes[i];
        if (figure->is_shown[i] && box.y == y && x >= box.x && x < box.x + box.width)
            return figure->part.nodes[i];
    }
    struct pane pane = diagram->overview_pane;
    if (x >= pane.x + pane.width || y >= pane.y + pane.height)
        return -1;
    return overview_node_at(&diagram->overview, x - pane.x, y - pane.y);
}
