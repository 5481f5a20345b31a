#include "data/genes/matcher.h"

#include <limits.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/gene_key.h"
#include "data/genes/match_report.h"

bool matcher_init(struct matcher *matcher, const struct expression_request *request,
                  const struct gene_table *genes, struct error *error)
{
    struct error failed;
    struct lexicon *lexicon = lexicon_read(&failed);
    if (!lexicon && (request->use_lexicon || request->activities_path))
        return failure(error, "%s", failed.message);
    *matcher = (struct matcher){.search = {request->model, request->map, genes, lexicon,
                                           .use_lexicon = request->use_lexicon,
                                           .has_scores = request->activities_path != NULL},
                                .lexicon = lexicon,
                                .lexicon_failure = lexicon ? NULL : xstrdup(failed.message),
                                .refused = NEW(bool, request->model->node_count)};
    search_plan(&matcher->search, request->progress);
    return true;
}

static void drop_hits(struct matcher *matcher, int kept)
{
    while (matcher->hit_count > kept)
        free(matcher->hits[--matcher->hit_count].name);
}

void matcher_free(struct matcher *matcher)
{
    drop_hits(matcher, 0);
    search_free(&matcher->search);
    lexicon_free(matcher->lexicon);
    text_free(&matcher->names);
    free(matcher->lexicon_failure);
    free(matcher->hits);
    free(matcher->refused);
}

static void try_name(struct matcher *matcher, const char *name, bool is_shared)
{
    const struct search *search = &matcher->search;
    for (const struct index_entry *entry = index_first(&search->wanted, name); entry;
         entry = index_next(&search->wanted, entry)) {
        struct wish wish = search->wishes[entry->value];
        const struct sought *sought = &search->sought[wish.sought];
        enum closeness closeness = strcmp(entry->key, name) == 0 ? SPELLED_ALIKE : IN_ANY_CASE;
        if (wish.through_table)
            closeness = THROUGH_TABLE;
        if (sought->exact_only && closeness != SPELLED_ALIKE)
            matcher->refused[sought->node] = true;
        else
            PUSH(matcher->hits, matcher->hit_count, matcher->hit_capacity,
                 (struct hit){wish.sought, closeness, is_shared, .name = xstrdup(name)});
    }
}

bool matcher_try(struct matcher *matcher, const char *key, bool entrez)
{
    if (!*key)
        return false;
    int before = matcher->hit_count;
    bool is_group = gene_key_names(cell_unguarded(key), entrez, &matcher->names);
    const char *whole = matcher->names.data, *end = whole + matcher->names.length;
    for (const char *name = whole; name < end; name += strlen(name) + 1)
        try_name(matcher, name, is_group && name != whole);
    return matcher->hit_count > before;
}

bool matcher_knows(struct matcher *matcher, const char *key, bool entrez)
{
    bool found = matcher_try(matcher, key, entrez);
    drop_hits(matcher, matcher->claimed);
    return found;
}

static enum match_kind kind_of(const struct matcher *matcher, const struct hit *hit)
{
    enum match_kind kind = matcher->search.sought[hit->sought].kind;
    if (kind == MATCH_MAP || kind == MATCH_LEXICON)
        return kind;
    if (hit->closeness == THROUGH_TABLE)
        return MATCH_GENES;
    return kind == MATCH_EXACT && hit->closeness == IN_ANY_CASE ? MATCH_FOLDED : kind;
}

bool matcher_claim(struct matcher *matcher, struct match *matches, int row)
{
    bool wanted = false;
    for (int i = matcher->claimed; i < matcher->hit_count; i++) {
        struct hit *hit = &matcher->hits[i];
        struct match *match = &matches[matcher->search.sought[hit->sought].node];
        enum match_kind kind = kind_of(matcher, hit);
        hit->row = row;
        if (match->kind == MATCH_NONE || kind <= match->kind) {
            match->kind = kind;
            wanted = true;
        }
    }
    if (wanted)
        matcher->claimed = matcher->hit_count;
    drop_hits(matcher, matcher->claimed);
    return wanted;
}

static int distance_of(const struct hit *hit)
{
    return 2 * (int)hit->closeness + hit->is_shared;
}

/* The name under which a map would find the same rows. */
static const char *gene_of(const struct search *search, const struct hit *hit)
{
    if (hit->closeness == IN_ANY_CASE)
        return hit->name;
    if (hit->closeness == SPELLED_ALIKE)
        return search->sought[hit->sought].gene;
    struct text id = {0};
    gene_id_normalize(search->sought[hit->sought].gene, true, &id);
    const char *symbol = gene_table_symbol(search->genes, id.data);
    text_free(&id);
    return symbol ? symbol : hit->name;
}

void matcher_finish(struct matcher *matcher, struct match *matches, struct strings *warnings)
{
    const struct search *search = &matcher->search;
    const struct hit *end = matcher->hits ? matcher->hits + matcher->claimed : NULL;
    int *least = NEW(int, search->count);
    bool *found = NEW(bool, search->count);
    for (int i = 0; i < search->count; i++)
        least[i] = INT_MAX;
    for (const struct hit *hit = matcher->hits; hit != end; hit++)
        least[hit->sought] = MIN(least[hit->sought], distance_of(hit));

    for (const struct hit *hit = matcher->hits; hit != end; hit++) {
        struct match *match = &matches[search->sought[hit->sought].node];
        if (kind_of(matcher, hit) != match->kind || distance_of(hit) != least[hit->sought])
            continue;
        match_add_row(match, hit->row, gene_of(search, hit));
        found[hit->sought] = true;
    }
    match_report(search, found, matcher->refused, matches, warnings);
    if (matcher->lexicon_failure)
        strings_addf(warnings, "names such as cAMP may be taken for genes: %s",
                     matcher->lexicon_failure);
    free(least);
    free(found);
}
