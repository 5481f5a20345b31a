/* A table with a row for each gene in each sample, in any order. */
#ifndef BINSTEP_DATA_TABLES_LONG_H
#define BINSTEP_DATA_TABLES_LONG_H

#include "base/bounds.h"
#include "data/tables/rows.h"

bool long_start(struct table *table);
bool long_take_row(struct table *table);

#endif
