/* A table with a row for each gene and a column for each sample. */
#ifndef BINSTEP_DATA_TABLES_WIDE_H
#define BINSTEP_DATA_TABLES_WIDE_H

#include "data/tables/rows.h"

/* Adds the header's samples. One of several files adds none: it fills the store's last. */
bool wide_start(struct table *table);
bool wide_take_row(struct table *table);

#endif
