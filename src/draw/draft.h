/* What laying out a whole graph and a neighbourhood have in common. Each tries some drafts,
 * wires them, and keeps the best. Effort is counted and never timed, so that a picture is the same
 * however busy the machine is. */
#ifndef BINSTEP_DRAW_DRAFT_H
#define BINSTEP_DRAW_DRAFT_H

#include "draw/figure.h"
#include "draw/placement.h"

#define LEAST_PITCH 3

struct budget {
    int attempts, moves;
};

/* A figure for the pane, with no nodes yet. */
struct figure draft_blank(struct pane pane);
struct label_box draft_box(const struct scene *scene, struct pane pane, int node, int longest_name);

int draft_rows(const struct figure *figure, int pitch, bool is_centred);
/* The gap between the boxes if they filled most of every row. */
int draft_spare_gap(const struct figure *figure, int rows);
/* The roomiest rows that hold the boxes, made `tighter` by some steps. */
struct placing draft_plan(const struct figure *figure, bool is_centred, int tighter);
/* A small figure gets many attempts, and a large one a single, long one. */
struct budget draft_budget(const struct figure *figure, int effort, int moves_per_node);

bool draft_is_readable(int crossings, int edges);
/* Keeps the better of two figures of the same nodes, and frees the other's wiring. */
void draft_keep_better(struct figure *best, int *least, struct figure *trial, int strain);

#endif
