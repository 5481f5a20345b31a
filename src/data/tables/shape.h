/* Decides which way a table lies: wide, transposed or long. */
#ifndef BINSTEP_DATA_TABLES_SHAPE_H
#define BINSTEP_DATA_TABLES_SHAPE_H

#include "data/tables/layout.h"

/* Once the keys are known. */
bool layout_choose_shape(struct layout *layout, const struct survey *survey);
/* Fails, asking which way the table lies. */
bool layout_is_ambiguous(const struct layout *layout, const struct survey *survey);

#endif
