/* An expression table, reduced to the rows that a model's nodes need. */
#ifndef BINSTEP_DATA_EXPRESSION_H
#define BINSTEP_DATA_EXPRESSION_H

#include "base/progress.h"
#include "base/text.h"
#include "data/genes/gene_map.h"
#include "data/genes/match.h"
#include "model/model.h"

#define EVERY_SAMPLE (-1) /* in place of one sample's position */

enum separator {
    SEPARATOR_AUTO,
    SEPARATOR_TAB,
    SEPARATOR_COMMA,
    SEPARATOR_SEMICOLON,
    SEPARATOR_SPACE
};
enum decimal { DECIMAL_AUTO, DECIMAL_POINT, DECIMAL_COMMA };
enum orientation { SAMPLES_AUTO, SAMPLES_IN_COLUMNS, SAMPLES_IN_ROWS };

/* Overrides for the reader's guesses. Zero and NULL leave each to the reader. */
struct table_options {
    int separator;       /* --separator: an enum separator */
    int decimal;         /* --decimal: an enum decimal */
    int orientation;     /* --samples-in: an enum orientation */
    char *header;        /* --header: the header's line number, or "none" */
    char *key_column;    /* --key-column: a name, or a number from 1 */
    char *measure;       /* --measure: the column to read, where columns measure one sample */
    char *sheet;         /* --sheet: a name, or a number from 1 */
    char *sample_column; /* --sample-column: in a long table, the column that names the samples */
};

struct expression_request {
    const char *path; /* a table, or a folder of files of one sample each */
    const struct model *model;
    const struct table_options *table;
    const struct gene_map *map;       /* may be NULL */
    const char *genes_path;           /* --genes; may be NULL */
    const char *activities_path;      /* --activities; may be NULL */
    const struct strings *more_paths; /* further files, of one sample each; may be NULL */
    const char *spare_sample;  /* the one to keep of a table too large to hold; may be NULL */
    bool use_lexicon;          /* also match the names that modellers give to genes */
    bool with_totals;          /* sum each sample, for counts per million: reads every cell */
    bool with_depths;          /* the same sums, but a bad cell outside the model's rows is none */
    bool with_components;      /* with either: also place the samples, for pooling */
    bool with_keys;            /* list every gene of the file, for the matching screen */
    bool allow_no_match;       /* so that the matching screen can open */
    struct progress *progress; /* may be NULL */
};

struct expression_row {
    char *key; /* as the file writes it */
    long line;
    double *values;  /* by sample; NAN where missing */
    double *chances; /* of a score, likewise: that its nodes are on. NULL for a gene. */
};

struct expression {
    char *path;
    struct strings samples; /* at least one; names are unique */
    struct strings
        file_names; /* by sample, where a sample sheet names them: the names without it */
    char *spared;   /* the request's spare_sample, if only that one was kept */
    struct expression_row *rows;
    int row_count, row_capacity;
    struct match *matches; /* by node */
    int node_count, matched_count;
    long gene_count;         /* of the whole table */
    bool is_of_proteins;     /* by its headings or its ids */
    double *totals;          /* by sample; NULL unless asked for */
    float *components;       /* likewise; see components.h */
    struct strings keys;     /* empty unless asked for; each can stand in a map */
    struct strings *aliases; /* by node, with the keys and a gene table: genes so nicknamed */
    struct strings guesses;  /* "separator: tab (--separator)": shown on request */
    struct strings warnings; /* always shown; the first says how many nodes matched */
};

/* Release the result with expression_free(). */
struct expression *expression_read(const struct expression_request *request, struct error *error);
void expression_free(struct expression *expression);

/* Leaves each node with the genes that both tables have, so that like is compared with like, and
 * warns of the others. A node stays as it is if they have none in common, as where ids differ. */
void expression_align(struct expression *expression, struct expression *baseline,
                      const struct model *model);

/* The sample with this name, else this number from 1; -1 with an error if there is none. */
int expression_find_sample(const struct expression *expression, const char *name,
                           struct error *error);

/* Appends the keys of the rows that feed a node. */
void expression_list_rows(const struct expression *expression, int node, const char *separator,
                          struct text *out);

#endif
