/* Gathers samples and the rows that nodes claim into an expression, from one file or many. */
#ifndef BINSTEP_DATA_TABLES_STORE_H
#define BINSTEP_DATA_TABLES_STORE_H

#include "base/bounds.h"
#include "data/components.h"
#include "data/tables/plan.h"

/* The rows that share a key. In each sample, those with a value come first. */
struct duplicate_rows {
    int *rows;
    int count, capacity;
};

struct store {
    const struct expression_request *request;
    const struct gene_table *genes; /* may be NULL */
    struct plan *plan;
    struct error *error;
    struct matcher matcher;
    struct expression *expression; /* lists every sample until the end, kept or not */
    int capacity;                  /* of each row's values */
    bool only_counts;              /* the table may be too large, so no value is kept for now */

    struct index keys; /* from a key to its place in `namesakes` */
    struct duplicate_rows *namesakes;
    int namesake_capacity;

    /* If the request asks for components: all of the table, and the gene that is being added. */
    struct sparse_table whole;
    struct index gene_numbers;
    int gene;

    /* In a long table or a folder every gene comes again for each sample. These feed no node. */
    struct index unwanted;
    int last_unwanted;

    /* For messages. */
    struct strings first_keys;
    bool first_is_entrez, header_names_nodes;
    struct index listed; /* the keys listed so far */
};

/* A failure leaves nothing to free. */
bool store_init(struct store *store, const struct expression_request *request,
                const struct gene_table *genes, struct plan *plan, struct error *error);
/* Leaves the expression to the caller. */
void store_free(struct store *store);

/* Returns the sample's position. Its values start out missing. */
int store_add_sample(struct store *store, const char *name);
void store_drop_last_sample(struct store *store);
/* Are this sample's values wanted? The functions below ignore any other's. */
bool store_keeps(const struct store *store, int sample);

/* Offers a row to the nodes that the matcher has just hit. Returns its position, or -1. */
int store_add_row(struct store *store, const char *key, long line);
void store_set(struct store *store, int row, int sample, double value);
/* Both in one, where a key comes once for each sample. If it comes twice, so does its row. */
void store_put(struct store *store, const char *key, long line, int sample, double value);
/* Names the gene whose values go to the totals next. */
void store_begin_gene(struct store *store, const char *key);
void store_add_to_total(struct store *store, int sample, double value);
/* Samples times rows or nodes, whichever are more. */
long long store_size(const struct store *store);
/* Call it after adding samples or rows. */
bool store_check_size(struct store *store, const char *path, long line);

/* Counts a gene, and keeps the first few as examples. */
void store_count_gene(struct store *store, const char *key, bool entrez);
/* For the matching screen, if the request asks for keys. */
void store_list_gene(struct store *store, const char *name, bool entrez);

#endif
