/* Reads a folder, or several files, of one sample each. */
#ifndef BINSTEP_DATA_TABLES_SAMPLE_FILES_H
#define BINSTEP_DATA_TABLES_SAMPLE_FILES_H

#include "data/tables/store.h"

/* May revise the plan. */
bool sample_files_read(struct store *store);

#endif
