/* Tells a table's header from its titles, label rows and data. */
#ifndef BINSTEP_DATA_TABLES_HEADER_H
#define BINSTEP_DATA_TABLES_HEADER_H

#include "data/tables/layout.h"

/* Finds the header and the first row of data, and names and describes the columns. */
bool layout_find_header(struct table_layout *layout, const struct table_parse *parse);

#endif
