/* Where each vertex stands in its layer, so that links are as upright as can be. */
#include <math.h>

#include "base/memory.h"
#include "draw/picture/layers.h"
#include "draw/picture/spacing.h"

#define NARROWEST_PORT 10.0
#define WIDEST_PORT 16.0
#define CORNER 5.0 /* at each end of a box's side, which has no port */
#define BETWEEN_NODES 20
#define BESIDE_NODE 12
#define BETWEEN_WAYPOINTS 8
#define MOST_FREE_VERTICES 3000

/* Of two links to one vertex, the earlier is on the left at both ends. */
static void sort_links(struct layers *layers, int vertex, enum side side)
{
    const struct vertex *vertices = layers->vertices;
    int *links = vertices[vertex].links[side];
    for (int i = 1; i < vertices[vertex].degree[side]; i++)
        for (int j = i; j > 0 && vertices[neighbour(layers, vertex, side, j - 1)].place >
                                     vertices[neighbour(layers, vertex, side, j)].place;
             j--)
            SWAP(int, links[j - 1], links[j]);
}

static void spread_ports(struct layers *layers, int node, struct box *box)
{
    const struct vertex *vertex = &layers->vertices[node];
    int most = MAX(vertex->degree[ABOVE], vertex->degree[BELOW]);
    box->width = MAX(box->width, most * NARROWEST_PORT + 2 * CORNER);
    for (enum side side = ABOVE; side <= BELOW; side++) {
        int degree = vertex->degree[side];
        double pitch = 2 * floor(MIN(WIDEST_PORT, (box->width - 2 * CORNER) / MAX(degree, 1)) / 2);
        sort_links(layers, node, side);
        for (int i = 0; i < degree; i++)
            layers->links[vertex->links[side][i]].ports[!side] = (i - (degree - 1) / 2.0) * pitch;
    }
}

/* The least distance between the centres of two vertices side by side. */
static long least_distance(const struct layers *layers, const struct drawing *drawing, int left,
                           int right)
{
    static const int between[] = {BETWEEN_NODES, BESIDE_NODE, BETWEEN_WAYPOINTS};
    double distance = between[is_waypoint(layers, left) + is_waypoint(layers, right)];
    if (!is_waypoint(layers, left))
        distance += drawing->boxes[left].width / 2 + drawing_loop_room(drawing, left);
    if (!is_waypoint(layers, right))
        distance += drawing->boxes[right].width / 2;
    return lround(ceil(distance));
}

/* Numbers the columns: vertices that must share one x. In a large graph, a waypoint stays below
 * the one before it unless that would cross another such pair, which leaves far less to solve. */
static int find_columns(const struct layers *layers, int *columns)
{
    int count = 0;
    for (const struct layer *layer = layers->items; layer < layers->items + layers->count; layer++)
        for (int place = 0, taken = -1; place < layer->count; place++) {
            int vertex = layer->members[place];
            bool may_join =
                layers->vertex_count > MOST_FREE_VERTICES && is_waypoint(layers, vertex);
            int above = may_join ? neighbour(layers, vertex, ABOVE, 0) : -1;
            if (is_waypoint(layers, above) && layers->vertices[above].place > taken) {
                taken = layers->vertices[above].place;
                columns[vertex] = columns[above];
            } else {
                columns[vertex] = count++;
            }
        }
    return count;
}

static void keep_order(const struct layers *layers, const struct drawing *drawing,
                       const int *columns, struct spacing *spacing)
{
    int left = spacing->count++, right = spacing->count++;
    int *last_neighbour = NEW(int, spacing->count); /* by column, plus one */
    spacing_add(spacing, (struct gap){left, right, 0, layers->count});
    for (int i = 0; i < layers->count; i++) {
        const int *members = layers->items[i].members;
        int count = layers->items[i].count;
        spacing_add(spacing, (struct gap){left, columns[members[0]], 0, 0});
        spacing_add(spacing, (struct gap){columns[members[count - 1]], right, 0, 0});
        for (int place = 1; place < count; place++) {
            int a = members[place - 1], b = members[place];
            if (last_neighbour[columns[a]] != columns[b] + 1)
                spacing_add(spacing, (struct gap){columns[a], columns[b],
                                                  least_distance(layers, drawing, a, b), 0});
            last_neighbour[columns[a]] = columns[b] + 1;
        }
    }
    free(last_neighbour);
}

/* A bend in the middle of a long edge costs the most. */
static void straighten(const struct layers *layers, const int *columns, struct spacing *spacing)
{
    static const int weights[] = {3, 3, 24};
    for (const struct link *link = layers->links; link < layers->links + layers->link_count;
         link++) {
        int upper = link->ends[ABOVE], lower = link->ends[BELOW];
        if (columns[upper] != columns[lower])
            spacing_attract(spacing, columns[upper], columns[lower],
                            lround(link->ports[ABOVE] - link->ports[BELOW]),
                            weights[is_waypoint(layers, upper) + is_waypoint(layers, lower)]);
    }
}

bool position_vertices(struct layers *layers, struct drawing *drawing, struct progress *progress,
                       double fraction)
{
    for (int node = 0; node < layers->graph->node_count; node++)
        spread_ports(layers, node, &drawing->boxes[node]);
    int *columns = NEW(int, layers->vertex_count);
    struct spacing spacing = {.count = find_columns(layers, columns)};
    keep_order(layers, drawing, columns, &spacing);
    straighten(layers, columns, &spacing);
    long *places = spacing_solve(&spacing, progress, fraction);
    bool ok = places != NULL;
    for (int i = 0; ok && i < layers->vertex_count; i++)
        layers->vertices[i].x = (double)(places[columns[i]] - places[0]);
    free(places);
    free(columns);
    return ok;
}
