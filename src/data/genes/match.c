#include "data/genes/match.h"

#include <stdlib.h>

const char *match_kind_name(enum match_kind kind)
{
    static const char *const names[] = {"none",       "map",   "name",   "any case",
                                        "annotation", "genes", "lexicon"};
    return names[kind];
}

void match_free(struct match *match)
{
    free(match->rows);
}
