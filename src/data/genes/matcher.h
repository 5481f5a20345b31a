/* Which nodes a row's key feeds. */
#ifndef BINSTEP_DATA_GENES_MATCHER_H
#define BINSTEP_DATA_GENES_MATCHER_H

#include "data/expression.h"
#include "data/genes/gene_search.h"

/* Of the rows for one gene, only the closest count. */
enum closeness { SPELLED_ALIKE, IN_ANY_CASE, THROUGH_TABLE };

struct hit {
    int sought; /* a position in search.sought */
    enum closeness closeness;
    bool is_shared; /* the row is a group of proteins, and gives way to the gene's own */
    char *name;     /* as the row has it */
    int row;        /* once claimed */
};

struct matcher {
    struct gene_search search;
    struct lexicon *lexicon;
    char *lexicon_failure; /* why there is none */
    struct text names;

    struct hit *hits; /* those of earlier rows, then those of the row at hand */
    int claimed, hit_count, hit_capacity;
    bool *refused; /* by node: a row was passed over as spelled like it by chance */
};

/* `genes` may be NULL, and must outlive the matcher. A failure leaves nothing to free. */
bool matcher_init(struct matcher *matcher, const struct expression_request *request,
                  const struct gene_table *genes, struct error *error);
void matcher_free(struct matcher *matcher);

/* Adds the key's nodes to the hits, which matcher_claim() empties. Returns whether it had any.
 * `entrez` tells whether a number is an Entrez id. */
bool matcher_try(struct matcher *matcher, const char *key, bool entrez);
/* The same answer, with the hits left empty. */
bool matcher_knows(struct matcher *matcher, const char *key, bool entrez);
/* Gives the hits this row, unless every one of their nodes has a better match, and empties them.
 * Returns whether the row is wanted. */
bool matcher_claim(struct matcher *matcher, struct match *matches, int row);
/* Call once, after the last row: completes the matches, and warns of doubtful ones. */
void matcher_finish(struct matcher *matcher, struct match *matches, struct strings *warnings);

#endif
