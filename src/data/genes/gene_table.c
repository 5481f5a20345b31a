#include "data/genes/gene_table.h"

#include <string.h>

#include "base/bounds.h"
#include "base/cells.h"
#include "base/index.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "data/genes/gene_key.h"
#include "data/tables/heading.h"
#include "data/tables/sheet.h"

#define MOST_TITLE_ROWS 100

/* A gene is the position of its symbol among the entries of `symbols`. */
struct gene_table {
    struct index symbols, ids, previous, aliases;
    struct strings *names; /* by gene: its ids, probes and previous symbols */
    int name_capacity;
    long name_count;
};

struct reader {
    struct gene_table *table;
    const char *path;
    struct error *error;
    struct cells cells;
    long rows;      /* seen while looking for a header */
    char separator; /* 0 until a header fixes it */
    enum heading *columns;
    int column_count, symbol_column;
};

/* Cuts the next name off a list such as "A|B", "A, B" or "A /// B". */
static char *next_name(char **rest)
{
    while (*rest) {
        char *end = strstr(*rest, "///");
        if (end)
            memset(end, '|', 3);
        char *name = trim(strsep(rest, "|,;"));
        if (!is_one_of(name, "|NA|---|-"))
            return utf8_make_printable(name);
    }
    return NULL;
}

static int add_gene(struct gene_table *table, const char *symbol)
{
    int gene = index_get(&table->symbols, symbol);
    if (gene >= 0)
        return gene;
    gene = table->symbols.count;
    index_add(&table->symbols, symbol, gene);
    RESERVE(table->names, table->name_capacity, gene + 1);
    table->names[gene] = (struct strings){0};
    return gene;
}

static void add_names(struct gene_table *table, int gene, const char *cell, enum heading kind)
{
    struct index *index = kind == HEADING_ALIAS      ? &table->aliases
                          : kind == HEADING_PREVIOUS ? &table->previous
                                                     : &table->ids;
    char *copy = xstrdup(cell), *rest = copy;
    struct text id = {0};
    for (const char *name; (name = next_name(&rest)); table->name_count++) {
        int number;
        if (kind == HEADING_HGNC && parse_count(name, &number))
            text_addf(&id, "HGNC:%d", number);
        else
            gene_id_normalize(name, kind == HEADING_ENTREZ, &id);
        const struct index_entry *known = index_first(index, id.data);
        if (!known || known->value != gene) {
            index_add(index, id.data, gene);
            if (kind != HEADING_ALIAS)
                strings_add(&table->names[gene], id.data);
        }
        text_truncate(&id, 0);
    }
    text_free(&id);
    free(copy);
}

static bool take_header(struct reader *reader)
{
    const struct cells *cells = &reader->cells;
    int symbol = -1;
    for (int i = cells->count - 1; i >= 0; i--)
        if (heading_kind(cells->items[i]) == HEADING_SYMBOL &&
            (symbol < 0 || !find_folded(cells->items[i], "name")))
            symbol = i;
    if (symbol < 0 || cells_filled(cells) < 2)
        return false;
    reader->symbol_column = symbol;
    reader->column_count = cells->count;
    reader->columns = NEW(enum heading, cells->count);
    for (int i = 0; i < cells->count; i++) {
        enum heading kind = heading_kind(cells->items[i]);
        bool is_known = (kind >= HEADING_ENTREZ && kind <= HEADING_PROBE) ||
                        kind == HEADING_PREVIOUS || kind == HEADING_ALIAS;
        reader->columns[i] = is_known               ? kind
                             : kind == HEADING_GENE ? HEADING_ENTREZ /* NCBI's GeneID */
                             : i == (symbol == 0)   ? HEADING_PROBE
                                                    : HEADING_UNKNOWN;
    }
    return true;
}

