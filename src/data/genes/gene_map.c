#include "data/genes/gene_map.h"

#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"

struct gene_map *gene_map_create(int node_count)
{
    struct gene_map *map = NEW(struct gene_map, 1);
    map->node_count = node_count;
    map->genes = NEW(struct strings, node_count);
    map->trusts_mrna = memset(NEW(value_t, node_count), NA, (size_t)node_count);
    return map;
}

void gene_map_add(struct gene_map *map, int node, const char *genes)
{
    char *copy = utf8_make_printable(xstrdup(genes));
    for (char *rest = copy; rest;) {
        const char *gene = cell_unguarded(trim(strsep(&rest, ",;")));
        if (*gene && !is_one_of(gene, "NA|#N/A"))
            strings_add(&map->genes[node], gene);
    }
    free(copy);
}

bool is_called(const struct node *node, const char *name)
{
    return compare_folded(name, node->name) == 0 ||
           (node->label && compare_folded(name, node->label) == 0);
}

void gene_map_split_entry(const char *entry, const struct node *node, struct strings *words)
{
    if (!strchr(entry, ' ') || strpbrk(entry, "|(/") || is_called(node, entry))
        return;
    char *copy = xstrdup(entry);
    for (char *rest = copy; rest;) {
        const char *word = strsep(&rest, " ");
        if (*word)
            strings_add(words, word);
    }
    free(copy);
}

static void write_line(FILE *stream, const char *node, const struct strings *genes, const char *how)
{
    struct text list = {0};
    strings_join(genes, genes->count, &list);
    write_cell(stream, node, '\t');
    fputc('\t', stream);
    write_cell(stream, genes->count ? list.data : NO_GENE, '\t');
    if (how) {
        fputc('\t', stream);
        write_cell(stream, how, '\t');
    }
    fputc('\n', stream);
    text_free(&list);
}

void gene_map_write(const struct gene_map *map, const struct model *model, FILE *stream)
{
    fputs("node\tgenes\n", stream);
    for (int node = 0; node < map->node_count; node++)
        if (map->genes[node].count > 0)
            write_line(stream, model->nodes[node].name, &map->genes[node], NULL);
}

void gene_map_write_draft(const struct match *matches, const struct model *model, FILE *stream)
{
    fputs("node\tgenes\thow\n", stream);
    for (int node = 0; node < model->node_count; node++)
        write_line(stream, model->nodes[node].name, &matches[node].genes, matches[node].how);
}

void gene_map_free(struct gene_map *map)
{
    if (!map)
        return;
    for (int node = 0; node < map->node_count; node++)
        strings_free(&map->genes[node]);
    free(map->genes);
    free(map->trusts_mrna);
    free(map);
}
