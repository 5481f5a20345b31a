/* Gives each column of a table its role, and says what was taken and what was left out. */
#ifndef BINSTEP_DATA_TABLES_ROLES_H
#define BINSTEP_DATA_TABLES_ROLES_H

#include "data/tables/layout.h"

/* Once the header is known. */
bool layout_assign_roles(struct table_layout *layout, const struct table_parse *parse);

#endif
