#include "draw/diagram.h"

#include <limits.h>
#include <string.h>

#include "base/memory.h"
#include "draw/arrange.h"

#define SELECTION_NETS (2 * (SIGN_DUAL + 1))
#define MOST_EDGES 40
#define CELLS_PER_EDGE 130

static int by_position(const void *a, const void *b)
{
    const struct box *first = *(const struct box *const *)a,
                     *second = *(const struct box *const *)b;
    return first->y != second->y ? first->y - second->y : first->x - second->x;
}

static void lay_out(struct diagram *diagram, const struct model *model, struct pane pane)
{
    int nodes = model->node_count, *name_widths = NEW(int, nodes);
    for (int node = 0; node < nodes; node++)
        name_widths[node] = text_width(pane.canvas, model->nodes[node].name);
    diagram_free(diagram);
    *diagram = (struct diagram){NEW(struct arrangement, 1),
                                NEW(int, nodes),
                                NEW(int, nodes),
                                nodes,
                                pane.width,
                                pane.height,
                                0};
    *diagram->picture = arrange(model->graph, name_widths, pane.width, pane.height);
    free(name_widths);

    const struct box **sorted = NEW(const struct box *, nodes);
    for (int node = 0; node < nodes; node++)
        sorted[node] = &diagram->picture->boxes[node];
    qsort(sorted, (size_t)nodes, sizeof *sorted, by_position);
    for (int i = 0; i < nodes; i++) {
        diagram->reading_order[i] = (int)(sorted[i] - diagram->picture->boxes);
        diagram->reading_rank[diagram->reading_order[i]] = i;
    }
    free(sorted);
}

void diagram_free(struct diagram *diagram)
{
    if (diagram->picture) {
        free(diagram->picture->boxes);
        wiring_free(diagram->picture->wiring);
    }
    free(diagram->picture);
    free(diagram->reading_order);
    free(diagram->reading_rank);
    memset(diagram, 0, sizeof *diagram);
}

static struct box shown_box(const struct diagram *diagram, int node)
{
    struct box box = diagram->picture->boxes[node];
    box.y -= diagram->top;
    return box;
}

static bool is_shown(const struct diagram *diagram, int node)
{
    int y = shown_box(diagram, node).y;
    return y >= 0 && y < diagram->height;
}

static int edge_style(const struct scene *scene, const struct edge *edge)
{
    for (int i = 0; i < scene->used_count; i++)
        if (scene->used[i].source == edge->source && scene->used[i].target == edge->target)
            return ROLE_ACTIVE | STYLE_BOLD;
    return edge->source == scene->selected || edge->target == scene->selected ? ROLE_ACCENT
                                                                              : ROLE_FAINT;
}

static void draw_all_edges(const struct diagram *diagram, const struct graph *laid_out,
                           struct pane pane, const struct scene *scene)
{
    struct stroke *strokes = NEW(struct stroke, laid_out->edge_count);
    for (int i = 0; i < laid_out->edge_count; i++) {
        const struct edge *edge =
            graph_edge(scene->graph, laid_out->edges[i].source, laid_out->edges[i].target);
        if (edge)
            strokes[i] = (struct stroke){edge->sign, edge_style(scene, edge)};
    }
    wiring_draw(diagram->picture->wiring, pane, strokes);
    free(strokes);
}

/* The selection has a net for each sign and direction, and each other edge of the step its own. */
struct sketch {
    const struct diagram *diagram;
    const struct scene *scene;
    struct wiring *wiring;
    struct stroke strokes[SELECTION_NETS + MOST_EDGES];
    int drawn, most;
};

static bool sketch_edge(struct sketch *sketch, const struct edge *edge)
{
    const struct diagram *diagram = sketch->diagram;
    int selected = sketch->scene->selected, style = edge_style(sketch->scene, edge);
    bool into_hub = edge->target == selected && edge->source != selected;
    bool joins_bundle = style == ROLE_ACCENT || into_hub; /* A box has room for few arrowheads. */
    int id = joins_bundle ? 2 * (int)edge->sign + into_hub : SELECTION_NETS + sketch->drawn;
    struct box source = shown_box(diagram, edge->source), target = shown_box(diagram, edge->target);
    if (sketch->drawn == sketch->most || !is_shown(diagram, edge->source) ||
        !is_shown(diagram, edge->target) ||
        wiring_connect(sketch->wiring, &(struct net){id, into_hub ? target : source, into_hub},
                       into_hub ? source : target) == NO_ROUTE)
        return false;
    if (sketch->strokes[id].sign == SIGN_NONE)
        sketch->strokes[id] = (struct stroke){edge->sign, style};
    sketch->drawn++;
    return true;
}

/* As many as the pane can hold legibly: what the step used of the selection's, then its
 * regulators, its targets, and the rest of the step. Returns how many of the selection's are left.
 */
