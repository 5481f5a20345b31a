/* Finds the columns that name the rows of a table. */
#ifndef BINSTEP_DATA_TABLES_KEYS_H
#define BINSTEP_DATA_TABLES_KEYS_H

#include "data/tables/layout.h"

bool layout_choose_keys(struct table_layout *layout, const struct table_parse *parse);
/* Sets first_key and last_key, after a change of roles. */
void layout_span_keys(struct table_layout *layout);
/* With samples in rows: leaves one key, the column that names them, or none. */
void layout_choose_sample_names(struct table_layout *layout, const struct table_parse *parse);

#endif
