#include "draw/placement.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/memory.h"

#define BATCH 8

struct segment {
    int from_x, from_y, to_x, to_y;
};

/* Counting is most of a layout's time, so it is laid out for the compiler to vectorize. */
struct segment_batch {
    short from_x[BATCH], from_y[BATCH], to_x[BATCH], to_y[BATCH];
};

static inline void segments_set(struct segment_batch *batches, int index, struct segment segment)
{
    struct segment_batch *batch = &batches[index / BATCH];
    batch->from_x[index % BATCH] = (short)segment.from_x;
    batch->from_y[index % BATCH] = (short)segment.from_y;
    batch->to_x[index % BATCH] = (short)segment.to_x;
    batch->to_y[index % BATCH] = (short)segment.to_y;
}

/* Segments that only touch do not cross, and one that was never set crosses nothing. */
static inline int segments_crossed(const struct segment_batch *batches, int batch_count,
                                   struct segment line)
{
    short x = (short)line.from_x, y = (short)line.from_y, counts[BATCH] = {0};
    short dx = (short)(line.to_x - x), dy = (short)(line.to_y - y);
    for (const struct segment_batch *batch = batches; batch < batches + batch_count; batch++)
        for (int i = 0; i < BATCH; i++) {
            short cx = (short)(batch->from_x[i] - x), cy = (short)(batch->from_y[i] - y);
            short ex = (short)(batch->to_x[i] - x), ey = (short)(batch->to_y[i] - y);
            short side_c = (short)(dx * cy - dy * cx), side_e = (short)(dx * ey - dy * ex);
            short side_a = (short)(cx * ey - cy * ex), side_b = (short)(side_a + side_c - side_e);
            bool straddles = ((side_c < 0) & (side_e > 0)) | ((side_c > 0) & (side_e < 0));
            bool is_straddled = ((side_a < 0) & (side_b > 0)) | ((side_a > 0) & (side_b < 0));
            counts[i] = (short)(counts[i] + (straddles & is_straddled));
        }
    short total = 0;
    for (int i = 0; i < BATCH; i++)
        total = (short)(total + counts[i]);
    return total;
}

/* In columns of line. */
enum {
    CROSSING_COST = 32,
    BEND_COST = 4,
    UPWARD_COST = 4,
    SIDEWAYS_COST = 2,
    PASSING_COST = 60,  /* of a level edge so long that a box may stand in its way */
    CENTRE_WEIGHT = 25, /* of the direction of the centre's edges */
    CROWDING_COST = 1,
    STRETCH = 40, /* the length at which an edge costs double */
};

#define FEW_EDGES 24
#define FIRST_HEAT 18.0
#define LAST_HEAT 1.5

/* Until the end, a box's y is its row. The segments are the edges, and then the boxes. */
struct annealing {
    const struct graph *graph;
    const struct placing *placing;
    struct label_box *boxes;
    uint64_t random;
    struct segment_batch *segments;
    int batch_count;
    int upward_weight;
    int *out_segments; /* by place in `graph->out` */
};

static int obstacle(const struct annealing *state, int node, struct label_box box)
{
    return rows_obstacle(state->boxes, state->graph->node_count, node, box);
}

static struct label_box box_at(const struct annealing *state, int node, int x, int row)
{
    return rows_box_at(state->placing, state->boxes[node], x, row);
}

static struct segment edge_segment(const struct annealing *state, const struct edge *edge)
{
    struct label_box from = state->boxes[edge->source], to = state->boxes[edge->target];
    return (struct segment){box_middle(from), from.y, box_middle(to), to.y};
}

static struct segment box_segment(struct label_box box)
{
    return (struct segment){box.x, box.y, box.x + box.width, box.y};
}

static void update_segments(struct annealing *state, int node)
{
    const struct graph *graph = state->graph;
    if (node == NOBODY)
        return;
    for (int i = graph->first_in[node]; i < graph->first_in[node + 1]; i++)
        segments_set(state->segments, i, edge_segment(state, &graph->edges[i]));
    for (int i = graph->first_out[node]; i < graph->first_out[node + 1]; i++)
        segments_set(state->segments, state->out_segments[i], edge_segment(state, &graph->out[i]));
    segments_set(state->segments, graph->edge_count + node, box_segment(state->boxes[node]));
}

