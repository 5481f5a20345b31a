/* Which cells of a workbook are dates: the format keeps them as numbers with a style. */
#ifndef BINSTEP_DATA_TABLES_STYLES_H
#define BINSTEP_DATA_TABLES_STYLES_H

#include "base/index.h"
#include "base/xml.h"

/* Zero-initialize. */
struct styles {
    struct index date_formats; /* the ids of the workbook's own formats that show a date */
    bool *is_date;             /* by a cell's style */
    int count, capacity;
    bool in_cell_styles;
    bool counts_from_1904;
};

/* Give it the start of each element of the styles' part. */
void styles_note(struct styles *styles, const struct xml_element *element);
bool styles_show_date(const struct styles *styles, const char *style);
/* Rewrites a count of days as 2024-05-01. Leaves any other text alone. */
void styles_write_date(const struct styles *styles, struct text *cell);
void styles_free(struct styles *styles);

#endif
