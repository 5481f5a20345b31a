/* Reads a folder, or several files, of one sample each. */
#ifndef BINSTEP_DATA_TABLES_FILES_H
#define BINSTEP_DATA_TABLES_FILES_H

#include "data/tables/store.h"

/* May revise the plan. */
bool files_read(struct store *store);

#endif
