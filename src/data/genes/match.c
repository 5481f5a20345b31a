#include "data/genes/match.h"

#include "base/memory.h"

const char *match_kind_name(enum match_kind kind)
{
    static const char *const names[] = {"none",       "map",   "name",    "any case",
                                        "annotation", "genes", "lexicon", "score"};
    return names[kind];
}

void match_add_row(struct match *match, int row, const char *gene)
{
    if (strings_find(&match->genes, gene) < 0)
        strings_add(&match->genes, gene);
    if (match->row_count > 0 && match->rows[match->row_count - 1] == row)
        return;
    int capacity = match->row_capacity;
    RESERVE(match->row_genes, capacity, match->row_count + 1);
    match->row_genes[match->row_count] = strings_find(&match->genes, gene);
    PUSH(match->rows, match->row_count, match->row_capacity, row);
}

void match_keep_rows(struct match *match, const bool *kept)
{
    struct match fewer = {match->kind, .switching = match->switching,
                          .is_doubtful = match->is_doubtful};
    for (int i = 0; i < match->row_count; i++)
        if (kept[i])
            match_add_row(&fewer, match->rows[i], match->genes.items[match->row_genes[i]]);
    SWAP(char *, fewer.how, match->how);
    SWAP(struct match, fewer, *match);
    match_free(&fewer);
}

void match_free(struct match *match)
{
    free(match->rows);
    free(match->row_genes);
    free(match->how);
    strings_free(&match->genes);
}
