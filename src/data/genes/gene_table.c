#include "data/genes/gene_table.h"

#include <stdio.h>
#include <string.h>

#include "base/bounds.h"
#include "base/cells.h"
#include "base/index.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "data/genes/gene_columns.h"
#include "data/genes/gene_key.h"
#include "data/tables/sheet.h"

#define MOST_TITLE_ROWS 100
#define MOST_HEADLESS 3   /* columns read without a header */
#define MOST_SYMBOLS 1000 /* for one probe */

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
        char *end = *rest;
        while (*(end += strcspn(end, "|,;/")) == '/' && !starts_with(end, "///"))
            end++;
        if (*end == '/')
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
    reader->columns = gene_columns_read(&reader->cells, &reader->symbol_column);
    reader->column_count = reader->cells.count;
    return reader->columns != NULL;
}

/* Whatever its heading, a column may hold transcripts, proteins or probes. */
static bool holds_accessions(const char *cell)
{
    char first[32];
    snprintf(first, sizeof first, "%.*s", (int)MIN(strcspn(cell, "|,; "), sizeof first - 1), cell);
    return gene_id_style(first) >= ID_ENSEMBL && !strstr(cell, " // ");
}

/* Only a probe is given to each of several genes: the other columns do not say whose ids are whose.
 */
static void add_gene_row(struct reader *reader, const char *symbol, bool is_alone)
{
    int gene = add_gene(reader->table, symbol);
    int count = MIN(reader->cells.count, reader->columns ? reader->column_count : MOST_HEADLESS);
    for (int i = 0; i < count && reader->table->name_count <= LIMIT_GENE_NAMES; i++) {
        const char *cell = reader->cells.items[i];
        enum heading kind = i == 0 ? HEADING_PROBE : HEADING_UNKNOWN;
        if (reader->columns)
            kind = reader->columns[i];
        bool is_probe = kind == HEADING_PROBE && strnlen(cell, LIMIT_NAME_BYTES) < LIMIT_NAME_BYTES;
        if (i == reader->symbol_column || !(is_alone || is_probe))
            continue;
        if (kind != HEADING_UNKNOWN || holds_accessions(cell))
            add_names(reader->table, gene, cell, kind);
    }
}

static void take_row(struct reader *reader)
{
    if (reader->symbol_column >= reader->cells.count)
        return;
    char *rest = reader->cells.items[reader->symbol_column];
    char *(*next)(char **) = strstr(rest, " // ") ? next_assigned_symbol : next_name;
    struct strings symbols = {0};
    for (char *symbol; symbols.count < MOST_SYMBOLS && (symbol = next(&rest));)
        if (strings_find(&symbols, utf8_make_printable(symbol)) < 0)
            strings_add(&symbols, symbol);
    for (int i = 0; i < symbols.count; i++)
        add_gene_row(reader, symbols.items[i], symbols.count == 1);
    strings_free(&symbols);
}

/* Without a header, a line is an id and its symbol, or a transcript, a gene's id and its symbol. */
static void take_headless_row(struct reader *reader)
{
    int filled = cells_filled(&reader->cells);
    if (filled != 2 && (filled < 2 || !holds_accessions(reader->cells.items[0])))
        return;
    reader->symbol_column = filled > 2 && holds_accessions(reader->cells.items[1]) ? 2 : 1;
    take_row(reader);
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    bool is_ncbi_header = starts_with(line->text, "#tax_id\t");
    if (*line->text && strchr("#!^", *line->text) && !is_ncbi_header)
        return true;
    char separator = reader->separator;
    if (!separator)
        separator = likely_separator(line->text);
    cells_split(&reader->cells, line->text, separator);
    if (!reader->columns && reader->rows++ < MOST_TITLE_ROWS && take_header(reader))
        reader->separator = separator;
    else if (reader->columns)
        take_row(reader);
    else
        take_headless_row(reader);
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

bool gene_table_is_previous(const struct gene_table *table, const char *name)
{
    return index_get(&table->previous, name) >= 0 && index_get(&table->symbols, name) < 0 &&
           index_get(&table->ids, name) < 0;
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
