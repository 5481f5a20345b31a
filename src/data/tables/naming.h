/* Lines a header up with the data below it. */
#ifndef BINSTEP_DATA_TABLES_NAMING_H
#define BINSTEP_DATA_TABLES_NAMING_H

#include "data/tables/layout.h"

/* Gives each column its name and kind. `header` may be NULL. */
bool layout_name_columns(struct layout *layout, const struct survey *survey,
                         const struct preview_row *header);

#endif
