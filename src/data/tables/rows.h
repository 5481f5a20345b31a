/* One file's rows on their way into the store, and what the three shapes of table share. */
#ifndef BINSTEP_DATA_TABLES_ROWS_H
#define BINSTEP_DATA_TABLES_ROWS_H

#include "data/tables/decimal.h"
#include "data/tables/detect_long.h"
#include "data/tables/store.h"

struct table {
    struct store *store;
    struct table_parse parse;
    struct table_layout layout;
    struct decimals decimals;
    struct long_detector detector;

    struct line *line;  /* the present one */
    struct cells cells; /* as far as it has been cut */
    char *rest;         /* and what remains of it, or NULL */
    struct text key;    /* of a row that feeds a node: its id, and the name that matched */

    int *filters; /* the columns that can void a row */
    int filter_count, filter_capacity;
    int *column_samples; /* wide: each column's sample, or -1 */
    int *sources;        /* transposed: each kept row's column */
    int source_capacity;
    int key_hits;               /* transposed: sample names that match a node */
    struct index samples;       /* long: from a name to its position */
    struct index loose_samples; /* long: the same, without case or a last stop */
    int last_sample;            /* long: that of the row before */
    struct text sample;         /* long: the present row's */

    long gene_count, node_rows, voided_rows;
    bool
        has_plain_labels; /* a row starts with its one key and any sample, and may be passed over */
    bool warned_of_dates, warned_of_text;
};

/* The keys of a row with genes in rows. The strings are its cells. */
struct gene {
    const char *key;     /* the first; NULL for a summary or a twin, which count for nothing */
    const char *matched; /* the first that feeds a node, or NULL */
};

/* Once the layout is known. */
void table_prepare(struct table *table);
void table_free(struct table *table);

/* Genes and samples mostly come in the order in which they came before. So a row that feeds no node
 * can be known by comparing its first bytes, without cutting it or looking anything up. */
bool table_passes_over(struct table *table, const struct line *line);
/* Cuts only the row's keys, so that an unwanted row costs little. */
void table_begin_row(struct table *table, struct line *line);
/* Takes the next cell off `rest`, without listing it. */
char *table_cut_one(struct table *table);
void table_cut_up_to(struct table *table, int count);
void table_cut_all(struct table *table);
/* For a row that is cut whole. */
bool table_check_cell_count(const struct table *table);
void table_warn_if_unended(const struct table *table);
bool table_lacks_values(const struct table *table);
bool table_read_value(struct table *table, int column, double *value);
/* Is a fault an error in a row that only adds to the totals? */
bool table_checks_every_row(const struct table *table);
/* A cell's number, or NAN, whatever else is in it. */
double table_glance_at(const struct table *table, const char *cell);
/* Reads a value of such a row, in one of those two ways. */
bool table_read_summand(struct table *table, int column, double *value);
/* A decoy protein, or a profile that is not a cell line's default one. */
bool table_row_is_void(struct table *table);

/* Once for a table, if a gene has been turned into a date. */
void table_warn_of_date(struct table *table, const char *key, long line);
/* Tries the row's keys on the matcher, whose hits then wait for the store. */
struct gene table_match_gene(struct table *table, bool is_counted);
/* Watches a row that feeds a node. Both fail if the table turns out long, or longer than was
 * thought, and then revise the plan. */
bool table_watch_row(struct table *table, const char *gene, int sample);
bool table_check_not_long(struct table *table);

#endif
