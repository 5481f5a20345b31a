#include "data/genes/gene_search.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/gene_id.h"

static void want(struct gene_search *search, const char *name, bool through_table)
{
    RESERVE(search->aliases, search->alias_capacity, search->wanted.count + 1);
    search->aliases[search->wanted.count] = (struct gene_alias){search->count - 1, through_table};
    index_add(&search->wanted, name, search->wanted.count);
}

static const struct word *word_for(const struct gene_search *search, const char *name)
{
    return lexicon_find(search->lexicon, AS_NAME, name, strlen(name));
}

static bool word_names(const struct word *word, const char *symbol)
{
    struct strings genes = {0};
    word_list_split(word->genes, &genes);
    bool found = false;
    for (int i = 0; word_has_genes(word) && i < genes.count; i++)
        found |= compare_folded(genes.items[i], symbol) == 0;
    strings_free(&genes);
    return found;
}

/* ERK was once the symbol of EPHB2, but no modeller means that. */
static bool trusts_previous(const struct gene_search *search, const char *name, const char *symbol)
{
    const struct word *word = word_for(search, name);
    if (word)
        return word_names(word, symbol) && (!search->use_lexicon || !strchr(word->genes, ' '));
    if (is_short_word(name))
        return false;
    struct strings bearers = {0};
    gene_table_aliases(search->genes, name, &bearers);
    bool is_alone = true;
    for (int i = 0; i < bearers.count; i++)
        is_alone &= strcmp(bearers.items[i], symbol) == 0;
    strings_free(&bearers);
    return is_alone;
}

/* Nor is a row ERK the gene EPHB2. A row TAZ is TAFAZZIN, though, in any table before 2021. */
static void want_other_names(struct gene_search *search, const char *name)
{
    const char *symbol = gene_table_symbol(search->genes, name);
    if (!symbol ||
        (gene_table_is_previous(search->genes, name) && !trusts_previous(search, name, symbol)))
        return;
    struct strings others = {0};
    gene_table_expand(search->genes, name, &others);
    for (int i = 0; i < others.count; i++) {
        const char *other = others.items[i];
        const struct word *word =
            gene_table_is_previous(search->genes, other) ? word_for(search, other) : NULL;
        if (!word || word->kind == WORD_HOMONYM || word_names(word, symbol))
            want(search, other, true);
    }
    strings_free(&others);
}

/* R turns HLA-A into HLA.A. */
static void want_dotted(struct gene_search *search, const char *symbol)
{
    char *dotted = xstrdup(symbol);
    for (char *dash = dotted; (dash = strchr(dash, '-'));)
        *dash = '.';
    want(search, dotted, false);
    free(dotted);
}

static void seek_as_written(struct gene_search *search, struct sought_gene sought, const char *name)
{
    sought.gene = xstrdup(name);
    PUSH(search->sought, search->count, search->capacity, sought);
    want(search, name, false);
}

static void seek_gene(struct gene_search *search, struct sought_gene sought, const char *name)
{
    struct text id = {0};
    gene_id_normalize(name, sought.kind != MATCH_EXACT, &id);
    if (sought.kind != MATCH_MAP && sought.kind != MATCH_EXACT)
        name = id.data;
    seek_as_written(search, sought, name);
    if (strcmp(id.data, name) != 0)
        want(search, id.data, false);
    if (strchr(id.data, '-') && gene_id_style(id.data) == ID_SYMBOL)
        want_dotted(search, id.data);
    if (search->genes)
        want_other_names(search, id.data);
    text_free(&id);
}

static void seek_mapped(struct gene_search *search, int node)
{
    const struct strings *entries = &search->map->genes[node];
    for (int i = 0; i < entries->count; i++) {
        const char *entry = entries->items[i];
        if (strcmp(entry, NO_GENE) == 0)
            continue;
        struct strings words = {0};
        gene_map_split_entry(entry, &search->model->nodes[node], &words);
        seek_gene(search, (struct sought_gene){node, MATCH_MAP, .words = words.count}, entry);
        for (int j = 0; j < words.count; j++)
            seek_gene(search, (struct sought_gene){.node = node, .kind = MATCH_MAP},
                      words.items[j]);
        strings_free(&words);
    }
}

