/* Streams a table's data rows into an expression, keeping those that feed a node. */
#ifndef BINSTEP_DATA_TABLES_TABLE_H
#define BINSTEP_DATA_TABLES_TABLE_H

#include "data/tables/decimal.h"

struct table {
    const struct expression_request *request;
    const struct gene_table *genes; /* may be NULL */
    struct survey survey;
    struct layout layout;
    struct decimals decimals;
    struct cells cells;

    int *sources; /* with samples in rows: each kept row's column */
    int source_capacity;
    int sample_capacity; /* likewise: the room in each row's values */
    int key_hits;        /* likewise: sample names that match a node */
    long gene_count;
    struct strings first_keys; /* examples for messages */
    bool first_is_entrez;
    struct index listed; /* the keys listed so far */
};

/* Once the layout is known: takes the samples or the genes from the header. */
bool table_start(struct table *table);
bool table_take_row(struct table *table, struct line *line);
void table_free(struct table *table);

#endif