static int edge_cost(const struct annealing *state, const struct edge *edge)
{
    const struct placing *placing = state->placing;
    struct label_box from = state->boxes[edge->source], to = state->boxes[edge->target];
    bool is_central = placing->is_centred && (edge->source == 0 || edge->target == 0);
    bool has_side = is_central && !graph_edge(state->graph, edge->target, edge->source);
    int weight = has_side ? CENTRE_WEIGHT : 1;
    if (edge->source == edge->target)
        return 0;
    if (from.y == to.y) {
        int gap = gap_between(from, to);
        return gap + gap * gap / STRETCH + weight * SIDEWAYS_COST +
               (gap > placing->gap + 8 ? PASSING_COST : 0);
    }
    int offset = abs(box_middle(from) - box_middle(to));
    int across = MAX(offset - (from.solid + to.solid) / 2 + 4, 0);
    int length = across + 2 * abs(to.y - from.y) * placing->pitch;
    return length + length * length / STRETCH + offset / 4 + (across ? BEND_COST : 0) +
           (to.y < from.y ? MAX(weight, state->upward_weight) * UPWARD_COST : 0);
}

/* The more edges two boxes have, the harder those pull them together, and the more room they need.
 */
static int crowding_cost(const struct annealing *state, int a, int b)
{
    const struct graph *graph = state->graph;
    int lack = state->placing->gap - gap_between(state->boxes[a], state->boxes[b]);
    int edges =
        in_degree(graph, a) + out_degree(graph, a) + in_degree(graph, b) + out_degree(graph, b);
    return MAX(lack, 0) * (CROWDING_COST + edges / 2);
}

static int length_cost(const struct annealing *state, int node)
{
    int cost = 0;
    if (node == NOBODY)
        return cost;
    FOR_REGULATORS (edge, state->graph, node)
        cost += edge_cost(state, edge);
    FOR_TARGETS (edge, state->graph, node)
        cost += edge_cost(state, edge);
    for (int other = 0; other < state->graph->node_count; other++)
        if (state->boxes[other].y == state->boxes[node].y && other != node)
            cost += crowding_cost(state, node, other);
    return cost;
}

static int crossing_cost(const struct annealing *state, int node)
{
    if (node == NOBODY)
        return 0;
    const struct segment_batch *all = state->segments;
    int count = segments_crossed(all, state->batch_count, box_segment(state->boxes[node]));
    FOR_REGULATORS (edge, state->graph, node)
        count += segments_crossed(all, state->batch_count, edge_segment(state, edge));
    FOR_TARGETS (edge, state->graph, node)
        count += segments_crossed(all, state->batch_count, edge_segment(state, edge));
    return CROSSING_COST * count;
}

/* A nudge, a place next to a neighbour, or any place. */
static struct label_box propose(struct annealing *state, int node)
{
    const struct graph *graph = state->graph;
    int kind = layout_random(&state->random, 8), in = in_degree(graph, node),
        out = out_degree(graph, node);
    struct label_box near = state->boxes[node];
    int row = layout_random(&state->random, 3) - 1, shift = layout_random(&state->random, 13) - 6;
    if (kind < 2)
        return box_at(state, node, box_middle(near) + shift, near.y);
    if (kind == 2 || in + out == 0) {
        int x = layout_random(&state->random, state->placing->width);
        return box_at(state, node, x, layout_random(&state->random, state->placing->rows));
    }
    near = state->boxes[nth_neighbour(graph, node, layout_random(&state->random, in + out))];
    return box_at(state, node, box_middle(near) + shift * (kind == 3 ? 1 : 4), near.y + row);
}

/* Puts one or two nodes in the `boxes` given, and leaves their old ones there. */
static void exchange(struct annealing *state, const int nodes[2], struct label_box boxes[2])
{
    for (int i = 0; i < 2 && nodes[i] != NOBODY; i++)
        SWAP(struct label_box, state->boxes[nodes[i]], boxes[i]);
}

/* Shifts a node off any that it overlaps. False if it then overlaps another. */
static bool slide_clear(struct annealing *state, int node)
{
    struct label_box *box = &state->boxes[node];
    int other = obstacle(state, node, *box);
    if (other == NOBODY)
        return true;
    struct label_box fixed = state->boxes[other];
    int gap = LEAST_GAP + layout_random(&state->random, state->placing->gap - LEAST_GAP + 1);
    int x = box->x < fixed.x ? fixed.x - gap - box->width : fixed.x + fixed.width + gap;
    *box = box_at(state, node, x + box->solid / 2, box->y);
    return obstacle(state, node, *box) == NOBODY;
}

