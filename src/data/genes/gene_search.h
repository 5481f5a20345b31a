/* The genes to look for on behalf of each node, under every name that a table may give them. */
#ifndef BINSTEP_DATA_GENES_GENE_SEARCH_H
#define BINSTEP_DATA_GENES_GENE_SEARCH_H

#include "data/genes/gene_map.h"
#include "data/genes/gene_table.h"
#include "data/genes/match.h"
#include "data/genes/node_name.h"

struct sought_gene {
    int node;
    enum match_kind kind; /* where a row has this very name */
    char *gene;           /* as it can stand in a map */
    int words;            /* of a map's entry such as "CDK4 CDK6": they are sought next */
    bool exact_only;      /* cAMP is not CAMP */
};

struct gene_alias {
    int sought;
    bool through_table; /* the name is another that the gene table has for it */
};

struct gene_search {
    /* The caller sets these. All but the model may be NULL. */
    const struct model *model;
    const struct gene_map *map;
    const struct gene_table *genes;
    const struct lexicon *lexicon;
    bool use_lexicon; /* without, it only guards against wrong matches */
    bool has_scores;  /* so a map may name what the table lacks */

    struct node_name *names;    /* by node */
    struct sought_gene *sought; /* in the order of the nodes */
    int count, capacity;
    struct index wanted; /* from each name to its position in `wishes` */
    struct gene_alias *aliases;
    int alias_capacity;
};

void gene_search_plan(struct gene_search *search, struct progress *progress);
void gene_search_free(struct gene_search *search);

/* Is one of the part's genes among these, which may be ids that the gene table knows? */
bool gene_search_covers(const struct gene_search *search, const struct strings *genes,
                        const struct name_part *part);

static inline bool gene_search_is_mapped(const struct gene_search *search, int node)
{
    return search->map && search->map->genes[node].count > 0;
}

#endif
