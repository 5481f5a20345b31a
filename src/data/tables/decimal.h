/* Settles whether a table writes its decimals with a point or a comma. A cell such as "1,234"
 * cannot tell, so some other cell has to. */
#ifndef BINSTEP_DATA_TABLES_DECIMAL_H
#define BINSTEP_DATA_TABLES_DECIMAL_H

#include "data/tables/layout.h"

struct decimals {
    enum decimal mark; /* DECIMAL_AUTO while unknown */
    /* The first cell that both conventions read, but differently. */
    long doubt_line;
    char doubt[32];
    bool doubt_is_grouped; /* it was read as thousands */
    bool has_whole_numbers;
    bool assumed_wrongly; /* the comma showed too late, so the file must be read again */
};

/* Looks for the mark in the preview, unless an option gives it. */
void decimals_init(struct decimals *decimals, const struct table_layout *layout,
                   const struct table_parse *parse);

/* Reads a value; NAN is a missing one. While the mark is unknown, the point is assumed. */
bool decimals_read(struct decimals *decimals, const struct table_parse *parse, const char *cell,
                   long line, int column, double *value);

/* At the end of the file. Fails if the mark matters and is still unknown. */
bool decimals_finish(const struct decimals *decimals, const struct table_layout *layout,
                     const struct table_parse *parse);

#endif
