/* Single cells. Most of a cell's genes go undetected by chance, so each cell borrows from those
 * that are most like it: smoothing over the k nearest neighbours, by principal components. */
#ifndef BINSTEP_DATA_POOLING_H
#define BINSTEP_DATA_POOLING_H

#include "data/expression.h"

#define USUAL_POOL 15

/* Does it look like a table of single cells? This needs the model's rows alone. */
bool is_sparse(const struct expression *expression);

/* Each cell, and then its nearest neighbours. */
struct pools {
    int size, cell_count;
    int *members; /* `size` for each cell */
};

/* The expression must have its components. False if cancelled. Free `members` either way. */
bool pools_find(struct pools *pools, const struct expression *expression, int size,
                struct progress *progress);
/* Replaces each cell's value by the mean of its pool's. A missing one stays missing. */
void pools_average(const struct pools *pools, double *values);

#endif
