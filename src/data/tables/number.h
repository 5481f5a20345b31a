/* Numbers as people and spreadsheets write them, in any locale. */
#ifndef BINSTEP_DATA_TABLES_NUMBER_H
#define BINSTEP_DATA_TABLES_NUMBER_H

#include "model/graph.h"

enum cell_kind { CELL_TEXT, CELL_MISSING, CELL_NUMBER };

/* A cell under both conventions: "1,5" has only a comma reading, and "1,234" two that differ. */
struct parsed_cell {
    enum cell_kind kind;
    double with_point, with_comma; /* NAN where that convention cannot read it */
};

struct parsed_cell number_read(const char *cell);
/* For judging a column before the mark is known: with a point if possible. NAN for no number. */
double number_guess(const char *cell);
/* ON for 1, true, on or yes; OFF for their opposites; else NA. */
value_t value_in_cell(const char *cell);
/* As a spreadsheet shows one: 9-Sep, Sep-09, 2024-09-09 or 9/9/2024. */
bool looks_like_date(const char *cell);

#endif
