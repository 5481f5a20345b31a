/* Stress minimization, one pair of nodes at a time, after Zheng, Pawar and Goodman, "Graph drawing
 * by stochastic gradient descent". */
#include "draw/sketch.h"

#include <math.h>

#include "base/memory.h"

#define ROUNDS 20
#define FARTHEST 7 /* in edges; nodes with no path between them are this far too */
#define LAST_STEP 0.1
#define DOWNWARD_PULL 0.1

struct pair {
    int a, b, distance;
};

static void measure_from(const struct graph *graph, int start, int *distances, int *queue)
{
    for (int node = 0; node < graph->node_count; node++)
        distances[node] = FARTHEST;
    distances[start] = 0;
    queue[0] = start;
    for (int done = 0, count = 1; done < count; done++) {
        int node = queue[done];
        for (int i = 0; i < in_degree(graph, node) + out_degree(graph, node); i++) {
            int other = nth_neighbour(graph, node, i);
            if (distances[node] + 1 < distances[other]) {
                distances[other] = distances[node] + 1;
                queue[count++] = other;
            }
        }
    }
}

/* In a random order. */
static struct pair *all_pairs(const struct graph *graph, uint64_t *seed)
{
    int nodes = graph->node_count, count = 0;
    int *distances = NEW(int, nodes), *queue = NEW(int, nodes);
    struct pair *pairs = NEW(struct pair, nodes * (nodes - 1) / 2);
    for (int a = 0; a < nodes; a++) {
        measure_from(graph, a, distances, queue);
        for (int b = 0; b < a; b++, count++) {
            int place = layout_random(seed, count + 1);
            pairs[count] = pairs[place];
            pairs[place] = (struct pair){a, b, distances[b]};
        }
    }
    free(distances);
    free(queue);
    return pairs;
}

static void relax(struct sketch_point *positions, struct pair pair, double step)
{
    struct sketch_point *a = &positions[pair.a], *b = &positions[pair.b];
    double dx = a->x - b->x, dy = a->y - b->y, length = sqrt(dx * dx + dy * dy) + 1e-9;
    double strength = MIN(step / (pair.distance * pair.distance), 1);
    double share = strength * (length - pair.distance) / (2 * length);
    *a = (struct sketch_point){a->x - share * dx, a->y - share * dy};
    *b = (struct sketch_point){b->x + share * dx, b->y + share * dy};
}

static void pull_down(const struct graph *graph, bool is_centred, struct sketch_point *positions)
{
    for (const struct edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        bool is_central = is_centred && (edge->source == 0 || edge->target == 0);
        double lack = MAX(1 - positions[edge->target].y + positions[edge->source].y, 0);
        double shift = lack * (is_central ? 0.5 : DOWNWARD_PULL);
        positions[edge->source].y -= shift;
        positions[edge->target].y += shift;
    }
}

void sketch_graph(const struct graph *graph, bool is_centred, uint64_t *seed,
                  struct sketch_point *positions)
{
    int nodes = graph->node_count;
    struct pair *pairs = all_pairs(graph, seed);
    for (int node = 0; node < nodes; node++) {
        positions[node].x = layout_random(seed, 1000) / 1000.0;
        positions[node].y = layout_random(seed, 1000) / 1000.0;
    }
    double step = FARTHEST * FARTHEST, shrinking = pow(LAST_STEP / step, 1.0 / (ROUNDS - 1));
    for (int round = 0; round < ROUNDS; round++) {
        pull_down(graph, is_centred, positions);
        for (int i = 0; i < nodes * (nodes - 1) / 2; i++)
            relax(positions, pairs[i], step);
        step *= shrinking;
    }
    free(pairs);
}
