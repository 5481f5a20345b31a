/* Headings that join a measure to a sample, such as "LFQ intensity liver" or "liver_TPM".
 * Both functions return whether there are such, and then keep one measure's columns under the
 * names of their samples. */
#ifndef BINSTEP_DATA_TABLES_COMPOUND_H
#define BINSTEP_DATA_TABLES_COMPOUND_H

#include "data/tables/layout.h"

bool layout_choose_compound(struct layout *layout, const struct survey *survey);
bool layout_take_compound(struct layout *layout, const char *stated);

#endif
