#include "data/genes/gene_map.h"

#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/utf8.h"
#include "data/tables/heading.h"
#include "data/tables/sheet.h"

struct reader {
    struct gene_map *map;
    const struct model *model;
    struct cells cells;
    int known_lines;
    struct strings strangers; /* names that are no node, title and header apart */
};

struct gene_map *gene_map_create(int node_count)
{
    struct gene_map *map = NEW(struct gene_map, 1);
    map->node_count = node_count;
    map->genes = NEW(struct strings, node_count);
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

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    struct cells *cells = &reader->cells;
    char separator = likely_separator(line->text);
    size_t first_word = strcspn(line->text, " \t,;");
    if (separator != '\t' && line->text[first_word] == ' ') { /* "CDK46 CDK4, CDK6" */
        line->text[first_word] = '\0';
        if (index_get(&reader->model->by_name, line->text) >= 0)
            separator = ' ';
        line->text[first_word] = ' ';
    }
    cells_split(cells, line->text, separator);
    if (!*cells->items[0] || *cells->items[0] == '#')
        return true;

    struct error unknown;
    int node = model_find(reader->model, cell_unguarded(cells->items[0]), &unknown);
    if (node < 0 && (reader->known_lines > 0 ||
                     (line->number > 1 && !names_genes(heading_kind(cells->items[0])))))
        strings_addf(&reader->strangers, "%.40s (line %ld)", cells->items[0], line->number);
    reader->known_lines += node >= 0;
    for (int i = 1; node >= 0 && i < cells->count; i++)
        gene_map_add(reader->map, node, cells->items[i]);
    if (node >= 0 && reader->map->genes[node].count == 0)
        gene_map_add(reader->map, node, NO_GENE);
    return true;
}

struct gene_map *gene_map_read(const char *path, const struct model *model,
                               struct strings *warnings, struct error *error)
{
    struct reader reader = {gene_map_create(model->node_count), .model = model};
    struct sheet sheet = {path, .take = take_line, .context = &reader};
    bool ok = sheet_read(&sheet, error) &&
              (reader.known_lines > 0 ||
               failure_at(error, path, 0,
                          "names no node of the model; start each line with a node, such as %s, "
                          "and follow it with its genes",
                          model->nodes[0].name));
    if (ok && reader.strangers.count > 0) {
        struct text names = {0};
        strings_join(&reader.strangers, 3, &names);
        strings_addf(warnings, "%s: the model has no node %s", path, text_string(&names));
        text_free(&names);
    }
    strings_free(&sheet.names);
    strings_free(&reader.strangers);
    cells_free(&reader.cells);
    if (ok)
        return reader.map;
    gene_map_free(reader.map);
    return NULL;
}

void gene_map_write(const struct gene_map *map, const struct model *model, FILE *stream)
{
    fputs("node\tgenes\n", stream);
    for (int node = 0; node < map->node_count; node++) {
        if (map->genes[node].count == 0)
            continue;
        struct text genes = {0};
        strings_join(&map->genes[node], map->genes[node].count, &genes);
        write_cell(stream, model->nodes[node].name, '\t');
        fputc('\t', stream);
        write_cell(stream, text_string(&genes), '\t');
        fputc('\n', stream);
        text_free(&genes);
    }
}

void gene_map_free(struct gene_map *map)
{
    if (!map)
        return;
    for (int node = 0; node < map->node_count; node++)
        strings_free(&map->genes[node]);
    free(map->genes);
    free(map);
}
