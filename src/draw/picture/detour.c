/* Takes one long edge at a time, and threads it through the layers by the way of fewest crossings.
 * Swaps cannot find a way round a group of nodes, since no single swap gains anything.
 *
 * A spot in a layer is odd on a vertex, 2 * place + 1, and even between two. */
#include <limits.h>
#include <string.h>

#include "base/memory.h"
#include "draw/picture/layers.h"

#define UNREACHED INT_MAX

/* The best way found to a spot. */
struct best_path {
    int crossings;
    int from; /* the spot above */
};

/* The other links that end on a spot, by the side of our edge on which they begin. */
struct arrivals {
    int from_left, from_right;
};

struct detour_search {
    struct layers *layers;
    struct best_path **ways; /* by layer and spot */
    struct arrivals *arrivals;
};

static int spot_of(const struct layers *layers, int vertex)
{
    return 2 * layers->vertices[vertex].place + 1;
}

static int count_spots(const struct layer *layer)
{
    return 2 * layer->count + 1;
}

/* Returns how many begin on the left. */
static int count_arrivals(const struct detour_search *search, const struct layer *layer,
                          int own_link, int from)
{
    const struct layers *layers = search->layers;
    int on_left = 0;
    memset(search->arrivals, 0, (size_t)count_spots(layer + 1) * sizeof *search->arrivals);
    for (int place = 0; place < layer->count; place++) {
        int vertex = layer->members[place], spot = 2 * place + 1;
        for (int i = 0; i < layers->vertices[vertex].degree[BELOW]; i++) {
            if (layers->vertices[vertex].links[BELOW][i] == own_link)
                continue;
            int end = spot_of(layers, neighbour(layers, vertex, BELOW, i));
            search->arrivals[end].from_left += spot < from;
            search->arrivals[end].from_right += spot > from;
            on_left += spot < from;
        }
    }
    return on_left;
}

/* Extends the ways by one link, from `first` and every other spot up to `last`. */
static void descend(const struct detour_search *search, int link, int upper, int first, int last)
{
    const struct layer *layer = &search->layers->items[upper];
    struct best_path *ways = search->ways[upper + 1];
    for (int to = 0; to < count_spots(layer + 1); to++)
        ways[to].crossings = UNREACHED;
    for (int from = first; from <= last; from += 2) {
        int crossings =
            search->ways[upper][from].crossings + count_arrivals(search, layer, link, from);
        for (int to = 0; to < count_spots(layer + 1); to++) {
            crossings -= search->arrivals[to].from_left;
            if (crossings < ways[to].crossings)
                ways[to] = (struct best_path){crossings, from};
            crossings += search->arrivals[to].from_right;
        }
    }
}

static void move_to_spot(struct layers *layers, int vertex, int spot)
{
    int at = layers->vertices[vertex].place, goal = spot / 2 > at ? spot / 2 - 1 : spot / 2;
    int *members = layers->items[layers->vertices[vertex].layer].members;
    for (int step = goal > at ? 1 : -1; at != goal; at += step)
        layers_put(layers, members[at + step], at);
    layers_put(layers, vertex, goal);
}

static void thread_edge(const struct detour_search *search, int first_link, int last_link)
{
    struct layers *layers = search->layers;
    int top = layers->links[first_link].ends[ABOVE], layer = layers->vertices[top].layer;
    int spot = spot_of(layers, top);
    search->ways[layer][spot].crossings = 0;
    descend(search, first_link, layer++, spot, spot);
    for (int link = first_link + 1; link <= last_link; link++, layer++)
        descend(search, link, layer, 0, 2 * layers->items[layer].count);

    spot = spot_of(layers, layers->links[last_link].ends[BELOW]);
    for (int link = last_link; link > first_link; link--) {
        spot = search->ways[layer--][spot].from;
        move_to_spot(layers, layers->links[link].ends[ABOVE], spot);
    }
}

double detour_effort(const struct layers *layers)
{
    double effort = 0;
    for (int i = 0; i < layers->count; i++)
        effort += (double)layers->items[i].count * layers->items[i].count * layers->items[i].count;
    return effort;
}

bool find_detours(struct layers *layers, struct progress *progress, double fraction)
{
    struct detour_search search = {layers, NEW(struct best_path *, layers->count),
                                   NEW(struct arrivals, 2 * layers->vertex_count + 1)};
    for (int i = 0; i < layers->count; i++)
        search.ways[i] = NEW(struct best_path, count_spots(&layers->items[i]));
    bool ok = true;
    for (int edge = 0; ok && edge < layers->graph->edge_count; edge++) {
        int first = layers->first_link[edge], last = layers->first_link[edge + 1] - 1;
        if (last > first)
            thread_edge(&search, first, last);
        ok = progress_report(progress, LAYING_OUT, fraction);
    }
    for (int i = 0; i < layers->count; i++)
        free(search.ways[i]);
    free(search.ways);
    free(search.arrivals);
    return ok;
}
