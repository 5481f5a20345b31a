#include "data/genes/matcher.h"

#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/gene_key.h"

static void want(struct matcher *matcher, const char *name, int node, enum match_kind kind)
{
    RESERVE(matcher->wishes, matcher->wish_capacity, matcher->wanted.count + 1);
    matcher->wishes[matcher->wanted.count] = (struct hit){node, kind};
    index_add(&matcher->wanted, name, matcher->wanted.count);
}

/* Wants a name as `kind`, and whatever else the gene table calls that gene. */
static void want_gene(struct matcher *matcher, const struct gene_table *genes, const char *name,
                      int node, enum match_kind kind)
{
    struct text id = {0};
    gene_id_normalize(name, kind != MATCH_EXACT, &id);
    if (kind != MATCH_ANNOTATION)
        want(matcher, name, node, kind);
    if (kind == MATCH_ANNOTATION || strcmp(id.data, name) != 0)
        want(matcher, id.data, node, kind);

    struct strings others = {0};
    if (genes)
        gene_table_expand(genes, id.data, &others);
    for (int i = 0; i < others.count; i++)
        want(matcher, others.items[i], node, kind == MATCH_MAP ? MATCH_MAP : MATCH_GENES);
    strings_free(&others);
    text_free(&id);
}

/* "CDK4 CDK6" is two genes, but "AKT1 AKT2|Akt" and "TP53 (7157)" are each one row's key. */
static void want_mapped(struct matcher *matcher, const struct gene_table *genes, const char *entry,
                        int node)
{
    want_gene(matcher, genes, entry, node, MATCH_MAP);
    if (!strchr(entry, ' ') || strpbrk(entry, "|(/"))
        return;
    char *copy = xstrdup(entry);
    for (char *rest = copy; rest;)
        want_gene(matcher, genes, strsep(&rest, " "), node, MATCH_MAP);
    free(copy);
}

bool matcher_init(struct matcher *matcher, const struct expression_request *request,
                  const struct gene_table *genes, struct error *error)
{
    (void)error;
    const struct model *model = request->model;
    const struct gene_map *map = request->map;
    *matcher = (struct matcher){.wanted.folded = true};
    for (int i = 0; i < model->node_count; i++) {
        const struct node *node = &model->nodes[i];
        if (map && map->genes[i].count > 0) {
            for (int j = 0; j < map->genes[i].count; j++)
                if (strcmp(map->genes[i].items[j], NO_GENE) != 0)
                    want_mapped(matcher, genes, map->genes[i].items[j], i);
            continue;
        }
        want_gene(matcher, genes, node->name, i, MATCH_EXACT);
        if (node->label && strcmp(node->label, node->name) != 0)
            want_gene(matcher, genes, node->label, i, MATCH_EXACT);
        if (strcmp(node->id, node->name) != 0)
            want(matcher, node->id, i, MATCH_EXACT);
        for (int j = 0; j < node->genes.count; j++)
            want_gene(matcher, genes, node->genes.items[j], i, MATCH_ANNOTATION);
    }
    return true;
}

void matcher_free(struct matcher *matcher)
{
    index_free(&matcher->wanted);
    text_free(&matcher->names);
    free(matcher->wishes);
    free(matcher->hits);
}

static void add_hit(struct matcher *matcher, struct hit hit)
{
    for (int i = 0; i < matcher->hit_count; i++)
        if (matcher->hits[i].node == hit.node) {
            matcher->hits[i].kind = MIN(matcher->hits[i].kind, hit.kind);
            return;
        }
    PUSH(matcher->hits, matcher->hit_count, matcher->hit_capacity, hit);
}

bool matcher_try(struct matcher *matcher, const char *key, bool entrez)
{
    if (!*key)
        return false;
    bool found = false;
    gene_key_names(cell_unguarded(key), entrez, &matcher->names);
    const char *name = matcher->names.data, *end = name + matcher->names.length;
    for (; name < end; name += strlen(name) + 1)
        for (const struct index_entry *entry = index_first(&matcher->wanted, name); entry;
             entry = index_next(&matcher->wanted, entry)) {
            struct hit hit = matcher->wishes[entry->value];
            if (hit.kind == MATCH_EXACT && strcmp(entry->key, name) != 0)
                hit.kind = MATCH_FOLDED;
            add_hit(matcher, hit);
            found = true;
        }
    return found;
}

bool matcher_knows(struct matcher *matcher, const char *key, bool entrez)
{
    bool found = matcher_try(matcher, key, entrez);
    matcher->hit_count = 0;
    return found;
}

bool matcher_claim(struct matcher *matcher, struct match *matches, int row)
{
    bool wanted = false;
    for (; matcher->hit_count > 0; matcher->hit_count--) {
        struct hit hit = matcher->hits[matcher->hit_count - 1];
        struct match *match = &matches[hit.node];
        if (match->kind != MATCH_NONE && hit.kind > match->kind)
            continue;
        if (hit.kind != match->kind)
            match->row_count = 0;
        match->kind = hit.kind;
        PUSH(match->rows, match->row_count, match->row_capacity, row);
        wanted = true;
    }
    return wanted;
}

void matcher_finish(struct matcher *matcher, struct match *matches, struct strings *warnings)
{
    (void)matcher, (void)matches, (void)warnings;
}
