/* Where each cell of a single-cell table lies among the others: its principal components. */
#ifndef BINSTEP_DATA_COMPONENTS_H
#define BINSTEP_DATA_COMPONENTS_H

#include "base/progress.h"

#define COMPONENTS 20

/* A table's positive values, in any order. Zero-initialize. */
struct sparse_table {
    struct sparse_value {
        int gene, sample;
        float value;
    } * values;
    int count, capacity;
};

/* COMPONENTS numbers for each sample in turn, which the caller frees; NULL if cancelled. Distances
 * between them are those in the space of the first components. Overwrites the table. */
float *principal_components(struct sparse_table *table, int samples, struct progress *progress);

#endif
