/* The outcome of a differential test, as from DESeq2, edgeR, limma, Seurat or Cuffdiff. */
#ifndef BINSTEP_DATA_TABLES_DIFFERENTIAL_H
#define BINSTEP_DATA_TABLES_DIFFERENTIAL_H

#include "data/tables/layout.h"

/* Leaves out a test's columns. Fails unless samples stand beside them. */
bool layout_sift_statistics(struct layout *layout, const struct survey *survey);

#endif
