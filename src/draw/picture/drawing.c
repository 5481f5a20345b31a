#include "draw/picture/drawing.h"

#include <math.h>

#include "base/memory.h"

/* The straight lines that stand for a curve. Odd, since curves often cross at their middles. */
#define PIECES 13

struct extent {
    double left, top, right, bottom;
};

static const struct extent nowhere = {INFINITY, INFINITY, -INFINITY, -INFINITY};

struct drawing drawing_create(const struct graph *graph, const struct box *boxes)
{
    return (struct drawing){.graph = graph,
                            .boxes = COPY(struct box, boxes, graph->node_count),
                            .routes = NEW(struct route, graph->edge_count)};
}

void drawing_free(struct drawing *drawing)
{
    for (int i = 0; drawing->routes && i < drawing->graph->edge_count; i++)
        free(drawing->routes[i].curves);
    free(drawing->routes);
    free(drawing->boxes);
    *drawing = (struct drawing){0};
}

struct point curve_point(const struct curve *curve, double along)
{
    double rest = 1 - along;
    double a = rest * rest * rest, b = 3 * rest * rest * along;
    double c = 3 * rest * along * along, d = along * along * along;
    return (struct point){
        a * curve->from.x + b * curve->leaving.x + c * curve->arriving.x + d * curve->to.x,
        a * curve->from.y + b * curve->leaving.y + c * curve->arriving.y + d * curve->to.y};
}

bool curve_is_straight(const struct curve *curve)
{
    return curve->leaving.x == curve->from.x && curve->leaving.y == curve->from.y &&
           curve->arriving.x == curve->to.x && curve->arriving.y == curve->to.y;
}

/* They are apart if the box's sides or the line itself can be slid between them. */
bool line_meets_box(struct point a, struct point b, const struct box *box, double margin)
{
    double reach_x = box->width / 2 + margin, reach_y = box->height / 2 + margin;
    double half_x = (b.x - a.x) / 2, half_y = (b.y - a.y) / 2;
    double x = a.x + half_x - box->x, y = a.y + half_y - box->y;
    return fabs(x) <= reach_x + fabs(half_x) && fabs(y) <= reach_y + fabs(half_y) &&
           fabs(x * half_y - y * half_x) <= reach_x * fabs(half_y) + reach_y * fabs(half_x);
}

double drawing_loop_room(const struct drawing *drawing, int node)
{
    return graph_edge(drawing->graph, node, node) ? LOOP_ROOM : 0;
}

void drawing_route_loops(struct drawing *drawing)
{
    for (int i = 0; i < drawing->graph->edge_count; i++) {
        const struct edge *edge = &drawing->graph->edges[i];
        if (edge->source != edge->target)
            continue;
        const struct box *box = &drawing->boxes[edge->source];
        double side = box->x + box->width / 2, turn = side + HEAD_LENGTH;
        double far = side + LOOP_ROOM, upper = box->y - 7, lower = box->y + 7;
        const struct curve loop[] = {{{side, upper}, {side, upper}, {turn, upper}, {turn, upper}},
                                     {{turn, upper}, {far, upper}, {far, lower}, {turn, lower}}};
        drawing->routes[i] = (struct route){COPY(struct curve, loop, 2), 2, 2, {side, lower}};
    }
}

static void cover(struct extent *extent, struct point point)
{
    extent->left = MIN(extent->left, point.x);
    extent->right = MAX(extent->right, point.x);
    extent->top = MIN(extent->top, point.y);
    extent->bottom = MAX(extent->bottom, point.y);
}

static struct extent extent_of_route(const struct route *route)
{
    struct extent extent = nowhere;
    for (int i = 0; i < route->count; i++)
        for (int piece = 0; piece <= PIECES; piece++)
            cover(&extent, curve_point(&route->curves[i], (double)piece / PIECES));
    return extent;
}

static void shift(struct point *point, struct extent extent)
{
    point->x -= extent.left;
    point->y -= extent.top;
}

void drawing_crop(struct drawing *drawing)
{
    const struct graph *graph = drawing->graph;
    struct extent all = graph->node_count > 0 ? nowhere : (struct extent){0};
    for (const struct box *box = drawing->boxes; box < drawing->boxes + graph->node_count; box++) {
        cover(&all, (struct point){box->x - box->width / 2, box->y - box->height / 2});
        cover(&all, (struct point){box->x + box->width / 2, box->y + box->height / 2});
    }
    for (int i = 0; i < graph->edge_count; i++) {
        if (drawing->routes[i].count == 0)
            continue;
        struct extent extent = extent_of_route(&drawing->routes[i]);
        cover(&all, (struct point){extent.left, extent.top});
        cover(&all, (struct point){extent.right, extent.bottom});
    }

    drawing->width = all.right - all.left;
    drawing->height = all.bottom - all.top;
    for (int node = 0; node < graph->node_count; node++) {
        drawing->boxes[node].x -= all.left;
        drawing->boxes[node].y -= all.top;
    }
    for (int i = 0; i < graph->edge_count; i++) {
        struct route *route = &drawing->routes[i];
        shift(&route->tip, all);
        for (int j = 0; j < route->count; j++) {
            shift(&route->curves[j].from, all);
            shift(&route->curves[j].leaving, all);
            shift(&route->curves[j].arriving, all);
            shift(&route->curves[j].to, all);
        }
    }
}

struct curve_segment {
    struct point from, to;
    double top, bottom;
    int edge;
};

static bool is_left_of(struct point point, const struct curve_segment *piece)
{
    return (piece->to.x - piece->from.x) * (point.y - piece->from.y) <
           (piece->to.y - piece->from.y) * (point.x - piece->from.x);
}

static bool pieces_cross(const struct curve_segment *a, const struct curve_segment *b)
{
    return a->edge != b->edge && is_left_of(a->from, b) != is_left_of(a->to, b) &&
           is_left_of(b->from, a) != is_left_of(b->to, a);
}

static int compare_tops(const void *first, const void *second)
{
    const struct curve_segment *a = first, *b = second;
    return (a->top > b->top) - (a->top < b->top);
}

int drawing_crossings(const struct drawing *drawing)
{
    struct curve_segment *pieces = NEW(struct curve_segment, 1);
    int count = 0, capacity = 1, crossings = 0;
    for (int edge = 0; edge < drawing->graph->edge_count; edge++) {
        const struct route *route = &drawing->routes[edge];
        for (int i = 0; i < route->count; i++) {
            int parts = curve_is_straight(&route->curves[i]) ? 1 : PIECES;
            for (int part = 0; part < parts; part++) {
                struct point a = curve_point(&route->curves[i], (double)part / parts);
                struct point b = curve_point(&route->curves[i], (part + 1.0) / parts);
                PUSH(pieces, count, capacity,
                     (struct curve_segment){a, b, MIN(a.y, b.y), MAX(a.y, b.y), edge});
            }
        }
    }
    qsort(pieces, (size_t)count, sizeof *pieces, compare_tops);
    for (int i = 0; i < count; i++)
        for (int j = i + 1; j < count && pieces[j].top < pieces[i].bottom; j++)
            crossings += pieces_cross(&pieces[i], &pieces[j]);
    free(pieces);
    return crossings;
}