static int draw_few_edges(const struct diagram *diagram, struct pane pane,
                          const struct scene *scene)
{
    struct sketch sketch = {diagram, scene, wiring_create(pane.width, pane.height, true),
                            .most =
                                CLAMP(pane.width * pane.height / CELLS_PER_EDGE, 4, MOST_EDGES)};
    for (int node = 0; node < diagram->node_count; node++)
        if (is_shown(diagram, node))
            wiring_block(sketch.wiring, shown_box(diagram, node));
    int left_out = 0;
    for (int pass = 0; pass < 2; pass++) {
        FOR_REGULATORS (edge, scene->graph, scene->selected)
            if ((edge_style(scene, edge) == ROLE_ACCENT) == pass && edge->source != edge->target)
                left_out += !sketch_edge(&sketch, edge);
        FOR_TARGETS (edge, scene->graph, scene->selected)
            if ((edge_style(scene, edge) == ROLE_ACCENT) == pass)
                left_out += !sketch_edge(&sketch, edge);
    }
    for (int i = 0; i < scene->used_count; i++)
        if (scene->used[i].source != scene->selected && scene->used[i].target != scene->selected)
            sketch_edge(&sketch, &scene->used[i]);
    wiring_draw(sketch.wiring, pane, sketch.strokes);
    wiring_free(sketch.wiring);
    return left_out;
}

static void draw_box(struct pane pane, struct box box, const char *name, const struct scene *scene,
                     int node)
{
    value_t value = scene->profile[node];
    char mark[] = {scene->marks[node], '\0'};
    int style = value | (scene->stepped[node] ? STYLE_BOLD | STYLE_UNDERLINE : 0) |
                (node == scene->selected ? STYLE_REVERSE : 0);
    int x = draw_text(pane, box.x, box.y, style, "[");
    x = draw_fitted(pane, x, box.y, box.width - BOX_FRAME, style, name);
    if (value == NA) /* It fills the box, so its mark takes the place of the space. */
        x = draw_textf(pane, x, box.y, style, "%sNA]", *mark ? mark : " ");
    else
        x = draw_textf(pane, x, box.y, style, " %d%s]", value, mark);
    if (node != scene->selected)
        return;
    /* Next to a line, a mark would read as an arrowhead. The box is reversed in any case. */
    if (pane_is_blank(pane, box.x - 1, box.y) &&
        (box.x == 1 || pane_is_blank(pane, box.x - 2, box.y)))
        draw_char(pane, box.x - 1, box.y, ROLE_ACCENT | STYLE_BOLD, '>');
    if (pane_is_blank(pane, x, box.y) && pane_is_blank(pane, box.x + box.width, box.y))
        draw_char(pane, x, box.y, ROLE_ACCENT | STYLE_BOLD, '<');
}

/* The view depends on the selection alone, so that a step back restores it. It moves by half
 * pages, to keep still while the selection moves a little. */
static void follow_selection(struct diagram *diagram, const struct scene *scene)
{
    int half = MAX(diagram->height / 4 * 2, 2), y = diagram->picture->boxes[scene->selected].y;
    int last = diagram->picture->height - diagram->height;
    int followed = CLAMP(y / half * half - (diagram->height - half) / 4 * 2, 0, last);
    diagram->top = CLAMP(followed + *scene->pan, 0, last);
    *scene->pan = diagram->top - followed;
}

struct omissions diagram_draw(struct diagram *diagram, const struct model *model, struct pane pane,
                              const struct scene *scene)
{
    if (!diagram->picture || diagram->width != pane.width || diagram->height != pane.height)
        lay_out(diagram, model, pane);
    follow_selection(diagram, scene);
    struct omissions omissions = {.dense = !diagram->picture->wiring};
    if (omissions.dense)
        omissions.edges = draw_few_edges(diagram, pane, scene);
    else
        draw_all_edges(diagram, model->graph, pane, scene);
    for (int node = 0; node < model->node_count; node++) {
        struct box box = shown_box(diagram, node);
        omissions.nodes_above += box.y < 0;
        omissions.nodes_below += box.y >= pane.height;
        if (is_shown(diagram, node))
            draw_box(pane, box, model->nodes[node].name, scene, node);
    }
    return omissions;
}

int diagram_neighbour(const struct diagram *diagram, int node, int dx, int dy)
{
    if (!diagram->picture)
        return node;
    if (dx)
        return diagram
            ->reading_order[CLAMP(diagram->reading_rank[node] + dx, 0, diagram->node_count - 1)];
    const struct box *boxes = diagram->picture->boxes, *from = &boxes[node];
    int nearest = node, least = INT_MAX;
    for (int other = 0; other < diagram->node_count; other++) {
        int down = (boxes[other].y - from->y) * dy;
        int distance =
            12 * down + abs(2 * (boxes[other].x - from->x) + boxes[other].width - from->width);
        if (down > 0 && distance < least) {
            least = distance;
            nearest = other;
        }
    }
    return nearest;
}

int diagram_node_at(const struct diagram *diagram, int x, int y)
{
    for (int node = 0; node < diagram->node_count; node++) {
        struct box box = shown_box(diagram, node);
        if (box.y == y && x >= box.x && x < box.x + box.width && is_shown(diagram, node))
            return node;
    }
    return -1;
}
