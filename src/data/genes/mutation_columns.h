/* Where a MAF, or a simple table of mutations, has what. */
#ifndef BINSTEP_DATA_GENES_MUTATION_COLUMNS_H
#define BINSTEP_DATA_GENES_MUTATION_COLUMNS_H

#include "base/cells.h"
#include "data/genes/barcode.h"

enum mutation_field {
    FIELD_GENE,
    FIELD_EFFECT, /* a class of variant, or 0 or 1 */
    FIELD_SAMPLE,
    FIELD_ENTREZ,
    FIELD_CHANGE, /* p.R213*, or any note */
    FIELD_STATUS, /* of the call: somatic, or found not to be there */
    FIELD_COUNT
};

struct mutation_columns {
    int at[FIELD_COUNT]; /* -1 where the file has none */
    bool lists_nodes;    /* the heading says so */
    bool says_whether;   /* the heading is such as "mutated", so that 1 is not a node's value */
};

/* Is this line the header? */
bool mutation_columns_from_header(struct mutation_columns *columns, const struct cells *cells);
/* Is it the first line of a table without one? That has a gene, its effect and perhaps a sample,
 * which comes before the gene unless `samples` knows the other name. */
bool mutation_columns_from_row(struct mutation_columns *columns, const struct cells *cells,
                               struct sample_finder *samples);

#endif