static void seek_name(struct gene_search *search, int position)
{
    const struct node *node = &search->model->nodes[position];
    const struct node_name *name = &search->names[position];
    struct sought_gene sought = {.node = position, .kind = MATCH_EXACT};
    if (name->means_rival && !word_has_genes(name->rival) &&
        strcmp(node->name, name->rival->genes) != 0) {
        sought.exact_only = true;
        seek_as_written(search, sought, node->name);
    } else if (!name->means_rival || !search->use_lexicon) {
        seek_gene(search, sought, node->name);
        if (node->label && strcmp(node->label, node->name) != 0)
            seek_gene(search, sought, node->label);
    }
    if (strcmp(node->id, node->name) != 0)
        seek_as_written(search, sought, node->id);
}

static void seek_part(struct gene_search *search, int node, const struct name_part *part)
{
    struct strings genes = {0};
    strings_extend(&genes, &part->genes);
    for (int i = 0; i < part->genes.count; i++)
        lexicon_add_spellings(search->lexicon, part->genes.items[i], &genes);
    for (int i = 0; i < genes.count; i++)
        seek_gene(search, (struct sought_gene){.node = node, .kind = MATCH_LEXICON},
                  genes.items[i]);
    strings_free(&genes);
}

/* The annotations of a complex that name only some of its parts are completed from its name. */
static void seek_meaning(struct gene_search *search, int node)
{
    const struct strings *annotated = &search->model->nodes[node].genes;
    const struct node_name *name = &search->names[node];
    enum match_kind kind = MATCH_ANNOTATION;
    for (int i = 0; search->use_lexicon && i < name->part_count; i++) {
        if (name->part_count > 1 && gene_search_covers(search, annotated, &name->parts[i]))
            continue;
        seek_part(search, node, &name->parts[i]);
        if (name->part_count > 1)
            kind = MATCH_LEXICON;
    }
    if (search->use_lexicon && name->joined) /* As the name itself, it comes before its parts. */
        seek_gene(search, (struct sought_gene){.node = node, .kind = MATCH_FOLDED}, name->joined);
    for (int i = 0; i < annotated->count; i++)
        seek_gene(search, (struct sought_gene){.node = node, .kind = kind}, annotated->items[i]);
}

void gene_search_plan(struct gene_search *search, struct progress *progress)
{
    search->wanted.folded = true;
    search->names = NEW(struct node_name, search->model->node_count);
    for (int node = 0; node < search->model->node_count; node++) {
        progress_report(progress, "matching names", 0); /* The reader sees if it was cancelled. */
        node_name_read(&search->names[node], search->lexicon, search->model, node);
        if (gene_search_is_mapped(search, node)) {
            seek_mapped(search, node);
            continue;
        }
        seek_name(search, node);
        seek_meaning(search, node);
    }
}

void gene_search_free(struct gene_search *search)
{
    for (int node = 0; node < search->model->node_count; node++)
        node_name_free(&search->names[node]);
    for (int i = 0; i < search->count; i++)
        free(search->sought[i].gene);
    free(search->names);
    free(search->sought);
    free(search->aliases);
    index_free(&search->wanted);
}

bool gene_search_covers(const struct gene_search *search, const struct strings *genes,
                        const struct name_part *part)
{
    struct text id = {0};
    bool found = false;
    for (int i = 0; i < genes->count && !found; i++) {
        text_truncate(&id, 0);
        gene_id_normalize(genes->items[i], true, &id);
        const char *symbol = search->genes ? gene_table_symbol(search->genes, id.data) : NULL;
        const struct word *word = word_for(search, id.data);
        if (!symbol)
            symbol = word && word->kind == WORD_SPELLING ? word->genes : id.data;
        for (int j = 0; j < part->genes.count; j++)
            found |= compare_folded(symbol, part->genes.items[j]) == 0;
    }
    text_free(&id);
    return found;
}
