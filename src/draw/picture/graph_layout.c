#include "draw/picture/graph_layout.h"

#include <math.h>

#include "base/memory.h"
#include "base/progress.h"
#include "draw/picture/drawing.h"
#include "draw/picture/layers.h"

#define MOST_ATTEMPTS 40
#define ALL_EFFORT 2e7 /* so a large graph gets fewer attempts */
#define MOST_AUTHORED_EDGES 1500
#define BETWEEN_ROWS 14.0

#define BETWEEN_BOXES 28.0
#define CLEARANCE 4.0     /* between an edge and a node that it passes */
#define BETWEEN_PORTS 9.0 /* so that heads stay apart */
#define PIECES 32
#define MOST_BEND 24

/* A box with its loop. */
static struct box room_of(const struct drawing *drawing, int node)
{
    struct box box = drawing->boxes[node];
    double loop = drawing_loop_room(drawing, node);
    box.x += loop / 2;
    box.width += loop;
    return box;
}

/* The least factor for y that parts all boxes, if that for x is `stretch` times as much. */
static double least_scale(const struct drawing *drawing, double stretch)
{
    double scale = 0;
    for (int i = 0; i < drawing->graph->node_count; i++) {
        const struct box *a = &drawing->boxes[i];
        double loop = drawing_loop_room(drawing, i);
        for (int j = 0; j < drawing->graph->node_count; j++) {
            const struct box *b = &drawing->boxes[j];
            if (i == j || b->x < a->x)
                continue;
            double across = (a->width + b->width) / 2 + loop + BETWEEN_BOXES;
            double down = (a->height + b->height) / 2 + BETWEEN_BOXES;
            double apart = fmax(stretch * (b->x - a->x) / across, fabs(b->y - a->y) / down);
            scale = apart > 0 ? fmax(scale, 1 / apart) : INFINITY;
        }
    }
    return scale;
}

/* Our boxes need not have the shape of the author's, so one direction may stretch more. */
static bool spread(struct drawing *drawing)
{
    static const double stretches[] = {1, 1.25, 0.8, 1.6, 2};
    double scale = INFINITY, stretch = 1;
    for (int i = 0; i < COUNT_OF(stretches); i++) {
        double needed = least_scale(drawing, stretches[i]);
        if (needed * needed * stretches[i] < scale * scale * stretch) {
            scale = needed;
            stretch = stretches[i];
        }
    }
    for (int node = 0; node < drawing->graph->node_count; node++) {
        drawing->boxes[node].x *= scale * stretch;
        drawing->boxes[node].y *= scale;
    }
    return isfinite(scale);
}

static double distance(struct point a, struct point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* The point `ahead` of the way from a to b, and `aside` pixels to the side. */
static struct point between(struct point a, struct point b, double ahead, double aside)
{
    double x = b.x - a.x, y = b.y - a.y, turn = aside / hypot(x, y);
    return (struct point){a.x + x * ahead - y * turn, a.y + y * ahead + x * turn};
}

/* Where the way from the box's centre to a point leaves the box. */
static struct point port_towards(const struct box *box, struct point point)
{
    double out = fmax(fabs(point.x - box->x) / box->width, fabs(point.y - box->y) / box->height);
    return between((struct point){box->x, box->y}, point, 0.5 / out, 0);
}

struct routed_edge {
    struct curve curve;
    struct point tip;
};

/* The two bends push the curve's controls aside, by more the longer the edge is. */
static struct routed_edge bent_way(const struct box *source, const struct box *target, int first,
                                   int second)
{
    struct point from = port_towards(source, (struct point){target->x, target->y});
    struct point to = port_towards(target, (struct point){source->x, source->y});
    double unit = 5 + distance(from, to) / 40;
    struct point leaving = between(from, to, 0.3, first * unit);
    struct point arriving = between(from, to, 0.6, second * unit);
    struct point tip = port_towards(target, arriving);
    struct point base = between(tip, arriving, HEAD_LENGTH / distance(tip, arriving), 0);
    return (struct routed_edge){{port_towards(source, leaving), leaving, arriving, base}, tip};
}

static bool meets_a_node(const struct drawing *drawing, const struct box *rooms,
                         const struct edge *edge, const struct routed_edge *way)
{
    struct point from = way->curve.from;
    for (int piece = 1; piece <= PIECES + 1; piece++) {
        struct point to =
            piece > PIECES ? way->tip : curve_point(&way->curve, (double)piece / PIECES);
        for (int node = 0; node < drawing->graph->node_count; node++) {
            bool is_end = node == edge->source || node == edge->target;
            if (is_end ? line_meets_box(from, to, &drawing->boxes[node], -0.25)
                       : line_meets_box(from, to, &rooms[node], CLEARANCE))
                return true;
        }
        from = to;
    }
    return false;
}

/* Edges may leave a node together, but a head needs a place of its own. */
static bool crowds_a_head(const struct drawing *drawing, const struct routed_edge *way)
{
    for (int i = 0; i < drawing->graph->edge_count; i++) {
        const struct route *other = &drawing->routes[i];
        if (other->count > 0 && (distance(other->tip, way->tip) < BETWEEN_PORTS ||
                                 distance(other->tip, way->curve.from) < BETWEEN_PORTS / 2 ||
                                 distance(other->curves[0].from, way->tip) < BETWEEN_PORTS / 2))
            return true;
    }
    return false;
}

/* Tries the gentlest bends first. */
static bool route_edge(struct drawing *drawing, const struct box *rooms, int number)
{
    const struct edge *edge = &drawing->graph->edges[number];
    const struct box *source = &drawing->boxes[edge->source];
    const struct box *target = &drawing->boxes[edge->target];
    int lean = graph_edge(drawing->graph, edge->target, edge->source) ? 1 : 0;
    for (int effort = 0; effort <= 2 * MOST_BEND; effort++)
        for (int first = -MOST_BEND; first <= MOST_BEND; first++)
            for (int second = -MOST_BEND; second <= MOST_BEND; second++) {
                if (MAX(abs(first), abs(second)) + abs(first - second) != effort)
                    continue;
                struct routed_edge way = bent_way(source, target, first + lean, second + lean);
                if (crowds_a_head(drawing, &way) || meets_a_node(drawing, rooms, edge, &way))
                    continue;
                drawing->routes[number] =
                    (struct route){COPY(struct curve, &way.curve, 1), 1, 1, way.tip};
                return true;
            }
    return false;
}

/* The boxes come with the author's centres. Spreads them until there is room between them, and
 * bends each edge round the nodes in its way. False if that takes more than `most_area`, an edge
 * finds no way, or the work is cancelled; the drawing can then only be freed. */
static bool draw_as_authored(struct drawing *drawing, double most_area, struct progress *progress)
{
    const struct graph *graph = drawing->graph;
    drawing->arrangement = ARRANGED_BY_AUTHOR;
    if (!spread(drawing))
        return false;
    drawing_route_loops(drawing);
    drawing_crop(drawing);
    bool ok = drawing->width * drawing->height <= most_area;

    struct box *rooms = NEW(struct box, graph->node_count);
    for (int node = 0; node < graph->node_count; node++)
        rooms[node] = room_of(drawing, node);
    for (int i = 0; ok && i < graph->edge_count; i++)
        ok = (drawing->routes[i].count > 0 || route_edge(drawing, rooms, i)) &&
             progress_report(progress, LAYING_OUT, 1);
    free(rooms);
    drawing_crop(drawing);
    return ok;
}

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
    long crossings = reduce_crossings(&layers, attempt->progress, attempt->fraction);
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