/* Moves a node, perhaps in exchange for any that is there, unless that costs more than `allowance`.
 */
static void try_move(struct annealing *state, int node, int allowance)
{
    struct label_box home = state->boxes[node], boxes[2] = {propose(state, node)};
    int other = obstacle(state, node, boxes[0]);
    if ((other == 0 && state->placing->is_centred) || layout_random(&state->random, 4) == 0)
        other = NOBODY;
    const int nodes[2] = {node, other};
    if (other != NOBODY) {
        boxes[0] = box_at(state, node, box_middle(state->boxes[other]), boxes[0].y);
        boxes[1] = box_at(state, other, box_middle(home), home.y);
    }
    exchange(state, nodes, boxes);
    bool fits = slide_clear(state, node) && (other == NOBODY || slide_clear(state, other));
    int change = fits ? length_cost(state, node) + length_cost(state, other) : 0;
    exchange(state, nodes, boxes);
    if (!fits)
        return;
    change -= length_cost(state, node) + length_cost(state, other);
    change -= crossing_cost(state, node) + crossing_cost(state, other);
    if (change > allowance) /* Even with no crossing at all. */
        return;
    for (int turn = 0; turn < 2; turn++) { /* The second undoes the first. */
        exchange(state, nodes, boxes);
        update_segments(state, node);
        update_segments(state, other);
        if (turn == 0 &&
            change + crossing_cost(state, node) + crossing_cost(state, other) <= allowance)
            return;
    }
}

/* Simulated annealing. */
static void anneal(struct annealing *state)
{
    const struct placing *placing = state->placing;
    int fixed = placing->is_centred, movable = state->graph->node_count - fixed;
    double heat = FIRST_HEAT;
    double cooling = pow(LAST_HEAT / heat, 1.0 / MAX(placing->moves, 1));
    for (int move = 0; movable > 0 && move < placing->moves; move++) {
        int allowance = (int)(-heat * log((layout_random(&state->random, 10000) + 1) / 10000.0));
        try_move(state, fixed + layout_random(&state->random, movable), allowance);
        heat *= cooling;
    }
}

/* Turns rows into lines of the pane, and centres the picture. */
static void finish(const struct placing *placing, struct label_box *boxes, int count)
{
    int left = placing->width, right = 0, top = placing->rows, bottom = 0;
    for (const struct label_box *box = boxes; box < boxes + count; box++) {
        left = MIN(left, box->x);
        right = MAX(right, box->x + box->width);
        top = MIN(top, box->y);
        bottom = MAX(bottom, box->y);
    }
    int shift = (placing->width - right - left) / 2;
    if (placing->is_centred) {
        shift = top = 0;
        bottom = placing->rows - 1;
    }
    int span = MIN((bottom - top) * placing->pitch, placing->height - 1);
    for (struct label_box *box = boxes; box < boxes + count; box++) {
        box->x += shift;
        box->y = (placing->height - 1 - span) / 2 + (box->y - top) * span / MAX(bottom - top, 1);
    }
}

bool place_boxes(const struct graph *graph, const struct placing *placing, struct label_box *boxes)
{
    struct annealing state = {graph, placing, boxes, .random = placing->seed};
    if (!rows_fill(graph, placing, &state.random, boxes))
        return false;
    /* A graph of few edges can afford to have none point up. */
    state.upward_weight = CLAMP(FEW_EDGES / MAX(graph->edge_count, 1) * 3 - 2, 1, CENTRE_WEIGHT);
    state.batch_count = (graph->edge_count + graph->node_count + BATCH - 1) / BATCH;
    state.segments = NEW(struct segment_batch, state.batch_count);
    state.out_segments = NEW(int, graph->edge_count);
    for (int i = 0; i < graph->edge_count; i++)
        state.out_segments[i] =
            (int)(graph_edge(graph, graph->out[i].source, graph->out[i].target) - graph->edges);
    for (int node = 0; node < graph->node_count; node++)
        update_segments(&state, node);
    anneal(&state);
    finish(placing, boxes, graph->node_count);
    free(state.segments);
    free(state.out_segments);
    return true;
}
