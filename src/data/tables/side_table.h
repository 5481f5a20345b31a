/* The one reader of the files that come beside a table of expression: maps, pins, gene tables,
 * mutations, clinical records and activity scores. It holds the first lines, so that columns can be
 * told by their content, and then streams the rest. */
#ifndef BINSTEP_DATA_TABLES_SIDE_TABLE_H
#define BINSTEP_DATA_TABLES_SIDE_TABLE_H

#include "base/header_line.h"
#include "base/heading.h"

struct side_table {
    /* The caller sets these, and zeroes the rest. A function that fails sets the error. */
    const char *path;
    struct progress *progress; /* may be NULL */
    void *context;
    header_judge *judge;
    bool (*plan)(void *context); /* once the header is known */
    /* Each line below the header that is no comment. It may be changed in place. */
    bool (*take_row)(void *context, struct line *line);
    bool has_named_rows; /* see header_line_allow_row_names() */

    /* For those functions to read. */
    struct header_line header;
    char separator;     /* the header's, or else the first row's; plan() may change it */
    struct line *lines; /* the first ones, comments and all */
    int line_count, line_capacity;
    struct cells *rows; /* those of them that take_row() will get, split; only during plan() */
    int row_count;
    struct cells cells;   /* see side_table_split() */
    bool assumed_windows; /* known at the end */
};

/* Frees what it made, except the header and the cells: see side_table_free(). */
bool side_table_read(struct side_table *table, struct error *error);
void side_table_free(struct side_table *table);

/* Splits a row into `cells`, but no further than `width` of them. */
void side_table_split(struct side_table *table, struct line *line, int width);
/* Fails, for a row that has been split into too few. */
bool side_table_refuse_short(const struct side_table *table, const struct line *line,
                             struct error *error);
/* One of those cells, without a spreadsheet's guard; "" for a column of -1, or past the end. */
const char *side_table_cell(const struct side_table *table, int column);
/* Likewise, of the header. */
const char *side_table_heading(const struct side_table *table, int column);

typedef bool cell_test(void *context, const char *cell);
/* During plan(): how many of a column's first cells pass. */
int side_table_count(const struct side_table *table, int column, cell_test *test);
/* During plan(): the column whose cells pass most often, or -1. Content decides before headings,
 * but of the columns that pass at least half as often, one of `kinds` is preferred, and if no cell
 * passes it is taken alone. `taken`, which may be NULL, flags the columns to pass over. */
int side_table_column(const struct side_table *table, cell_test *test, const enum heading *kinds,
                      const bool *taken);
/* The most cells in the header or a first row, up to a limit. */
int side_table_width(const struct side_table *table);

#endif
