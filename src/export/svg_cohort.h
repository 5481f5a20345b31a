/* The samples asked for, as the cells of a heatmap. */
#ifndef BINSTEP_EXPORT_SVG_COHORT_H
#define BINSTEP_EXPORT_SVG_COHORT_H

#include "base/bounds.h"
#include "export/writer.h"

#define SURE 4 /* the highest confidence */

struct tile {
    value_t value;
    unsigned char provenance; /* an enum provenance */
    unsigned char confidence; /* from 1 to SURE */
};

/* Rows and samples are in the order shown. */
struct tiling {
    int rows, columns;
    int pooled;         /* the samples to a column; the last may have fewer */
    struct tile *tiles; /* row by row */
    int *nodes, *samples;
};

/* The least chance, of the value shown, that earns a confidence. */
double confidence_floor(int confidence);

/* The looks of a sample whose result is known. Leaves its trace in `solution`. The caller frees the
 * result. */
struct look *looks_of_result(const struct study *study, int sample, struct solution *solution);

/* Fails if cancelled. Free it either way. */
bool tiling_create(struct export *export, struct tiling *tiling);
void tiling_free(struct tiling *tiling);

#endif
