#include "draw/picture/layers.h"

#include <string.h>

#include "base/memory.h"

long count_links(const struct graph *graph, const int *ranks)
{
    long count = 0;
    for (int i = 0; i < graph->edge_count; i++)
        count += abs(ranks[graph->edges[i].source] - ranks[graph->edges[i].target]);
    return count;
}

static void cut_edge(struct layers *layers, const struct edge *edge)
{
    struct vertex *vertices = layers->vertices;
    int upper = edge->source, last = edge->target;
    if (vertices[upper].layer > vertices[last].layer)
        SWAP(int, upper, last);
    while (upper != last) {
        int layer = vertices[upper].layer + 1;
        int lower = layer == vertices[last].layer ? last : layers->vertex_count++;
        vertices[lower].layer = layer;
        vertices[upper].degree[BELOW]++;
        vertices[lower].degree[ABOVE]++;
        layers->links[layers->link_count++] = (struct link){.ends = {upper, lower}};
        upper = lower;
    }
}

/* Gives each list its share of the storage, and fills the lists of links. */
static void make_lists(struct layers *layers)
{
    int *unused = layers->storage = NEW(int, 2 * layers->link_count + layers->vertex_count);
    for (int i = 0; i < layers->vertex_count; i++) {
        struct vertex *vertex = &layers->vertices[i];
        for (int side = ABOVE; side <= BELOW; side++) {
            vertex->links[side] = unused;
            unused += vertex->degree[side];
            vertex->degree[side] = 0;
        }
        if (vertex->layer >= 0)
            layers->items[vertex->layer].count++;
        vertex->place = -1;
    }
    for (int i = 0; i < layers->count; i++) {
        layers->items[i].members = unused;
        unused += layers->items[i].count;
        layers->items[i].count = 0;
    }
    for (int link = 0; link < layers->link_count; link++)
        for (int side = ABOVE; side <= BELOW; side++) {
            struct vertex *vertex = &layers->vertices[layers->links[link].ends[!side]];
            vertex->links[side][vertex->degree[side]++] = link;
        }
}

/* Fills the layers in the order of a walk, which keeps what is connected together. */
static void enter_component(struct layers *layers, int start, int *stack, uint64_t *seed)
{
    int waiting = 0;
    for (stack[waiting++] = start; waiting > 0;) {
        int at = stack[--waiting], first = waiting;
        struct vertex *vertex = &layers->vertices[at];
        if (vertex->place >= 0 || vertex->layer < 0)
            continue;
        struct layer *layer = &layers->items[vertex->layer];
        vertex->place = layer->count;
        layer->members[layer->count++] = at;
        for (enum side side = ABOVE; side <= BELOW; side++)
            for (int i = 0; i < vertex->degree[side]; i++) {
                int other = first + next_random(seed, waiting - first + 1);
                stack[waiting++] = stack[other];
                stack[other] = neighbour(layers, at, side, i);
            }
    }
}

struct layers layers_create(const struct graph *graph, const int *ranks, uint64_t *seed)
{
    int nodes = graph->node_count, links = (int)count_links(graph, ranks);
    struct layers layers = {.graph = graph,
                            .vertices = NEW(struct vertex, nodes + links),
                            .links = NEW(struct link, links),
                            .vertex_count = nodes,
                            .first_link = NEW(int, graph->edge_count + 1)};
    for (int node = 0; node < nodes; node++) {
        layers.vertices[node].layer = ranks[node];
        layers.count = MAX(layers.count, ranks[node] + 1);
    }
    layers.items = NEW(struct layer, layers.count);
    for (int i = 0; i < graph->edge_count; i++) {
        cut_edge(&layers, &graph->edges[i]);
        layers.first_link[i + 1] = layers.link_count;
    }
    make_lists(&layers);

    int *stack = NEW(int, 2 * links + 1), first = next_random(seed, MAX(nodes, 1));
    for (int i = 0; i < nodes; i++)
        enter_component(&layers, (first + i) % nodes, stack, seed);
    free(stack);
    return layers;
}

void layers_free(struct layers *layers)
{
    free(layers->items);
    free(layers->vertices);
    free(layers->links);
    free(layers->first_link);
    free(layers->storage);
    *layers = (struct layers){0};
}

/* From the left, a link crosses each earlier one that ends to its right. `ended` is a Fenwick tree
 * that counts those ends, from the right. */
static long crossings_below(const struct layers *layers, const struct layer *layer, int *ended)
{
    int width = layer[1].count;
    long crossings = 0;
    memset(ended, 0, (size_t)(width + 1) * sizeof *ended);
    for (int place = 0; place < layer->count; place++) {
        int vertex = layer->members[place], degree = layers->vertices[vertex].degree[BELOW];
        for (int i = 0; i < degree; i++) {
            int end = width - layers->vertices[neighbour(layers, vertex, BELOW, i)].place;
            for (int at = end - 1; at > 0; at -= at & -at)
                crossings += ended[at];
        }
        for (int i = 0; i < degree; i++) {
            int end = width - layers->vertices[neighbour(layers, vertex, BELOW, i)].place;
            for (int at = end; at <= width; at += at & -at)
                ended[at]++;
        }
    }
    return crossings;
}

long layers_crossings(const struct layers *layers)
{
    int *ended = NEW(int, layers->vertex_count + 1);
    long crossings = 0;
    for (int i = 0; i + 1 < layers->count; i++)
        crossings += crossings_below(layers, &layers->items[i], ended);
    free(ended);
    return crossings;
}
