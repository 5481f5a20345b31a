#include "draw/placement.h"

#include <math.h>
#include <stddef.h>
#include <stdint.h>

#include "base/memory.h"

#define MOVES_PER_NODE 400
#define CLASH_COST 1.5
#define BATCH 8
#define UPWARD_COST 0.6
#define SIDEWAYS_COST 0.25
#define EMPTY (-1)

struct point {
    int x, y;
};

/* The ends of some edges, as columns and rows. */
struct batch {
    short from_x[BATCH], from_y[BATCH], to_x[BATCH], to_y[BATCH], used[BATCH];
};

struct annealing {
    const struct graph *graph;
    struct point *at; /* by node: its column and row */
    int *occupants;   /* by slot */
    uint64_t random;
    struct batch *batches;
    int batch_count;
};

static int random_below(struct annealing *state, int bound)
{
    state->random = state->random * 6364136223846793005U + 1442695040888963407U;
    return (int)((state->random >> 33) % (uint64_t)bound);
}

/* Two for each edge that the one from `a` to `b` crosses, one for each whose target it covers. The
 * loop is most of the layout's time, so it has no branches and a length that the compiler can
 * vectorize. */
static int count_clashes(const struct annealing *state, struct point a, struct point b)
{
    short dx = (short)(b.x - a.x), dy = (short)(b.y - a.y), clashes = 0;
    for (const struct batch *batch = state->batches; batch < state->batches + state->batch_count;
         batch++)
        for (int i = 0; i < BATCH; i++) {
            short cx = (short)(batch->from_x[i] - a.x), cy = (short)(batch->from_y[i] - a.y);
            short ex = (short)(batch->to_x[i] - a.x), ey = (short)(batch->to_y[i] - a.y);
            short side_c = (short)(dx * cy - dy * cx), side_e = (short)(dx * ey - dy * ex);
            short side_a = (short)(cx * ey - cy * ex), side_b = (short)(side_a + side_c - side_e);
            bool crosses = ((short)(side_c * side_e) < 0) & ((short)(side_a * side_b) < 0);
            bool covers = (side_e == 0) & ((short)(ex * (ex - dx) + ey * (ey - dy)) < 0);
            clashes = (short)(clashes + batch->used[i] * (2 * crosses + covers));
        }
    return clashes;
}

static double edge_cost(const struct annealing *state, const struct edge *edge)
{
    struct point a = state->at[edge->source], b = state->at[edge->target];
    int down = b.y - a.y, length = abs(a.x - b.x) + abs(down);
    return length + 0.15 * length * length +
           (down < 0    ? UPWARD_COST
            : down == 0 ? SIDEWAYS_COST
                        : 0) +
           CLASH_COST * count_clashes(state, a, b);
}

static double node_cost(const struct annealing *state, int node)
{
    double cost = 0;
    if (node == EMPTY)
        return cost;
    FOR_REGULATORS (edge, state->graph, node)
        cost += edge_cost(state, edge);
    FOR_TARGETS (edge, state->graph, node)
        cost += edge_cost(state, edge);
    return cost;
}

static void put(struct annealing *state, int columns, int slot, int node)
{
    const struct graph *graph = state->graph;
    state->occupants[slot] = node;
    if (node == EMPTY)
        return;
    struct point at = state->at[node] = (struct point){slot % columns, slot / columns};
    for (int i = graph->first_in[node]; i < graph->first_in[node + 1]; i++) {
        state->batches[i / BATCH].to_x[i % BATCH] = (short)at.x;
        state->batches[i / BATCH].to_y[i % BATCH] = (short)at.y;
        state->batches[i / BATCH].used[i % BATCH] = 1;
    }
    FOR_TARGETS (edge, graph, node) {
        ptrdiff_t i = graph_edge(graph, node, edge->target) - graph->edges;
        state->batches[i / BATCH].from_x[i % BATCH] = (short)at.x;
        state->batches[i / BATCH].from_y[i % BATCH] = (short)at.y;
    }
}

static void exchange(struct annealing *state, int columns, int first, int second)
{
    int displaced = state->occupants[first];
    put(state, columns, first, state->occupants[second]);
    put(state, columns, second, displaced);
}

