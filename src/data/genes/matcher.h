/* Which nodes a row's key feeds. */
#ifndef BINSTEP_DATA_GENES_MATCHER_H
#define BINSTEP_DATA_GENES_MATCHER_H

#include "data/expression.h"
#include "data/genes/gene_table.h"

struct hit {
    int node;
    enum match_kind kind;
};

struct matcher {
    struct index wanted; /* from every name that would match to its position in `wishes` */
    struct hit *wishes;
    int wish_capacity;
    struct text names;

    struct hit *hits; /* each node at most once, with its best kind */
    int hit_count, hit_capacity;
};

/* `map` and `genes` may be NULL. */
void matcher_init(struct matcher *matcher, const struct model *model, const struct gene_map *map,
                  const struct gene_table *genes);
void matcher_free(struct matcher *matcher);

/* Adds the key's nodes to the hits, which the caller empties between rows. Returns whether it
 * had any. `entrez` tells whether a number is an Entrez id. */
bool matcher_try(struct matcher *matcher, const char *key, bool entrez);
/* The same answer, with the hits left empty. */
bool matcher_knows(struct matcher *matcher, const char *key, bool entrez);

#endif
