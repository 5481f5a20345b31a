/* Splitting a line into cells, as spreadsheets and R write them. */
#ifndef BINSTEP_BASE_CELLS_H
#define BINSTEP_BASE_CELLS_H

#include <stdbool.h>

/* Zero-initialize; can be used for line after line. The items point into the line. */
struct cells {
    char **items;
    int count, capacity;
};

/* Cuts the next cell off *rest in place, trimmed and without its quotes. *rest becomes NULL after
 * the last cell. A `separator` of ' ' means any run of spaces and tabs. */
char *cell_next(char **rest, char separator);
/* Cuts the whole line, but stops one cell past LIMIT_COLUMNS. */
void cells_split(struct cells *cells, char *line, char separator);
/* The count without the empty cells at the end. */
int cells_filled(const struct cells *cells);
/* The cell at `position`, or "" past the end. */
static inline const char *cell_at_or_empty(const struct cells *cells, int position)
{
    return position >= 0 && position < cells->count ? cells->items[position] : "";
}

void cells_free(struct cells *cells);

/* For short lists typed by hand: tab, else semicolon, else comma, else space. */
char likely_separator(const char *line);

#endif