/* Simulated annealing. Nodes are drawn by name, so the file's order changes nothing. */
static void anneal(struct annealing *state, const struct grid *grid)
{
    const struct graph *graph = state->graph;
    int moves = MOVES_PER_NODE * graph->node_count;
    for (int move = 0; move < moves; move++) {
        double temperature = 3 * pow(0.05, (double)move / moves);
        int node = graph->order[random_below(state, graph->node_count)];
        int from = state->at[node].y * grid->columns + state->at[node].x;
        int to = random_below(state, grid->rows * grid->columns), other = state->occupants[to];
        double change = -node_cost(state, node) - node_cost(state, other);
        exchange(state, grid->columns, from, to);
        change += node_cost(state, node) + node_cost(state, other);
        if (random_below(state, 1000000) >= 1000000 * exp(-change / temperature))
            exchange(state, grid->columns, from, to);
    }
}

void place_in_layers(const struct graph *graph, const struct grid *grid, unsigned seed,
                     struct box *boxes)
{
    int slots = grid->rows * grid->columns;
    int batches = graph->edge_count / BATCH + 1;
    struct annealing state = {graph, NEW(struct point, graph->node_count), NEW(int, slots),
                              seed,  NEW(struct batch, batches),           batches};
    for (int slot = 0; slot < slots; slot++)
        put(&state, grid->columns, slot, slot < graph->node_count ? graph->order[slot] : EMPTY);
    anneal(&state, grid);

    struct point low = {grid->columns, grid->rows}, high = {0, 0};
    for (int node = 0; node < graph->node_count; node++) {
        low = (struct point){MIN(low.x, state.at[node].x), MIN(low.y, state.at[node].y)};
        high = (struct point){MAX(high.x, state.at[node].x), MAX(high.y, state.at[node].y)};
    }
    int left = (grid->width - (high.x - low.x) * grid->column_pitch) / 2;
    int top = (grid->height - 1 - (high.y - low.y) * grid->row_pitch) / 2;
    for (int node = 0; node < graph->node_count; node++) {
        boxes[node].x =
            left + (state.at[node].x - low.x) * grid->column_pitch - boxes[node].width / 2;
        boxes[node].y = top + (state.at[node].y - low.y) * grid->row_pitch;
    }
    free(state.batches);
    free(state.at);
    free(state.occupants);
}

/* Depth first against the edges, from the outputs: each node follows the regulators that lead
 * to it, so chains stay together and most edges point down the page. */
static int *regulators_first(const struct graph *graph)
{
    int nodes = graph->node_count, count = 0;
    int *order = NEW(int, nodes), *stack = NEW(int, nodes), *tried = NEW(int, nodes);
    bool *seen = NEW(bool, nodes);
    for (int i = 0; i < 2 * nodes; i++) {
        int root = graph->order[i % nodes], height = 0;
        if (seen[root] || (i < nodes && out_degree(graph, root) > 0))
            continue;
        for (seen[stack[height++] = root] = true; height > 0;) {
            int node = stack[height - 1];
            if (tried[node] == in_degree(graph, node)) {
                order[count++] = stack[--height];
                continue;
            }
            int regulator = graph->edges[graph->first_in[node] + tried[node]++].source;
            if (!seen[regulator])
                seen[stack[height++] = regulator] = true;
        }
    }
    free(stack);
    free(tried);
    free(seen);
    return order;
}

int place_in_lines(const struct graph *graph, int width, int gap, struct box *boxes)
{
    int *order = regulators_first(graph), row = 0;
    for (int first = 0, end; first < graph->node_count; first = end, row++) {
        int used = boxes[order[first]].width;
        for (end = first + 1; end < graph->node_count &&
                              used + boxes[order[end]].width + (end - first) * gap + 2 <= width;
             end++)
            used += boxes[order[end]].width;
        /* The spare columns go evenly between the boxes and at both ends. */
        int count = end - first, spare = width - 2 - used - (count - 1) * gap, x = 1;
        for (int i = 0; i < count; i++) {
            struct box *box = &boxes[order[first + i]];
            *box = (struct box){x + spare * (i + 1) / (count + 1), row, box->width};
            x += box->width + gap;
        }
    }
    free(order);
    return row;
}
