/* Knows the tables and texts that are often mistaken for expression, and refuses them by name. */
#ifndef BINSTEP_DATA_TABLES_REFUSE_H
#define BINSTEP_DATA_TABLES_REFUSE_H

#include "data/tables/layout.h"

/* By a file's first line: VCF, Matrix Market, reads. */
bool check_first_line(const struct table_parse *parse, const struct line *line);
/* By the headings in a split preview: mutations, segments, qPCR cycles, clinical data. */
bool check_headings(const struct table_parse *parse);
/* Once the roles are known: values that fall as expression rises. */
bool check_cycle_thresholds(const struct table_layout *layout, const struct table_parse *parse);

#endif
