/* Chooses one measure, where a table gives several for each sample. */
#ifndef BINSTEP_DATA_TABLES_MEASURE_H
#define BINSTEP_DATA_TABLES_MEASURE_H

#include "data/tables/layout.h"

/* --measure names a column, or the words that some headings share, such as "iBAQ". */
bool layout_take_stated_measure(struct table_layout *layout, const struct table_parse *parse);
/* Fails for a long table in which several columns could be the values. */
bool layout_choose_measure(struct table_layout *layout, const struct table_parse *parse);

#endif
