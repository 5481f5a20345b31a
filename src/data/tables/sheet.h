/* The records of a text file, or the rows of a workbook's sheet as lines with tabs. */
#ifndef BINSTEP_DATA_TABLES_SHEET_H
#define BINSTEP_DATA_TABLES_SHEET_H

#include "base/input.h"

struct sheet {
    const char *path;
    const char *wanted; /* a workbook's sheet by name or number; NULL for the first with cells */
    struct progress *progress;
    /* Gets each line in turn. To stop, it sets the error and returns false. */
    bool (*take)(void *context, struct line *line);
    void *context;

    /* Known before the first line. The caller frees the names. */
    bool is_workbook;
    struct strings names;
    int chosen;

    bool is_binary;       /* it failed for being of a format such as HDF5 */
    bool assumed_windows; /* known at the end; see input_assumed_windows() */
    bool
        formulas_are_zero; /* likewise: a program that wrote them may have left that for a result */
};

bool sheet_read(struct sheet *sheet, struct error *error);

#endif
