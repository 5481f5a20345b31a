/* The rows of a table that feed one node, and how they were found. */
#ifndef BINSTEP_DATA_GENES_MATCH_H
#define BINSTEP_DATA_GENES_MATCH_H

#include "base/text.h"

/* After the first, from the surest way to the least sure. A node keeps its best kind only. */
enum match_kind {
    MATCH_NONE,
    MATCH_MAP,
    MATCH_EXACT,
    MATCH_FOLDED,
    MATCH_ANNOTATION,
    MATCH_GENES,
    MATCH_LEXICON,
    MATCH_SCORE /* an activity score, which takes the place of any of those */
};

/* Is the node a protein that is switched after translation, and measured only by its mRNA? */
enum switching { NOT_SWITCHED, SWITCHED_BY_LEXICON, SWITCHED_BY_USER };

/* Zero-initialize. */
struct match {
    enum match_kind kind;
    int *rows;      /* positions in expression.rows */
    int *row_genes; /* by row: a position in `genes` */
    int row_count, row_capacity;
    struct strings genes; /* that have those rows; a map that lists them finds the same ones */
    enum switching switching;
    bool is_doubtful; /* the name may well mean something else */
    char *how;        /* "name", "lexicon: family ERK"; also says why there is no match */
};

const char *match_kind_name(enum match_kind kind);
/* Adds a gene, unless it is there. */
/* Neither is added twice in a row. */
void match_add_row(struct match *match, int row, const char *gene);
/* Keeps the rows that are flagged, and their genes. */
void match_keep_rows(struct match *match, const bool *kept);
void match_free(struct match *match);

#endif
