/* The last steps of a pass: settles the samples and the matches, and reports on them. */
#ifndef BINSTEP_DATA_TABLES_FINISH_H
#define BINSTEP_DATA_TABLES_FINISH_H

#include "data/tables/store.h"

/* Fails if no node matched, and may revise the plan. */
bool store_finish(struct store *store);

/* The sample with this name, else this number from 1; -1 with an error if there is none. */
int pick_sample(const struct expression *expression, const char *name, struct error *error);

#endif
