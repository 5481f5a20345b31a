/* Finds the columns that may hold values. */
#ifndef BINSTEP_DATA_TABLES_VALUES_H
#define BINSTEP_DATA_TABLES_VALUES_H

#include "data/tables/layout.h"

/* Takes every column of numbers that is not a known annotation. */
void layout_take_numbers(struct table_layout *layout, const struct table_parse *parse);
/* As the names of two samples often do: "s1" and "s12". */
bool differ_only_in_digits(const char *a, const char *b);

/* Among the columns of values, those with any of a set of enum hint. */
int layout_count_hinted(const struct table_layout *layout, unsigned hints);
/* What these two leave out is reported, if it holds numbers. */
void layout_leave_out_hinted(struct table_layout *layout, unsigned hints);
void column_leave_out(struct column *column);

#endif
