/* Which nodes are proteins whose activity their mRNA does not tell. */
#ifndef BINSTEP_DATA_GENES_SWITCHED_H
#define BINSTEP_DATA_GENES_SWITCHED_H

#include "data/expression.h"
#include "data/genes/gene_search.h"

/* Sets the `switching` of each finished match. */
void mark_switched(const struct gene_search *search, struct expression *expression);

/* Adds the symbols of the genes that measure a node. Where the rows go by ids, or there are none,
 * its name gives them. */
void list_symbols(const struct match *match, const struct node_name *name, struct strings *symbols);

#endif
