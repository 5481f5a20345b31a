#include "data/genes/match_report.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/gene_id.h"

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
    const struct search *search;
    const bool *found;
    struct strings examples[DOUBT_COUNT];
};

/* A map may give a gene's symbol and its id, of which a table needs only one. */
static void check_map_line(struct report *report, int first, int end)
{
    const struct sought *sought = report->search->sought;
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
        if (search_covers(report->search, &match->genes, &name->parts[i])) {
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

static bool is_by_previous(const struct search *search, int node, const struct match *match)
{
    return match->kind == MATCH_GENES &&
           gene_table_is_previous(search->genes, search->model->nodes[node].name);
}

static void check_doubt(struct report *report, int node, struct match *match)
{
    const struct search *search = report->search;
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
    const struct search *search = report->search;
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

static char *describe(const struct search *search, int node, const struct match *match)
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
    if (search_is_mapped(search, node))
        return xstrdup(strcmp(search->map->genes[node].items[0], NO_GENE) == 0 ? "map"
                                                                               : "map: no row");
    if (is_no_gene(name->class) && (search->use_lexicon || name->means_rival))
        return string_format("lexicon: %s", text_string(&name->how));
    if (search->use_lexicon && name->class == NODE_GENE_PRODUCT && name->part_count > 0)
        return string_format("lexicon: %s; no row", text_string(&name->how));
    return xstrdup("no row");
}

void match_report(const struct search *search, const bool *found, const bool *refused,
                  struct match *matches, struct strings *warnings)
{
    struct report report = {search, found, {{0}}};
    for (int node = 0, end = 0; node < search->model->node_count; node++) {
        int first = end;
        while (end < search->count && search->sought[end].node == node)
            end++;
        if (search_is_mapped(search, node)) {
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
