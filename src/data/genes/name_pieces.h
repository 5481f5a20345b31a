/* Cuts a name such as "pAKT_CDK4/6_nucleus" into the pieces that the lexicon knows. */
#ifndef BINSTEP_DATA_GENES_NAME_PIECES_H
#define BINSTEP_DATA_GENES_NAME_PIECES_H

#include "data/genes/lexicon.h"

#define MOST_PIECES 48
#define LONGEST_PIECE 40

struct name_piece {
    char text[LONGEST_PIECE]; /* as the name writes it */
    const struct word *word;  /* NULL if the lexicon lacks it */
    bool is_mark;             /* qualifies the other pieces, as _rna and the p of pAKT do */
    bool is_first;            /* begins the name */
};

/* Returns how many pieces there are: none for a name too long to be read. */
int name_cut(const struct lexicon *lexicon, const char *name,
             struct name_piece pieces[MOST_PIECES]);

#endif
