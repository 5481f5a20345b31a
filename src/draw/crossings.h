/* Counts how often straight segments cross, which tells how hard a placement will be to wire. */
#ifndef BINSTEP_DRAW_CROSSINGS_H
#define BINSTEP_DRAW_CROSSINGS_H

#include <stdbool.h>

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

#endif
