/* The header of a gene table, as HGNC, NCBI, BioMart, UniProt and the array makers write it. */
#ifndef BINSTEP_DATA_GENES_GENE_COLUMNS_H
#define BINSTEP_DATA_GENES_GENE_COLUMNS_H

#include "base/cells.h"
#include "base/heading.h"

/* What each column holds, which the caller frees; NULL if no column has symbols. */
enum heading *gene_columns_read(const struct cells *header, int *symbol_column);

#endif
