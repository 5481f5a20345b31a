#include "data/biomarkers.h"

#include <string.h>

#include "base/heading.h"
#include "base/memory.h"
#include "base/text.h"
#include "data/genes/node_genes.h"

struct status_pairing {
    const struct model *model;
    const struct match *matches;
    struct lexicon *lexicon;
    struct node_genes *genes;
};

static bool is_assay_word(const char *heading, const struct words *words, int position)
{
    char *word = xstrndup(heading + words->from[position],
                          (size_t)(words->to[position] - words->from[position]));
    bool is_assay = heading_is(word, HEADING_ASSAY);
    free(word);
    return is_assay;
}

/* The "ER" of "ER status by IHC". The caller frees it. */
static char *marker_in(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    int first = 0, last = words.count - 1;
    while (first < last && is_assay_word(heading, &words, first))
        first++;
    while (first < last && is_assay_word(heading, &words, last))
        last--;
    return last < 0 ? xstrdup("")
                    : xstrndup(heading + words.from[first],
                               (size_t)(words.to[last] - words.from[first]));
}

/* A status is compared with a call, so a measured node comes first; then one that is called as the
 * marker is, or as its gene. */
static int rank_of(const struct status_pairing *pairing, int node, const char *marker,
                   const char *gene)
{
    const struct node *named = &pairing->model->nodes[node];
    return 1 + 4 * (pairing->matches[node].row_count > 0) + 2 * is_called(named, marker) +
           is_called(named, gene);
}

static int find_node(const struct status_pairing *pairing, const char *heading)
{
    int best = model_find_exact(pairing->model, heading), best_rank = 0;
    if (best >= 0)
        return best;
    char *marker = marker_in(heading);
    const struct word *word = lexicon_find(pairing->lexicon, AS_NAME, marker, strlen(marker));
    const char *gene = word_has_genes(word) && word->kind != WORD_HOMONYM ? word->genes : marker;
    for (int node = 0; node < pairing->model->node_count; node++)
        if (is_called(&pairing->model->nodes[node], marker) && best < 0)
            best_rank = rank_of(pairing, best = node, marker, gene);
    for (const struct gene_use *feeding = node_genes_first(pairing->genes, gene); feeding;
         feeding = node_genes_next(pairing->genes, feeding))
        if (feeding->is_sole && rank_of(pairing, feeding->node, marker, gene) > best_rank)
            best_rank = rank_of(pairing, best = feeding->node, marker, gene);
    free(marker);
    return best;
}

static void report(struct strings *items, const char *path, const char *before, const char *after,
                   struct strings *remarks)
{
    struct text list = {0};
    strings_join(items, MOST_NAMED, &list);
    if (items->count)
        strings_addf(remarks, "%s: %s%s%s", path, before, list.data, after);
    text_free(&list);
    strings_free(items);
}

const struct clinical_column **pair_biomarkers(const struct clinical *clinical, const char *path,
                                               const struct model *model,
                                               const struct gene_map *map,
                                               const struct match *matches,
                                               const struct clinical_column *const *settled,
                                               struct strings *remarks, struct error *error)
{
    struct status_pairing pairing = {model, matches, .lexicon = lexicon_read(error)};
    if (!pairing.lexicon || !(pairing.genes = node_genes_create(model, map, NULL, error))) {
        lexicon_free(pairing.lexicon);
        return NULL;
    }
    const struct clinical_column **columns = NEW(const struct clinical_column *, model->node_count);
    struct strings paired = {0}, unpaired = {0}, unread = {0};
    for (int i = 0; i < clinical->count; i++) {
        const struct clinical_column *column = &clinical->columns[i];
        bool is_open = column->is_status;
        for (int node = 0; is_open && settled && node < model->node_count; node++)
            is_open = settled[node] != column;
        int node = is_open ? find_node(&pairing, column->heading) : -1;
        if (node >= 0 && !columns[node] && !(settled && settled[node])) {
            columns[node] = column;
            strings_addf(&paired, "%s as %s", column->heading, model->nodes[node].name);
        } else if (is_open) {
            strings_add(&unpaired, column->heading);
        } else if (!column->is_status && find_node(&pairing, column->heading) >= 0) {
            strings_add(&unread, column->heading);
        }
    }
    report(&paired, path, "read ", "", remarks);
    report(&unpaired, path, "no node is paired with ", "; --pair NODE=COLUMN would do that",
           remarks);
    report(&unread, path, "not taken for a status: ", "; write 0 and 1, or pos and neg", remarks);
    node_genes_free(pairing.genes);
    lexicon_free(pairing.lexicon);
    return columns;
}
