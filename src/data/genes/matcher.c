#include "data/genes/matcher.h"

#include <limits.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/gene_id.h"
#include "data/genes/gene_key.h"
#include "data/genes/gene_search.h"

#define MOST_EXAMPLES 6

enum doubt { LACKING, HALF_FOUND, TWO_MEANINGS, DOUBTFUL, REFUSED, PREVIOUS, DOUBT_COUNT };

/* The words before and after the examples. */
static const char *const wordings[DOUBT_COUNT][2] = {
    [LACKING] = {"the table lacks genes of the map: ", "; check their spelling"},
    [HALF_FOUND] = {"some complexes are measured in part: ", "; --map can name all their genes"},
    [TWO_MEANINGS] = {"some names have two meanings: ", "; --map settles which"},
    [DOUBTFUL] = {"some matches are doubtful: ", "; --map settles them"},
    [REFUSED] = {"not taken for the genes that are spelled alike: ", "; --map can pair them"},
    [PREVIOUS] = {"matched by a previous symbol: ", "; --map overrides that"},
};

struct report {
    const struct gene_search *search;
    const bool *found;
    struct strings examples[DOUBT_COUNT];
};

/* A map may give a gene's symbol and its id, of which a table needs only one. */
static void check_map_line(struct report *report, int first, int end)
{
    const struct sought_gene *sought = report->search->sought;
    unsigned found_styles = 0;
    for (int i = first; i < end; i++)
        found_styles |= report->found[i] ? 1U << gene_id_style(sought[i].gene) : 0;
    for (int i = first; i < end; i++) {
        if (report->found[i] || sought[i].words > 0) {
            i += report->found[i] ? sought[i].words : 0;
            continue;
        }
        if (starts_with(sought[i].gene, SCORE_PREFIX) && report->search->has_scores)
            continue;
        if (!found_styles || found_styles & (1U << gene_id_style(sought[i].gene)))
            strings_addf(&report->examples[LACKING], "%.40s (%.40s)", sought[i].gene,
                         report->search->model->nodes[sought[i].node].name);
    }
}

static void check_parts(struct report *report, int node, const struct match *match)
{
    const struct node_name *name = &report->search->names[node];
    if (match->kind < MATCH_ANNOTATION || match->genes.count >= name->part_count)
        return;
    struct text lacking = {0};
    int covered = 0;
    for (int i = 0; i < name->part_count; i++) {
        if (gene_search_covers(report->search, &match->genes, &name->parts[i])) {
            covered++;
            continue;
        }
        text_separate(&lacking, " and ");
        text_add(&lacking, name->parts[i].name);
    }
    const char *whole = report->search->model->nodes[node].name;
    if (covered == 0) /* the genes are ids, so there is no telling which */
        strings_addf(&report->examples[HALF_FOUND], "%.60s has %d of %d parts", whole,
                     match->genes.count, name->part_count);
    else if (covered < name->part_count)
        strings_addf(&report->examples[HALF_FOUND], "%.60s lacks %.60s", whole, lacking.data);
    text_free(&lacking);
}

static bool is_by_previous(const struct gene_search *search, int node, const struct match *match)
{
    return match->kind == MATCH_GENES &&
           gene_table_is_previous(search->genes, search->model->nodes[node].name);
}

static void check_doubt(struct report *report, int node, struct match *match)
{
    const struct gene_search *search = report->search;
    const struct node_name *name = &search->names[node];
    bool is_whole = name->joined && match->kind != MATCH_LEXICON;
    bool is_by_name = match->kind == MATCH_EXACT || match->kind == MATCH_FOLDED;
    if (!name->doubt || is_whole || !search->use_lexicon ||
        !(match->kind == MATCH_LEXICON ||
          (is_by_name && is_short_word(search->model->nodes[node].name))))
        return;
    match->is_doubtful = true;
    strings_addf(&report->examples[DOUBTFUL], "%.40s as %.40s (%s)",
                 search->model->nodes[node].name, match->genes.items[0], name->doubt);
}

