#include "session/find_node.h"

#include <ctype.h>
#include <string.h>

#include "base/memory.h"

/* A row's key may hold several names, as "ERBB2|2064" does. */
static enum name_match gene_likeness(const char *key, const char *text)
{
    const char *found = find_folded(key, text);
    if (!found)
        return UNLIKE;
    bool starts_word = found == key || !isalnum((unsigned char)found[-1]);
    return starts_word && !isalnum((unsigned char)found[strlen(text)]) ? SAME_GENE : GENE_HOLDS_IT;
}

static enum name_match best_gene(const struct study *study, int node, const char *text)
{
    const struct match *match = &study->expression->matches[node];
    const struct strings *named[] = {&study->measurements.map->genes[node],
                                     &study->model->nodes[node].genes};
    if (study->measurements.genes && node_genes_feeds(study->measurements.genes, text, node))
        return SAME_GENE;
    enum name_match best = UNLIKE;
    for (int i = 0; i < match->row_count; i++) {
        enum name_match likeness = gene_likeness(study->expression->rows[match->rows[i]].key, text);
        best = MIN(best, likeness);
    }
    for (int list = 0; list < COUNT_OF(named); list++)
        for (int i = 0; i < named[list]->count; i++) {
            const char *gene = named[list]->items[i];
            if (strcmp(gene, NO_GENE) != 0 && gene_likeness(gene, text) == SAME_GENE)
                return SAME_GENE;
        }
    return best;
}

enum name_match node_name_match(const struct study *study, int node, const char *text)
{
    const struct node *named = &study->model->nodes[node];
    if (compare_folded(named->name, text) == 0 || strcmp(named->id, text) == 0)
        return SAME_NAME;
    enum name_match of_gene = best_gene(study, node, text);
    const char *found = find_folded(named->name, text);
    if (!found || of_gene == SAME_GENE)
        return of_gene;
    return found == named->name ? NAME_STARTS_SO : NAME_HOLDS_IT;
}
