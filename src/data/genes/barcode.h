/* Finds the samples that a name in another file means, TCGA's barcodes among them. */
#ifndef BINSTEP_DATA_GENES_BARCODE_H
#define BINSTEP_DATA_GENES_BARCODE_H

#include "base/index.h"
#include "base/text.h"

struct sample_finder {
    struct index exact, loose, patients;
    int *types; /* by sample, of those that have a barcode */
    int *found; /* positions among the samples, from the last search */
    int count, capacity;
};

void sample_finder_init(struct sample_finder *finder, const struct strings *samples);
void sample_finder_free(struct sample_finder *finder);

/* Fills `found` and returns `count`. A TCGA barcode finds that patient's samples of its type, such
 * as the primary tumour; where a side has no type, any tumour. Any other name finds the sample so
 * named, or else the one that differs in case or punctuation alone, as after R has read it. */
int sample_finder_find(struct sample_finder *finder, const char *name);
/* Would it find any? This leaves `found` as it is. */
bool sample_finder_knows(const struct sample_finder *finder, const char *name);

#endif
