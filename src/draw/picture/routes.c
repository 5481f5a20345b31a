/* Edges run upright through a layer, and bend only in the empty band between two. So none can meet
 * a node, and two links cross only if their order changes. */
#include <math.h>

#include "base/memory.h"
#include "draw/picture/layers.h"

#define NARROWEST_BAND 40.0
#define WIDEST_BAND 400.0

struct level {
    double top, bottom;
};

static double port_x(const struct layers *layers, const struct link *link, enum side side)
{
    return layers->vertices[link->ends[side]].x + link->ports[side];
}

/* A band is the wider the farther its links go sideways, lest they merge at a flat angle. */
static double band_below(const struct layers *layers, const struct layer *layer)
{
    double sideways = 0;
    for (int place = 0; place < layer->count; place++) {
        const struct vertex *vertex = &layers->vertices[layer->members[place]];
        for (int i = 0; i < vertex->degree[BELOW]; i++) {
            const struct link *link = &layers->links[vertex->links[BELOW][i]];
            sideways += fabs(port_x(layers, link, ABOVE) - port_x(layers, link, BELOW));
        }
    }
    return round(CLAMP(14 + 1.25 * sqrt(sideways), NARROWEST_BAND, WIDEST_BAND));
}

static struct level *place_boxes(const struct layers *layers, struct box *boxes)
{
    struct level *levels = NEW(struct level, layers->count);
    double top = 0;
    for (int i = 0; i < layers->count; i++) {
        const struct layer *layer = &layers->items[i];
        double height = 0;
        for (int place = 0; place < layer->count; place++)
            if (!is_waypoint(layers, layer->members[place]))
                height = MAX(height, boxes[layer->members[place]].height);
        levels[i] = (struct level){top, top + height};
        top += height + band_below(layers, layer);
    }
    for (int node = 0; node < layers->graph->node_count; node++) {
        const struct vertex *vertex = &layers->vertices[node];
        if (vertex->layer < 0)
            continue;
        boxes[node].x = vertex->x;
        boxes[node].y = (levels[vertex->layer].top + levels[vertex->layer].bottom) / 2;
    }
    return levels;
}

/* Goes on from `*at`, leaving and arriving upright. */
static void extend(struct route *route, struct point *at, struct point to)
{
    struct point from = *at;
    int last = route->count - 1;
    double middle = (from.y + to.y) / 2;
    *at = to;
    if (from.x != to.x)
        PUSH(route->curves, route->count, route->capacity,
             (struct curve){from, {from.x, middle}, {to.x, middle}, to});
    else if (last >= 0 && curve_is_straight(&route->curves[last]))
        route->curves[last].arriving = route->curves[last].to = to;
    else if (from.y != to.y)
        PUSH(route->curves, route->count, route->capacity, (struct curve){from, from, to, to});
}

static double side_of(const struct box *box, enum side side)
{
    return side == ABOVE ? box->y - box->height / 2 : box->y + box->height / 2;
}

/* Where links begin to bend, clear of the heads. */
static double rim_of(const struct level *level, enum side side)
{
    return side == ABOVE ? level->top - HEAD_LENGTH : level->bottom + HEAD_LENGTH;
}

static void route_edge(const struct layers *layers, const struct level *levels, int number,
                       struct drawing *drawing)
{
    const struct edge *edge = &layers->graph->edges[number];
    struct route *route = &drawing->routes[number];
    int first = layers->first_link[number], count = layers->first_link[number + 1] - first;
    enum side ahead = layers->links[first].ends[ABOVE] == edge->source ? BELOW : ABOVE;
    enum side behind = ahead == BELOW ? ABOVE : BELOW;
    struct point at = {.y = side_of(&drawing->boxes[edge->source], ahead)};
    for (int i = 0; i < count; i++) {
        const struct link *link = &layers->links[first + (ahead == BELOW ? i : count - 1 - i)];
        const struct level *from = &levels[layers->vertices[link->ends[behind]].layer];
        const struct level *to = &levels[layers->vertices[link->ends[ahead]].layer];
        at.x = port_x(layers, link, behind);
        extend(route, &at, (struct point){at.x, rim_of(from, ahead)});
        extend(route, &at, (struct point){port_x(layers, link, ahead), rim_of(to, behind)});
    }
    route->tip = (struct point){at.x, side_of(&drawing->boxes[edge->target], behind)};
    double base = route->tip.y + (ahead == BELOW ? -HEAD_LENGTH : HEAD_LENGTH);
    extend(route, &at, (struct point){at.x, base});
}

void route_layers(const struct layers *layers, struct drawing *drawing)
{
    struct level *levels = place_boxes(layers, drawing->boxes);
    for (int i = 0; i < layers->graph->edge_count; i++)
        if (layers->first_link[i] < layers->first_link[i + 1])
            route_edge(layers, levels, i, drawing);
    free(levels);
}
