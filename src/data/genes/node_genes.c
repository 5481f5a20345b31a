#include "data/genes/node_genes.h"

#include <string.h>

#include "base/memory.h"
#include "data/genes/gene_id.h"

struct gene_collector {
    struct node_genes *genes;
    const struct lexicon *lexicon;
    int node;
    struct index seen; /* the genes of this node */
};

static void add_spelling(struct gene_collector *builder, const char *gene, bool is_sole)
{
    struct node_genes *genes = builder->genes;
    if (index_get(&builder->seen, gene) >= 0)
        return;
    index_add(&builder->seen, gene, 0);
    RESERVE(genes->feedings, genes->capacity, genes->genes.count + 1);
    genes->feedings[genes->genes.count] = (struct gene_use){builder->node, is_sole};
    index_add(&genes->genes, gene, genes->genes.count);
}

static void add_genes(struct gene_collector *builder, const struct strings *list, bool is_sole)
{
    for (int i = 0; i < list->count; i++) {
        struct text id = {0};
        struct strings others = {0};
        gene_id_normalize(list->items[i], true, &id);
        strings_add(&others, text_string(&id));
        lexicon_add_spellings(builder->lexicon, others.items[0], &others);
        const struct word *word = lexicon_find(builder->lexicon, AS_NAME, id.data, id.length);
        if (word && (word->kind == WORD_SPELLING || word->kind == WORD_PROTEIN))
            strings_add(&others, word->genes);
        for (int j = 0; j < others.count; j++)
            add_spelling(builder, others.items[j], is_sole);
        strings_free(&others);
        text_free(&id);
    }
}

/* One gene may be listed by its symbol and by several kinds of id. */
static bool is_one_gene(const struct strings *list)
{
    unsigned styles = 0;
    for (int i = 0; i < list->count; i++) {
        unsigned style = 1U << gene_id_style(list->items[i]);
        if (styles & style)
            return false;
        styles |= style;
    }
    return true;
}

static void add_named(struct gene_collector *builder, const struct node *node,
                      const struct node_name *name, bool is_trusted)
{
    is_trusted = is_trusted && name->part_count <= 1 && is_one_gene(&node->genes);
    add_genes(builder, &node->genes, is_trusted);
    for (int i = 0; i < name->part_count; i++)
        add_genes(builder, &name->parts[i].genes, is_trusted && name->parts[i].genes.count == 1);
    if (!name->means_rival && !is_no_gene(name->class))
        add_spelling(builder, node->name, is_trusted && name->part_count == 0);
}

/* Does the name speak of other genes, or of none? Then the map's gene is a stand-in. */
static bool is_stand_in(const struct node_name *name, const char *gene)
{
    if (name->class != NODE_GENE_PRODUCT || name->rival)
        return is_no_gene(name->class) && !name->rival;
    if (name->part_count != 1)
        return name->part_count > 1;
    const struct strings *own = &name->parts[0].genes;
    bool is_own =
        gene_id_style(gene) != ID_SYMBOL || compare_folded(name->parts[0].name, gene) == 0;
    for (int i = 0; i < own->count; i++)
        is_own |= compare_folded(own->items[i], gene) == 0;
    return own->count > 1 || !is_own;
}

/* A node that the map leaves unmeasured keeps the gene that it is plainly named after. */
static void add_mapped(struct gene_collector *builder, const struct node *node,
                       const struct node_name *name, const struct strings *entries)
{
    struct strings genes = {0};
    for (int i = 0; i < entries->count; i++) {
        int before = genes.count;
        gene_map_split_entry(entries->items[i], node, &genes);
        if (genes.count == before && strcmp(entries->items[i], NO_GENE) != 0)
            strings_add(&genes, entries->items[i]);
    }
    if (genes.count > 0)
        add_genes(builder, &genes, is_one_gene(&genes) && !is_stand_in(name, genes.items[0]));
    bool is_plain = name->part_count == 1 && !name->rival && name->parts[0].genes.count == 1 &&
                    compare_folded(name->parts[0].genes.items[0], node->name) == 0;
    if (genes.count == 0)
        add_named(builder, node, name, is_plain);
    strings_free(&genes);
}

struct node_genes *node_genes_create(const struct model *model, const struct gene_map *map,
                                     struct progress *progress, struct error *error)
{
    struct lexicon *lexicon = lexicon_read(error);
    if (!lexicon)
        return NULL;
    struct node_genes *genes = NEW(struct node_genes, 1);
    genes->classes = NEW(enum node_class, model->node_count);
    genes->genes.folded = true;
    for (int node = 0; node < model->node_count; node++) {
        progress_report(progress, "naming genes", (double)node / model->node_count);
        struct gene_collector builder = {genes, lexicon, node, .seen.folded = true};
        struct node_name name;
        node_name_read(&name, lexicon, model, node);
        genes->classes[node] = name.class;
        if (map && map->genes[node].count > 0)
            add_mapped(&builder, &model->nodes[node], &name, &map->genes[node]);
        else
            add_named(&builder, &model->nodes[node], &name, true);
        node_name_free(&name);
        index_free(&builder.seen);
    }
    lexicon_free(lexicon);
    return genes;
}

void node_genes_free(struct node_genes *genes)
{
    if (!genes)
        return;
    index_free(&genes->genes);
    free(genes->feedings);
    free(genes->classes);
    free(genes);
}

const struct gene_use *node_genes_first(const struct node_genes *genes, const char *gene)
{
    int first = index_get(&genes->genes, gene);
    return first < 0 ? NULL : &genes->feedings[first];
}

const struct gene_use *node_genes_next(const struct node_genes *genes,
                                       const struct gene_use *feeding)
{
    const struct index_entry *next =
        index_next(&genes->genes, &genes->genes.entries[feeding - genes->feedings]);
    return next ? &genes->feedings[next->value] : NULL;
}

bool node_genes_feeds(const struct node_genes *genes, const char *gene, int node)
{
    const struct gene_use *feeding = node_genes_first(genes, gene);
    while (feeding && feeding->node != node)
        feeding = node_genes_next(genes, feeding);
    return feeding != NULL;
}
