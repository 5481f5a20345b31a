/* Reads a map, whose columns may come in any order and with notes among them. */
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/gene_map.h"
#include "data/genes/node_list.h"

#define LINKING_WORDS "a|an|and|as|at|by|for|from|in|is|it|no|not|of|on|or|see|the|to|via|with"

struct reader {
    struct gene_map *map;
    struct node_list list;
    int known_lines;
    struct strings strangers; /* names that are no node, title and header apart */
};

static bool is_linking(const char *word)
{
    return *word >= 'a' && is_one_of(word, LINKING_WORDS);
}

static bool is_plain_word(const char *word)
{
    return !word[strspn(word, "abcdefghijklmnopqrstuvwxyz")] || is_linking(word);
}

static bool has_word(const char *cell, bool (*fits)(const char *word))
{
    char *copy = xstrdup(cell);
    bool found = false;
    for (char *rest = copy; rest && !found;) {
        const char *word = strsep(&rest, " ,;.");
        found = *word && fits(word);
    }
    free(copy);
    return found;
}

static void add_genes(struct reader *reader, int node, char *cell)
{
    const struct node *named = &reader->list.model->nodes[node];
    char *comment = strstr(cell, " #");
    if (is_called(named, cell_unguarded(cell)) && strpbrk(cell, ",;#")) {
        strings_addf(&reader->map->genes[node], "%s", cell_unguarded(cell));
        return;
    }
    if (comment)
        *comment = '\0';
    gene_map_add(reader->map, node, cell);
}

/* Without headings, genes follow the node up to a comment, or up to the first plain word if the
 * rest reads as a sentence. A node that ends its line has them before it. */
static void take_loose_genes(struct reader *reader, int node)
{
    const struct node_list *list = &reader->list;
    char **cells = list->cells.items;
    int first = list->node_column + 1, end = cells_filled(&list->cells);
    if (first >= end) {
        first = 0;
        end = list->node_column;
    }
    bool has_note = node_list_column(list, LIST_NOTE) >= 0;
    for (int i = first + 1; i < end; i++)
        has_note |= has_word(cells[i], is_linking);
    for (int i = first; i < end && *cells[i] != '#'; i++) {
        if (i > first && (*cells[i] == '(' || (has_note && has_word(cells[i], is_plain_word))))
            break;
        add_genes(reader, node, cells[i]);
    }
}

/* A column without a heading goes on with the one before it. */
static void take_headed_genes(struct reader *reader, int node)
{
    const struct node_list *list = &reader->list;
    int first = node_list_column(list, LIST_GENES);
    if (first < 0)
        first = node_list_column(list, LIST_UNKNOWN);
    bool are_genes = false;
    for (int i = 0; i < list->cells.count && *list->cells.items[i] != '#'; i++) {
        enum list_column kind = i < list->width ? list->columns[i] : LIST_UNHEADED;
        if (kind != LIST_UNHEADED)
            are_genes = i == first || kind == LIST_GENES;
        if (are_genes && i != list->node_column)
            add_genes(reader, node, list->cells.items[i]);
    }
}

static void take_line(struct reader *reader, int position)
{
    struct node_list *list = &reader->list;
    char separator = node_list_split(list, list->lines[position].text);
    const char *name = cell_at_or_empty(&list->cells, list->node_column);
    long line = list->lines[position].number;
    int node = node_list_find(list, name);
    bool is_title = !list->table.header.number && position == 0 && cells_filled(&list->cells) != 2;
    if (node < 0 && !is_title)
        strings_addf(&reader->strangers, "%.40s (line %ld)", *name ? name : "''", line);
    if (node < 0)
        return;
    reader->known_lines++;
    bool has_genes_column =
        node_list_column(list, LIST_GENES) >= 0 || node_list_column(list, LIST_UNKNOWN) >= 0;
    if (has_genes_column && separator == list->separator && separator != ' ')
        take_headed_genes(reader, node);
    else
        take_loose_genes(reader, node);
    if (reader->map->genes[node].count == 0)
        gene_map_add(reader->map, node, NO_GENE);
}

static void warn_of_guesses(const struct node_list *list, struct strings *warnings)
{
    int unknown = node_list_column(list, LIST_UNKNOWN);
    if (!list->table.header.number && list->node_column > 0)
        strings_addf(warnings, "%s: the nodes are taken from column %d; a header would settle that",
                     list->table.path, list->node_column + 1);
    if (unknown >= 0 && node_list_column(list, LIST_GENES) >= 0)
        strings_addf(warnings, "%s: column %d is taken for notes; head it 'genes' if it has genes",
                     list->table.path, unknown + 1);
}

struct gene_map *gene_map_read(const char *path, const struct model *model,
                               struct strings *warnings, struct error *error)
{
    struct reader reader = {.map = gene_map_create(model->node_count)};
    struct node_list *list = &reader.list;
    bool ok = node_list_read(list, path, model, warnings, error);
    for (int i = 0; ok && i < list->count; i++)
        take_line(&reader, i);
    ok = ok && (reader.known_lines > 0 ||
                failure_at(error, path, 0,
                           "names no node of the model; start each line with a node, such as %s, "
                           "and follow it with its genes",
                           model->nodes[0].name));
    if (ok)
        warn_of_guesses(list, warnings);
    if (ok && reader.strangers.count > 0) {
        struct text names = {0};
        strings_join(&reader.strangers, 3, &names);
        strings_addf(warnings, "%s: the model has no node %s", path, text_string(&names));
        text_free(&names);
    }
    strings_free(&reader.strangers);
    node_list_free(list);
    if (ok)
        return reader.map;
    gene_map_free(reader.map);
    return NULL;
}
