/* The first lines of a table, kept so that its layout can be guessed before it is streamed. */
#ifndef BINSTEP_DATA_TABLES_PREVIEW_H
#define BINSTEP_DATA_TABLES_PREVIEW_H

#include "base/cells.h"
#include "base/input.h"
#include "data/tables/number.h"

struct preview_row {
    struct line line; /* a copy, left whole */
    char *scratch;    /* another, which `cells` cuts up */
    struct cells cells;
    enum cell_kind *kinds; /* by cell */
    int numbers;
};

/* Zero-initialize. Comments and blank lines are not among the rows. */
struct preview {
    struct preview_row *rows;
    int count, capacity;
    size_t bytes;
    struct preview_row comment; /* the last one before the rows, which may be a header */
    bool is_whole_file;
};

void preview_add(struct preview *preview, const struct line *line);
void preview_set_comment(struct preview *preview, const struct line *line);
bool preview_is_full(const struct preview *preview);
void preview_free(struct preview *preview);

/* Cuts every row into cells, and classifies those. */
void preview_split(struct preview *preview, char separator);
/* The separator under which the rows look most like a table of numbers. Leaves them split by it. */
char preview_choose_separator(struct preview *preview);
/* The commonest count of cells among the rows that hold a number; 0 if none does. */
int preview_usual_width(const struct preview *preview);

static inline enum cell_kind kind_at(const struct preview_row *row, int column)
{
    return column >= 0 && column < row->cells.count ? row->kinds[column] : CELL_MISSING;
}

#endif
