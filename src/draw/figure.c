#include "draw/figure.h"

#include <stdio.h>

#include "base/memory.h"
#include "draw/label.h"

void figure_take_edges(struct figure *figure, const struct graph *graph)
{
    const struct subgraph *part = &figure->part;
    struct edge *edges = NULL;
    int order[MOST_SHOWN] = {0}, count = 0, capacity = 0;
    for (int target = 0; target < part->count; target++) {
        order[target] = target;
        for (int source = 0; source < part->count; source++) {
            const struct edge *edge = graph_edge(graph, part->nodes[source], part->nodes[target]);
            if (edge)
                PUSH(edges, count, capacity, (struct edge){source, target, edge->sign});
        }
    }
    graph_free(figure->graph);
    figure->graph = graph_create(part->count, order, edges, count);
    free(edges);
}

void figure_free(struct figure *figure)
{
    graph_free(figure->graph);
    wiring_free(figure->wiring);
    *figure = (struct figure){0};
}

bool figure_has_nodes_of(const struct figure *figure, const struct figure *other)
{
    if (figure->width != other->width || figure->height != other->height ||
        figure->part.count != other->part.count)
        return false;
    for (int i = 0; i < figure->part.count; i++)
        if (figure->part.nodes[i] != other->part.nodes[i] ||
            figure->boxes[i].width != other->boxes[i].width ||
            figure->boxes[i].solid != other->boxes[i].solid)
            return false;
    return true;
}

bool figure_has_edges_of(const struct figure *figure, const struct figure *other)
{
    for (int i = 0; i < other->graph->edge_count; i++) {
        const struct edge *wanted = &other->graph->edges[i];
        const struct edge *edge = graph_edge(figure->graph, wanted->source, wanted->target);
        if (!edge || edge->sign != wanted->sign)
            return false;
    }
    return true;
}

struct subgraph figure_shown(const struct figure *figure)
{
    struct subgraph shown = {0};
    for (int i = 0; i < figure->part.count; i++)
        if (figure->is_shown[i])
            shown.nodes[shown.count++] = figure->part.nodes[i];
    return shown;
}

/* A loop counts once. */
static int degree(const struct graph *graph, int node)
{
    return in_degree(graph, node) + out_degree(graph, node) -
           (graph_edge(graph, node, node) != NULL);
}

int figure_count_width(const struct graph *graph, int node)
{
    return snprintf(NULL, 0, "+%d", degree(graph, node));
}

static int edge_style(const struct scene *scene, const struct edge *edge)
{
    if (scene->used[edge - scene->graph->edges])
        return ROLE_ACTIVE | STYLE_BOLD;
    bool is_selected = edge->source == scene->selected || edge->target == scene->selected;
    return is_selected ? ROLE_ACCENT : ROLE_FAINT;
}

/* Next to a line, a mark would read as an arrowhead. The label is reversed in any case. */
static void point_at(struct pane pane, struct label_box box, int width)
{
    if (pane_is_blank(pane, box.x - 1, box.y) &&
        (box.x == 1 || pane_is_blank(pane, box.x - 2, box.y)))
        draw_char(pane, box.x - 1, box.y, ROLE_ACCENT | STYLE_BOLD, '>');
    if (pane_is_blank(pane, box.x + width, box.y) && pane_is_blank(pane, box.x + width + 1, box.y))
        draw_char(pane, box.x + width, box.y, ROLE_ACCENT | STYLE_BOLD, '<');
}

void figure_draw(const struct figure *figure, struct pane pane, const struct scene *scene)
{
    const struct graph *graph = figure->graph;
    const int *nodes = figure->part.nodes;
    struct stroke *strokes = NEW(struct stroke, graph->edge_count);
    int drawn[MOST_SHOWN] = {0}, widths[MOST_SHOWN] = {0};
    for (int i = 0; i < graph->edge_count; i++) {
        int source = graph->edges[i].source, target = graph->edges[i].target;
        const struct edge *edge = graph_edge(scene->graph, nodes[source], nodes[target]);
        if (!edge || !wiring_has_line(figure->wiring, i))
            continue;
        strokes[i] = (struct stroke){.sign = edge->sign, .style = edge_style(scene, edge)};
        drawn[source]++;
        drawn[target] += source != target;
    }
    for (int i = 0; i < figure->part.count; i++) {
        struct label_box box = figure->boxes[i];
        if (!figure->is_shown[i])
            continue;
        int hidden = degree(scene->graph, nodes[i]) - drawn[i];
        widths[i] = draw_label(pane, box, scene, nodes[i]);
        if (hidden > 0)
            widths[i] =
                draw_textf(pane, box.x + widths[i], box.y, ROLE_FAINT, "+%d", hidden) - box.x;
    }
    for (int i = 0; i < graph->edge_count; i++) {
        strokes[i].source_width = widths[graph->edges[i].source];
        strokes[i].target_width = widths[graph->edges[i].target];
    }
    wiring_draw(figure->wiring, pane, strokes);
    int selected = part_find(&figure->part, scene->selected);
    if (selected >= 0)
        point_at(pane, figure->boxes[selected], widths[selected]);
    free(strokes);
}
