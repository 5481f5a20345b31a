/* Boxes in rows, while they are being placed. Here a box's y is its row. */
#ifndef BINSTEP_DRAW_ROWS_H
#define BINSTEP_DRAW_ROWS_H

#include "base/memory.h"
#include "draw/box.h"
#include "draw/sketch.h"

#define NOBODY (-1)
#define LEAST_GAP 3        /* between the boxes of a row */
#define WIDEST_PLACING 400 /* with the next, keeps products of coordinates within a short */
#define MOST_ROWS 32

struct placing {
    int width, height;
    int rows, pitch; /* they are closer than `pitch` if the height requires it */
    int gap;         /* wanted between the boxes of a row */
    bool is_centred; /* node 0 is in the middle, with its regulators above and its targets below */
    const struct sketch_point *positions; /* by node, or NULL: a picture to start from */
    unsigned seed;                        /* each gives another good picture */
    int moves; /* to try; the time is about this times the number of edges */
};

/* A first placement, after the positions or a sketch. False if the boxes do not fit. */
bool rows_fill(const struct graph *graph, const struct placing *placing, uint64_t *seed,
               struct label_box *boxes);

static inline int gap_between(struct label_box a, struct label_box b)
{
    return MAX(a.x - b.x - b.width, b.x - a.x - a.width);
}

/* Another of the first `count` nodes that is too near to `box`, or NOBODY. */
static inline int rows_obstacle(const struct label_box *boxes, int count, int node,
                                struct label_box box)
{
    for (int other = 0; other < count; other++)
        if (boxes[other].y == box.y && other != node && gap_between(box, boxes[other]) < LEAST_GAP)
            return other;
    return NOBODY;
}

/* The box with its middle as near to `x` as the margins allow. */
static inline struct label_box rows_box_at(const struct placing *placing, struct label_box box,
                                           int x, int row)
{
    box.x = CLAMP(x - box.solid / 2, 1, placing->width - 1 - box.width);
    box.y = CLAMP(row, 0, placing->rows - 1);
    return box;
}

#endif
