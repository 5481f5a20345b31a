#include "data/genes/switched.h"

#include "data/genes/gene_key.h"

void list_symbols(const struct match *match, const struct node_name *name, struct strings *symbols)
{
    for (int i = 0; i < match->genes.count; i++)
        if (gene_id_style(match->genes.items[i]) == ID_SYMBOL)
            strings_add(symbols, match->genes.items[i]);
    bool goes_by_name = symbols->count == 0;
    for (int i = 0; goes_by_name && i < name->part_count; i++)
        strings_extend(symbols, &name->parts[i].genes);
}

/* A row such as AKT_pS473, or one named after the node, may well measure the activity itself. */
static bool has_own_rows(const struct expression *expression, const struct node *node,
                         const struct match *match, const struct node_name *name)
{
    for (int i = 0; i < match->row_count; i++) {
        const char *key = expression->rows[match->rows[i]].key;
        if (is_modified_form(key) || (name->is_modified && is_called(node, key)))
            return true;
    }
    return false;
}

static bool is_switched(const struct gene_search *search, const struct expression *expression,
                        int node)
{
    const struct node_name *name = &search->names[node];
    const struct match *match = &expression->matches[node];
    /* Nothing in the model switches an input, so it stands for the protein's presence. */
    if (name->is_transcript || graph_is_input(search->model->graph, node) ||
        has_own_rows(expression, &search->model->nodes[node], match, name))
        return false;
    struct strings symbols = {0};
    list_symbols(match, name, &symbols);
    int listed = 0, count = symbols.count;
    for (int i = 0; i < count; i++)
        listed += lexicon_listing(search->lexicon, WORD_SWITCHED, symbols.items[i]) != NULL;
    strings_free(&symbols);
    return name->is_modified || 2 * listed > count;
}

void mark_switched(const struct gene_search *search, struct expression *expression)
{
    for (int node = 0; node < expression->node_count; node++) {
        struct match *match = &expression->matches[node];
        value_t trusts = search->map ? search->map->trusts_mrna[node] : NA;
        if (match->row_count > 0 && trusts == OFF)
            match->switching = SWITCHED_BY_USER;
        else if (match->row_count > 0 && trusts == NA && search->lexicon &&
                 is_switched(search, expression, node))
            match->switching = SWITCHED_BY_LEXICON;
    }
}
