/* The table given with --genes: HGNC's, a GTF or GFF3, or any list of probes or ids with their
 * symbols. */
#ifndef BINSTEP_DATA_GENES_GENE_TABLE_H
#define BINSTEP_DATA_GENES_GENE_TABLE_H

#include "base/progress.h"
#include "base/text.h"

struct gene_table;

struct gene_table *gene_table_read(const char *path, struct progress *progress,
                                   struct error *error);
void gene_table_free(struct gene_table *table);

/* The symbol of the one gene that a symbol, id or previous symbol stands for, or NULL. */
const char *gene_table_symbol(const struct gene_table *table, const char *name);
/* Is it only as a previous symbol that the table knows this name? */
bool gene_table_is_previous(const struct gene_table *table, const char *name);
/* Adds that gene's symbol, ids and probes, and the previous symbols that stand for it alone. */
void gene_table_expand(const struct gene_table *table, const char *name, struct strings *out);
/* Adds the symbol of every gene that has, or once had, this other name. */
void gene_table_aliases(const struct gene_table *table, const char *name, struct strings *out);

#endif
