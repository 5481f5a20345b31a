#include "export/svg_graph.h"

#include "base/memory.h"
#include "draw/picture/graph_layout.h"

#define PLAIN_EDGE "stroke=\"#444444\" fill=\"#444444\""
#define FAINT_EDGE "stroke=\"#999999\" fill=\"#999999\""
#define USED_EDGE "stroke=\"black\" fill=\"black\" stroke-width=\"2.5\""
#define SWATCH_WIDTH 30.0

bool svg_lay_out(struct export *export, const struct graph *graph, bool has_chances,
                 struct drawing *drawing)
{
    struct box *boxes = NEW(struct box, graph->node_count);
    bool are_placed = true;
    for (int node = 0; node < graph->node_count; node++) {
        const struct node *drawn = &export->study->model->nodes[export_node(export, node)];
        boxes[node] = svg_node_size(drawn->name, has_chances);
        boxes[node].x = drawn->x;
        boxes[node].y = drawn->y;
        are_placed &= drawn->is_placed;
    }
    bool ok = lay_out(graph, boxes, are_placed, drawing, export->progress);
    free(boxes);
    if (ok && drawing->arrangement == ARRANGED_IN_ROWS)
        strings_add(export->notes, EDGES_LEFT_OUT ", so the picture has its nodes in name order");
    return ok || failure(export->error, "drawing the graph was cancelled");
}

void mark_edges_used(const struct graph *graph, const struct event *event, bool *used)
{
    bool uses_all = event->cause == CAUSE_CONSENSUS || event->cause == CAUSE_CONFUSION;
    bool uses_one = event->cause == CAUSE_LEAST_TAU || event->cause == CAUSE_NEAR_TAU;
    FOR_REGULATORS (edge, graph, event->target)
        used[edge - graph->edges] |= uses_all || (uses_one && edge->source == event->node);
}

/* An arrow, a bar or a ring, drawn as if it pointed right from the origin. */
static void add_head(struct text *markup, struct point base, struct point tip, enum sign sign)
{
    static const char *const heads[] = {
        [SIGN_PLUS] = "d=\"M0-3L7.5 0 0 3z\"",
        [SIGN_MINUS] = "d=\"M0 0h4.5m0-4h1.5v8h-1.5z\"",
        [SIGN_DUAL] = "d=\"M0 0a3.5 3.5 0 0 0 7 0a3.5 3.5 0 0 0-7 0z\" fill=\"white\""};
    text_addf(markup, "<path transform=\"translate(%.1f %.1f) rotate(%.0f)\" %s/>", base.x, base.y,
              atan2(tip.y - base.y, tip.x - base.x) * 180 / M_PI, heads[sign]);
}

static void add_route(struct text *markup, const struct route *route, enum sign sign)
{
    const struct curve *first = route->curves, *last = first + route->count - 1;
    text_addf(markup, "<path fill=\"none\" d=\"M%.1f %.1f", first->from.x, first->from.y);
    for (const struct curve *curve = first; curve <= last; curve++) {
        if (curve_is_straight(curve))
            text_add(markup, "L");
        else
            text_addf(markup, "C%.1f %.1f %.1f %.1f ", curve->leaving.x, curve->leaving.y,
                      curve->arriving.x, curve->arriving.y);
        text_addf(markup, "%.1f %.1f", curve->to.x, curve->to.y);
    }
    text_add(markup, "\"/>");
    add_head(markup, last->to, route->tip, sign);
}

void svg_add_edges(struct svg_sheet *sheet, const struct drawing *drawing, const bool *used)
{
    const struct graph *graph = drawing->graph;
    if (drawing->arrangement == ARRANGED_IN_ROWS)
        return;
    text_addf(&sheet->markup, "<g class=\"edges\" %s>\n", used ? FAINT_EDGE : PLAIN_EDGE);
    for (int i = 0; i < graph->edge_count; i++) {
        text_addf(&sheet->markup, "<g class=\"edge\"%s>", used && used[i] ? " " USED_EDGE : "");
        add_route(&sheet->markup, &drawing->routes[i], graph->edges[i].sign);
        sheet_close_group(sheet);
    }
    sheet_close_group(sheet);
}

static void add_edge_swatch(struct svg_sheet *sheet, enum sign sign, const char *attributes,
                            const char *meaning)
{
    struct point base = {SWATCH_WIDTH - HEAD_LENGTH, 0};
    struct curve line = {.arriving = base, .to = base};
    sheet_open_swatch(sheet, SWATCH_WIDTH, meaning);
    text_addf(&sheet->markup, "<g %s>", attributes);
    add_route(&sheet->markup, &(struct route){&line, 1, 1, {SWATCH_WIDTH, 0}}, sign);
    sheet_close_group(sheet);
    sheet_close_group(sheet);
}

void svg_add_graph_legend(struct svg_sheet *sheet, const struct drawing *drawing,
                          const struct looks_used *used, bool shows_step)
{
    static const char *const meanings[] = {
        [SIGN_PLUS] = "activates", [SIGN_MINUS] = "inhibits", [SIGN_DUAL] = "dual or unknown"};
    bool has_edges = drawing->arrangement != ARRANGED_IN_ROWS, has_sign[SIGN_DUAL + 1] = {0};
    for (int i = 0; has_edges && i < drawing->graph->edge_count; i++)
        has_sign[drawing->graph->edges[i].sign] = true;

    svg_add_node_legend(sheet, used);
    for (enum sign sign = SIGN_PLUS; sign <= SIGN_DUAL; sign++)
        if (has_sign[sign])
            add_edge_swatch(sheet, sign, PLAIN_EDGE, meanings[sign]);
    if (shows_step) {
        sheet_open_swatch(sheet, SWATCH_WIDTH, "latest change");
        svg_add_halo(sheet, &(struct box){SWATCH_WIDTH / 2, 0, SWATCH_WIDTH - 10, 10});
        sheet_close_group(sheet);
    }
    if (shows_step && has_edges)
        add_edge_swatch(sheet, SIGN_PLUS, USED_EDGE, "edge that it used");
    sheet_end_legend(sheet);
}
