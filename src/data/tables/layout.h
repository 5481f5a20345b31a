/* Where a table keeps its header, keys and values: guessed from a preview, unless options say. */
#ifndef BINSTEP_DATA_TABLES_LAYOUT_H
#define BINSTEP_DATA_TABLES_LAYOUT_H

#include "base/heading.h"
#include "data/genes/matcher.h"
#include "data/tables/preview.h"

#define MOST_SAMPLE_COLUMNS 4

enum column_role { COLUMN_IGNORED, COLUMN_KEY, COLUMN_VALUE, COLUMN_SAMPLE };

struct column {
    enum column_role role;
    char *name; /* its heading, or "" */
    enum heading kind;
    unsigned hints;
    bool entrez;   /* as a key: its numbers are Entrez ids */
    bool doubtful; /* it is ignored, though it could be a sample */

    /* Among the previewed data. The last two are counted only where there is text. */
    int numbers, texts, fractions, distinct, hits;
};

enum shape {
    SHAPE_WIDE,       /* a row for each gene */
    SHAPE_TRANSPOSED, /* a row for each sample */
    SHAPE_LONG        /* a row for each gene in each sample */
};

/* The columns of a long table whose cells together name a sample. */
struct sample_columns {
    int items[MOST_SAMPLE_COLUMNS];
    int count;
};

struct table_layout {
    char separator;
    enum shape shape;
    struct column *columns;
    int width;     /* a data row has at most this many filled cells */
    int required;  /* and at least this many cells */
    int first_row; /* of the preview: where the data start */
    long header_line;
    int first_key, last_key;    /* -1 for samples in rows that have no names */
    int last_value, last_label; /* the last columns of values, and of sample names */
    int antibody;               /* the column that names each row's antibody, or -1 */
    struct sample_columns sample_columns;
    bool is_differential; /* it was refused as the outcome of a test */
    bool entrez_header;   /* with samples in rows: numeric headings are Entrez ids */
    int header_hits;      /* headings that match a node */
};

/* What the guessing works with. */
struct table_parse {
    const char *path;
    const struct table_options *options;
    struct preview *preview;
    struct matcher *matcher;
    struct strings *guesses, *warnings;
    struct sample_columns sample_columns; /* as an earlier pass found them */
    bool is_one_sample;                   /* the file is one of several */
    bool is_workbook;
    int gct_annotations; /* the columns after the first that a GCT 1.3 file declares */
    struct error *error;
};

#define survey_failure(parse, line, ...)                                                           \
    failure_at((parse)->error, (parse)->path, line, __VA_ARGS__)

static inline bool is_numeric(const struct table_layout *layout, int column)
{
    return layout->columns[column].numbers > layout->columns[column].texts;
}

/* The previewed rows of data, and their cells. */
int layout_rows(const struct table_layout *layout, const struct table_parse *parse);
const char *layout_cell(const struct table_layout *layout, const struct table_parse *parse, int row,
                        int column);

/* Fills in what the preview shows of each column, from `first_row` on. */
void layout_count_kinds(struct table_layout *layout, const struct preview *preview);
void layout_describe_columns(struct table_layout *layout, const struct table_parse *parse);
/* Is `cell` the whole number after `before`? */
bool number_follows(const char *before, const char *cell);
/* Row numbers, unlike Entrez ids, go up in ones. */
bool layout_counts_rows(const struct table_layout *layout, const struct table_parse *parse,
                        int column);

int layout_count_role(const struct table_layout *layout, enum column_role role);
/* Appends the headings of the columns in a role, as "a, b and 4 more". */
void layout_list_role(const struct table_layout *layout, enum column_role role, struct text *out);
/* The column that an option names, or -1 with an error. */
int layout_find_column(const struct table_layout *layout, const struct table_parse *parse,
                       const char *option, const char *wanted);
void layout_free(struct table_layout *layout);

#endif
