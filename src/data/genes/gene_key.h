/* The gene names inside a row's key, such as "TP53|7157" or "ENSG00000141510.18". */
#ifndef BINSTEP_DATA_GENES_GENE_KEY_H
#define BINSTEP_DATA_GENES_GENE_KEY_H

#include "data/genes/gene_id.h"

/* Replaces `names` with the key itself and each name in it, one after another and each ended by
 * a NUL. `entrez` tells whether a key that is just a number is an Entrez id. Returns whether
 * the key is a group such as "A;B". */
bool gene_key_names(const char *key, bool entrez, struct text *names);

/* Cuts the next symbol off Affymetrix's "NM_000546 // TP53 // title /// ...". NULL at the end. */
char *next_assigned_symbol(char **rest);

/* An antibody against a modified protein does not measure how much of the protein there is. */
bool is_modified_form(const char *antibody);
/* Counters' totals, such as __no_feature and N_unmapped. */
bool is_summary_key(const char *key);
/* GENCODE repeats the genes of X on Y, and GDC gives those rows zeros. */
bool is_twin_key(const char *key);

/* For a table in which nothing matched: what its keys seem to be, and what to do. */
void gene_key_advise(const char *key, bool entrez, bool has_gene_table, struct text *out);

#endif
