/* Places things along a line, as close together as their least gaps allow. A layered drawing asks
 * this twice: for the layers of its nodes, and for their x (Gansner and others, 1993). */
#ifndef BINSTEP_DRAW_PICTURE_SPACING_H
#define BINSTEP_DRAW_PICTURE_SPACING_H

#include "base/progress.h"

/* place[high] - place[low] is at least `least`, and each unit of it costs `weight`. */
struct gap {
    int low, high;
    long least, weight;
};

/* Zero-initialize, and set the count of things. The gaps must form no cycle. */
struct spacing {
    int count;
    struct gap *gaps;
    int gap_count, gap_capacity;
};

void spacing_add(struct spacing *spacing, struct gap gap);
/* Makes it cost `weight` for each unit that place[b] - place[a] is off `wanted`. */
void spacing_attract(struct spacing *spacing, int a, int b, long wanted, long weight);
/* The places of least cost, which the caller frees, or NULL if cancelled. Frees the gaps. */
long *spacing_solve(struct spacing *spacing, struct progress *progress, double fraction);

#endif
