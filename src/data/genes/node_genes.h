/* What each node is, and which genes make it, from its name, annotations and map. No table of
 * expression is needed. */
#ifndef BINSTEP_DATA_GENES_NODE_GENES_H
#define BINSTEP_DATA_GENES_NODE_GENES_H

#include "data/genes/gene_map.h"
#include "data/genes/node_name.h"

struct gene_use {
    int node;
    /* The node is this gene's product and no other's: not a family, a complex, or something that
     * the map only measures by this gene. */
    bool is_sole;
};

struct node_genes {
    enum node_class *classes; /* by node */
    struct index genes;       /* its entries and the feedings run in step */
    struct gene_use *feedings;
    int capacity;
};

/* `map` and `progress` may be NULL. It is too short to cancel, so it fails only if the lexicon
 * cannot be read. */
struct node_genes *node_genes_create(const struct model *model, const struct gene_map *map,
                                     struct progress *progress, struct error *error);
void node_genes_free(struct node_genes *genes);

/* Each node that a symbol, or an id such as "Entrez:7157", feeds, in any case; then NULL. */
const struct gene_use *node_genes_first(const struct node_genes *genes, const char *gene);
const struct gene_use *node_genes_next(const struct node_genes *genes,
                                       const struct gene_use *feeding);
bool node_genes_feeds(const struct node_genes *genes, const char *gene, int node);

#endif
