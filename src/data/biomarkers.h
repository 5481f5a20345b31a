/* Which node a clinical table's status column is about. */
#ifndef BINSTEP_DATA_BIOMARKERS_H
#define BINSTEP_DATA_BIOMARKERS_H

#include "data/clinical.h"
#include "data/expression.h"

/* By node: its status column, or NULL. A heading must be a node's name, or a gene's or protein's
 * with only such words as IHC and status beside it. The pairs in `settled`, which may be NULL, are
 * left out. `remarks` gets the pairs, and the status columns that found no node. NULL without the
 * lexicon. The caller frees the result. */
const struct clinical_column **pair_biomarkers(const struct clinical *clinical, const char *path,
                                               const struct model *model,
                                               const struct gene_map *map,
                                               const struct match *matches,
                                               const struct clinical_column *const *settled,
                                               struct strings *remarks, struct error *error);

#endif