/* Without a header, a line is an id and its symbol. */
static void take_row(struct reader *reader)
{
    static const enum heading headless[] = {HEADING_PROBE};
    const enum heading *columns = reader->columns ? reader->columns : headless;
    int count = MIN(reader->cells.count, reader->columns ? reader->column_count : 1);
    if (reader->symbol_column >= reader->cells.count)
        return;
    char *symbols = reader->cells.items[reader->symbol_column];
    bool several = strstr(symbols, "///") || strpbrk(symbols, "|,;");
    for (const char *symbol; (symbol = next_name(&symbols));) {
        int gene = add_gene(reader->table, symbol);
        for (int i = 0; i < count && reader->table->name_count <= LIMIT_GENE_NAMES; i++)
            if (columns[i] == HEADING_PROBE || (columns[i] != HEADING_UNKNOWN && !several))
                add_names(reader->table, gene, reader->cells.items[i], columns[i]);
    }
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    if (*line->text && strchr("#!^", *line->text))
        return true;
    char separator = reader->separator;
    if (!separator)
        separator = likely_separator(line->text);
    cells_split(&reader->cells, line->text, separator);
    if (!reader->columns && reader->rows++ < MOST_TITLE_ROWS && take_header(reader))
        reader->separator = separator;
    else if (reader->columns || cells_filled(&reader->cells) == 2)
        take_row(reader);
    return reader->table->name_count + reader->table->symbols.count <= LIMIT_GENE_NAMES ||
           failure_at(reader->error, reader->path, line->number,
                      "is past the limit of %d names; keep the genes of one organism",
                      LIMIT_GENE_NAMES);
}

struct gene_table *gene_table_read(const char *path, struct progress *progress, struct error *error)
{
    struct gene_table *table = NEW(struct gene_table, 1);
    table->symbols.folded = table->ids.folded = true;
    table->previous.folded = table->aliases.folded = true;
    struct reader reader = {table, path, error, .symbol_column = 1};
    struct sheet sheet = {path, NULL, progress, take_line, .context = &reader};
    bool ok = sheet_read(&sheet, error) &&
              (table->name_count > 0 ||
               failure_at(error, path, 0,
                          "is not a gene table; give HGNC's download, or a column of ids and one "
                          "headed 'symbol'"));
    strings_free(&sheet.names);
    cells_free(&reader.cells);
    free(reader.columns);
    if (ok)
        return table;
    gene_table_free(table);
    return NULL;
}

void gene_table_free(struct gene_table *table)
{
    if (!table)
        return;
    for (int gene = 0; gene < table->symbols.count; gene++)
        strings_free(&table->names[gene]);
    free(table->names);
    index_free(&table->symbols);
    index_free(&table->ids);
    index_free(&table->previous);
    index_free(&table->aliases);
    free(table);
}

static int find_gene(const struct gene_table *table, const char *name)
{
    const struct index_entry *entry = index_first(&table->symbols, name);
    if (!entry)
        entry = index_first(&table->ids, name);
    if (!entry)
        entry = index_first(&table->previous, name);
    return entry && entry->next < 0 ? entry->value : -1;
}

const char *gene_table_symbol(const struct gene_table *table, const char *name)
{
    int gene = find_gene(table, name);
    return gene < 0 ? NULL : table->symbols.entries[gene].key;
}

void gene_table_expand(const struct gene_table *table, const char *name, struct strings *out)
{
    int gene = find_gene(table, name);
    if (gene < 0)
        return;
    strings_add(out, table->symbols.entries[gene].key);
    const struct strings *names = &table->names[gene];
    for (int i = 0; i < names->count; i++)
        if (index_get(&table->ids, names->items[i]) >= 0 ||
            find_gene(table, names->items[i]) == gene)
            strings_add(out, names->items[i]);
}

void gene_table_aliases(const struct gene_table *table, const char *name, struct strings *out)
{
    const struct index *indexes[] = {&table->previous, &table->aliases};
    for (int i = 0; i < COUNT_OF(indexes); i++)
        for (const struct index_entry *entry = index_first(indexes[i], name); entry;
             entry = index_next(indexes[i], entry))
            strings_add(out, table->symbols.entries[entry->value].key);
}
