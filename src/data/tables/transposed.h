/* A table with a row for each sample and a column for each gene. */
#ifndef BINSTEP_DATA_TABLES_TRANSPOSED_H
#define BINSTEP_DATA_TABLES_TRANSPOSED_H

#include "data/tables/rows.h"

/* Takes the genes from the header. */
bool transposed_start(struct table *table);
bool transposed_take_row(struct table *table);

#endif
