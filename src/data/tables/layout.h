/* Where a table keeps its header, keys and values: guessed from a preview, unless options say. */
#ifndef BINSTEP_DATA_TABLES_LAYOUT_H
#define BINSTEP_DATA_TABLES_LAYOUT_H

#include "data/genes/matcher.h"
#include "data/tables/heading.h"
#include "data/tables/preview.h"

enum column_role { COLUMN_IGNORED, COLUMN_KEY, COLUMN_VALUE };

struct column {
    enum column_role role;
    char *name; /* its heading, or "" */
    enum heading kind;
    int numbers, texts; /* among the previewed data */
    bool entrez;        /* as a key: its numbers are Entrez ids */
};

struct layout {
    char separator;
    struct column *columns;
    int width;     /* a data row has at most this many filled cells */
    int required;  /* and at least this many cells */
    int first_row; /* of the preview: where the data start */
    long header_line;
    int first_key, last_key;
    bool samples_in_rows;
    bool entrez_header; /* with samples in rows: numeric headings are Entrez ids */
    int header_hits;    /* headings that match a node */
};

/* What the guessing works with. */
struct survey {
    const char *path;
    const struct table_options *options;
    struct preview *preview;
    struct matcher *matcher;
    struct expression *expression; /* receives guesses and warnings */
    bool is_workbook;
    int gct_annotations; /* the columns after the first that a GCT 1.3 file declares */
    struct error *error;
};

#define survey_failure(survey, line, ...)                                                          \
    failure_at((survey)->error, (survey)->path, line, __VA_ARGS__)

/* Finds the header and the first row of data, and names the columns. */
bool layout_find_header(struct layout *layout, const struct survey *survey);
/* Then decides the orientation and each column's role. */
bool layout_assign_roles(struct layout *layout, const struct survey *survey);
/* Fails, asking which way the table lies. */
bool layout_is_ambiguous(const struct layout *layout, const struct survey *survey);
void layout_free(struct layout *layout);

#endif
