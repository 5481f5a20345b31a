/* The barycentre heuristic (Sugiyama, Tagawa and Toda, 1981). Sweeps down and up put each vertex
 * amid its neighbours in the layer before, and between them vertices side by side change places
 * where that helps. */
#include <limits.h>

#include "base/memory.h"
#include "draw/picture/layers.h"

#define MOST_SWEEPS 24
#define PATIENCE 6 /* sweeps without a gain */
#define MOST_SWAP_PASSES 12
#define MOST_DETOUR_EFFORT 1e8

struct barycentre {
    double place;
    int vertex, tie;
};

static int compare_barycentres(const void *first, const void *second)
{
    const struct barycentre *a = first, *b = second;
    if (a->place != b->place)
        return a->place < b->place ? -1 : 1;
    return a->tie - b->tie;
}

/* A vertex without neighbours on that side keeps its place. */
static void sort_layer(struct layers *layers, const struct layer *layer, enum side side,
                       struct barycentre *barycentres)
{
    int count = 0;
    for (int place = 0; place < layer->count; place++) {
        int vertex = layer->members[place], degree = layers->vertices[vertex].degree[side];
        double sum = 0;
        for (int i = 0; i < degree; i++)
            sum += layers->vertices[neighbour(layers, vertex, side, i)].place;
        if (degree > 0)
            barycentres[count++] = (struct barycentre){sum / degree, vertex, place};
    }
    qsort(barycentres, (size_t)count, sizeof *barycentres, compare_barycentres);
    for (int place = 0, next = 0; place < layer->count; place++)
        if (layers->vertices[layer->members[place]].degree[side] > 0)
            layers_put(layers, barycentres[next++].vertex, place);
}

/* How many crossings fewer there are once two vertices side by side have changed places. */
static int gain_of_swap(const struct layers *layers, int left, int right)
{
    const struct vertex *vertices = layers->vertices;
    int gain = 0;
    for (enum side side = ABOVE; side <= BELOW; side++)
        for (int i = 0; i < vertices[left].degree[side]; i++) {
            int a = vertices[neighbour(layers, left, side, i)].place;
            for (int j = 0; j < vertices[right].degree[side]; j++) {
                int b = vertices[neighbour(layers, right, side, j)].place;
                gain += (a > b) - (a < b);
            }
        }
    return gain;
}

/* A swap that gains nothing moves a crossing along its edges, to where it may be undone. */
static bool swap_neighbours(struct layers *layers, int least_gain)
{
    bool gained = false;
    for (const struct layer *layer = layers->items; layer < layers->items + layers->count; layer++)
        for (int place = 0; place + 1 < layer->count; place++) {
            int left = layer->members[place], right = layer->members[place + 1];
            int gain = gain_of_swap(layers, left, right);
            if (gain < least_gain)
                continue;
            layers_put(layers, right, place);
            layers_put(layers, left, place + 1);
            gained |= gain > 0;
        }
    return gained;
}

static void swap_until_settled(struct layers *layers, int least_gain)
{
    for (int pass = 0; pass < MOST_SWAP_PASSES; pass++)
        if (!swap_neighbours(layers, least_gain))
            break;
}

static void sweep(struct layers *layers, int turn, struct barycentre *barycentres)
{
    for (int i = 1; i < layers->count; i++)
        if (turn % 2 == 0)
            sort_layer(layers, &layers->items[i], ABOVE, barycentres);
        else
            sort_layer(layers, &layers->items[layers->count - 1 - i], BELOW, barycentres);
    swap_until_settled(layers, turn % 4 < 2 ? 1 : 0);
}

/* Ends on the best order met. */
static bool sweep_to_and_fro(struct layers *layers, struct progress *progress, double fraction)
{
    struct barycentre *barycentres = NEW(struct barycentre, layers->vertex_count);
    int *best = NEW(int, layers->vertex_count);
    long fewest = -1;
    bool ok = true;
    for (int turn = 0, gained = 0; ok && turn < MIN(MOST_SWEEPS, gained + PATIENCE); turn++) {
        sweep(layers, turn, barycentres);
        long crossings = layers_crossings(layers);
        if (fewest < 0 || crossings < fewest) {
            fewest = crossings;
            gained = turn;
            for (int i = 0; i < layers->vertex_count; i++)
                best[i] = layers->vertices[i].place;
        }
        ok = progress_report(progress, LAYING_OUT, fraction);
    }
    for (int i = 0; i < layers->vertex_count; i++)
        if (layers->vertices[i].layer >= 0)
            layers_put(layers, i, best[i]);
    free(best);
    free(barycentres);
    return ok;
}

long reduce_crossings(struct layers *layers, struct progress *progress, double fraction)
{
    if (!sweep_to_and_fro(layers, progress, fraction))
        return -1;
    long crossings = layers_crossings(layers), before = LONG_MAX;
    double rounds = MOST_DETOUR_EFFORT / (1 + detour_effort(layers));
    for (int round = 1; round <= rounds && crossings < before - before / 100; round++) {
        if (!find_detours(layers, progress, fraction))
            return -1;
        swap_until_settled(layers, 0);
        swap_until_settled(layers, 1);
        before = crossings;
        crossings = layers_crossings(layers);
    }
    return crossings;
}
