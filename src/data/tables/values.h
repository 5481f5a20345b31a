/* Finds the columns that may hold values. */
#ifndef BINSTEP_DATA_TABLES_VALUES_H
#define BINSTEP_DATA_TABLES_VALUES_H

#include "data/tables/layout.h"

/* Takes every column of numbers that is not a known annotation. */
void layout_take_numbers(struct layout *layout, const struct survey *survey);
/* As the names of two samples often do: "s1" and "s12". */
bool differ_only_in_digits(const char *a, const char *b);

#endif
