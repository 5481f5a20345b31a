/* Decides which way a table lies: wide, transposed or long. */
#ifndef BINSTEP_DATA_TABLES_SHAPE_H
#define BINSTEP_DATA_TABLES_SHAPE_H

#include "data/tables/layout.h"

/* Once the keys are known. */
bool layout_choose_shape(struct table_layout *layout, const struct table_parse *parse);
/* Fails, asking which way the table lies. */
bool layout_is_ambiguous(const struct table_layout *layout, const struct table_parse *parse);

#endif
