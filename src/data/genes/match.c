#include "data/genes/match.h"

#include <stdlib.h>

const char *match_kind_name(enum match_kind kind)
{
    static const char *const names[] = {"none",       "map",   "name",    "any case",
                                        "annotation", "genes", "lexicon", "score"};
    return names[kind];
}

void match_add_gene(struct match *match, const char *gene)
{
    if (strings_find(&match->genes, gene) < 0)
        strings_add(&match->genes, gene);
}

void match_free(struct match *match)
{
    free(match->rows);
    free(match->how);
    strings_free(&match->genes);
}
