#include "draw/rows.h"

#include <limits.h>
#include <math.h>

#define SPREAD 1.5 /* the area that boxes start in, to that which they need */

struct filling {
    const struct graph *graph;
    const struct placing *placing;
    struct label_box *boxes;
    int placed;
};

/* Puts the next node in the free place nearest to a position from 0 to 1: right there, or against
 * another. */
static bool place_next(struct filling *state, struct sketch_point position)
{
    const struct placing *placing = state->placing;
    int node = state->placed, least = INT_MAX;
    struct label_box size = state->boxes[node], best = size;
    struct label_box wanted = rows_box_at(placing, size, (int)(position.x * placing->width),
                                          (int)lround(position.y * (placing->rows - 1)));
    for (int i = -placing->rows; i < 2 * node; i++) {
        int x = box_middle(wanted), row = i + placing->rows;
        if (i >= 0) {
            struct label_box other = state->boxes[i / 2];
            x = other.x + size.solid / 2 +
                (i % 2 ? other.width + LEAST_GAP : -size.width - LEAST_GAP);
            row = other.y;
        }
        struct label_box box = rows_box_at(placing, size, x, row);
        int distance = abs(box.x - wanted.x) + 2 * placing->pitch * abs(box.y - wanted.y);
        if (distance < least && rows_obstacle(state->boxes, node, node, box) == NOBODY) {
            least = distance;
            best = box;
        }
    }
    state->boxes[state->placed++] = best;
    return least < INT_MAX && size.width + 2 <= placing->width;
}

/* From the margin, boxes pack best. */
static bool pack(struct filling *state)
{
    bool ok = true;
    for (state->placed = 0; ok && state->placed < state->graph->node_count;) {
        bool is_centre = state->placed == 0 && state->placing->is_centred;
        ok = place_next(state, (struct sketch_point){is_centre ? 0.5 : 0, 0.5});
    }
    return ok;
}

/* How much of the others lies to the left of a node and above it, from 0 to 1. */
static struct sketch_point standing(const struct sketch_point *positions, int count, int node)
{
    struct sketch_point share = {0.5 / count, 0.5 / count};
    for (int other = 0; other < count; other++) {
        share.x += (positions[other].x < positions[node].x) / (double)count;
        share.y += (positions[other].y < positions[node].y) / (double)count;
    }
    return share;
}

/* Keeps the order of the positions across and down, and spreads them evenly over the room needed.
 */
static bool place_as_wished(struct filling *state, uint64_t *seed)
{
    const struct placing *placing = state->placing;
    int count = state->graph->node_count, needed = 0;
    struct sketch_point *sketched = NEW(struct sketch_point, count);
    const struct sketch_point *positions = placing->positions ? placing->positions : sketched;
    if (!placing->positions)
        sketch_graph(state->graph, placing->is_centred, seed, sketched);
    for (int node = 0; node < count; node++)
        needed += state->boxes[node].width + placing->gap;
    double scale = fmin(sqrt(SPREAD * needed / (placing->rows * placing->width)), 1);
    struct sketch_point middle =
        placing->is_centred ? standing(positions, count, 0) : (struct sketch_point){0.5, 0.5};
    bool ok = true;
    for (int node = 0; ok && node < count; node++) {
        struct sketch_point share = standing(positions, count, node);
        ok = place_next(state, (struct sketch_point){0.5 + scale * (share.x - middle.x),
                                                     0.5 + scale * (share.y - middle.y)});
    }
    free(sketched);
    return ok;
}

bool rows_fill(const struct graph *graph, const struct placing *placing, uint64_t *seed,
               struct label_box *boxes)
{
    struct filling state = {graph, placing, boxes, 0};
    return place_as_wished(&state, seed) || pack(&state);
}