static void check_name(struct report *report, int node, struct match *match)
{
    const struct gene_search *search = report->search;
    const struct node_name *name = &search->names[node];
    const char *whole = search->model->nodes[node].name;
    if (is_by_previous(search, node, match))
        strings_addf(&report->examples[PREVIOUS], "%.40s as %.40s", whole, match->genes.items[0]);
    const struct word *rival = name->homonym && search->use_lexicon ? name->homonym : name->rival;
    if (!rival || match->kind == MATCH_NONE || match->kind == MATCH_ANNOTATION ||
        (name->means_rival && search->use_lexicon))
        return;
    match->is_doubtful = word_has_genes(rival) || strcmp(match->genes.items[0], rival->genes) == 0;
    if (word_has_genes(rival))
        strings_addf(&report->examples[TWO_MEANINGS], "%.40s is read as %.40s but may mean %s",
                     whole, match->genes.items[0], rival->genes);
    else if (match->is_doubtful)
        strings_addf(&report->examples[TWO_MEANINGS], "%.40s is read as a gene but may be a %s",
                     whole, word_kind_name(rival->kind));
}

static char *describe(const struct gene_search *search, int node, const struct match *match)
{
    const struct node_name *name = &search->names[node];
    if (match->kind == MATCH_LEXICON)
        return string_format("lexicon: %s%s", text_string(&name->how),
                             match->is_doubtful ? "; doubtful" : "");
    if (match->is_doubtful)
        return string_format("%s; doubtful", match_kind_name(match->kind));
    if (is_by_previous(search, node, match))
        return xstrdup("genes: previous symbol");
    if (match->kind != MATCH_NONE)
        return xstrdup(match_kind_name(match->kind));
    if (gene_search_is_mapped(search, node))
        return xstrdup(strcmp(search->map->genes[node].items[0], NO_GENE) == 0 ? "map"
                                                                               : "map: no row");
    if (is_no_gene(name->class) && (search->use_lexicon || name->means_rival))
        return string_format("lexicon: %s", text_string(&name->how));
    if (search->use_lexicon && name->class == NODE_GENE_PRODUCT && name->part_count > 0)
        return string_format("lexicon: %s; no row", text_string(&name->how));
    return xstrdup("no row");
}

/* Sets each match's `how`. `found` tells which of search.sought have rows, and `refused` which
 * nodes were denied a row that is spelled like them. */
static void match_report(const struct gene_search *search, const bool *found, const bool *refused,
                         struct match *matches, struct strings *warnings)
{
    struct report report = {search, found, {{0}}};
    for (int node = 0, end = 0; node < search->model->node_count; node++) {
        int first = end;
        while (end < search->count && search->sought[end].node == node)
            end++;
        if (gene_search_is_mapped(search, node)) {
            check_map_line(&report, first, end);
        } else {
            check_parts(&report, node, &matches[node]);
            check_name(&report, node, &matches[node]);
            check_doubt(&report, node, &matches[node]);
        }
        if (refused[node] && matches[node].kind == MATCH_NONE)
            strings_add(&report.examples[REFUSED], search->model->nodes[node].name);
        matches[node].how = describe(search, node, &matches[node]);
    }
    for (int doubt = 0; doubt < DOUBT_COUNT; doubt++) {
        struct text examples = {0};
        strings_join(&report.examples[doubt], MOST_EXAMPLES, &examples);
        if (examples.length)
            strings_addf(warnings, "%s%s%s", wordings[doubt][0], examples.data, wordings[doubt][1]);
        text_free(&examples);
        strings_free(&report.examples[doubt]);
    }
}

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
    gene_search_plan(&matcher->search, request->progress);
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
    gene_search_free(&matcher->search);
    lexicon_free(matcher->lexicon);
    text_free(&matcher->names);
    free(matcher->lexicon_failure);
    free(matcher->hits);
    free(matcher->refused);
}

static void try_name(struct matcher *matcher, const char *name, bool is_shared)
{
    const struct gene_search *search = &matcher->search;
    for (const struct index_entry *entry = index_first(&search->wanted, name); entry;
         entry = index_next(&search->wanted, entry)) {
        struct gene_alias alias = search->aliases[entry->value];
        const struct sought_gene *sought = &search->sought[alias.sought];
        enum closeness closeness = strcmp(entry->key, name) == 0 ? SPELLED_ALIKE : IN_ANY_CASE;
        if (alias.through_table)
            closeness = THROUGH_TABLE;
        if (sought->exact_only && closeness != SPELLED_ALIKE)
            matcher->refused[sought->node] = true;
        else
            PUSH(matcher->hits, matcher->hit_count, matcher->hit_capacity,
                 (struct hit){alias.sought, closeness, is_shared, .name = xstrdup(name)});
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
static const char *gene_of(const struct gene_search *search, const struct hit *hit)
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
    const struct gene_search *search = &matcher->search;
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
