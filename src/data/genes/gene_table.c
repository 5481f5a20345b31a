#include "data/genes/gene_table.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/bounds.h"
#include "base/index.h"
#include "base/memory.h"
#include "base/utf8.h"
#include "data/genes/gene_key.h"
#include "data/tables/side_table.h"

#define MOST_HEADLESS 3      /* columns read without a header */
#define ANNOTATION_COLUMNS 9 /* of a GTF or GFF3 */
#define SYMBOL_HEADINGS HEADINGS(HEADING_OFFICIAL, HEADING_SYMBOL, HEADING_ASSIGNED)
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
    struct side_table file;
    struct error *error;
    enum heading *columns; /* NULL without a header */
    int column_count, symbol_column;
    bool is_annotation;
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

/* In the fly, Dl and dl are two genes. */
static int find_symbol(const struct gene_table *table, const char *symbol)
{
    const struct index_entry *entry = index_first(&table->symbols, symbol);
    while (entry && strcmp(entry->key, symbol) != 0)
        entry = index_next(&table->symbols, entry);
    return entry ? entry->value : -1;
}

static int add_gene(struct gene_table *table, const char *symbol)
{
    int gene = find_symbol(table, symbol);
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
    int count =
        MIN(reader->file.cells.count, reader->columns ? reader->column_count : MOST_HEADLESS);
    for (int i = 0; i < count && reader->table->name_count <= LIMIT_GENE_NAMES; i++) {
        const char *cell = reader->file.cells.items[i];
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
    if (reader->symbol_column >= reader->file.cells.count)
        return;
    char *rest = reader->file.cells.items[reader->symbol_column];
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
    int filled = cells_filled(&reader->file.cells);
    if (filled != 2 && (filled < 2 || !holds_accessions(reader->file.cells.items[0])))
        return;
    reader->symbol_column = filled > 2 && holds_accessions(reader->file.cells.items[1]) ? 2 : 1;
    take_row(reader);
}

/* The attributes of one feature that name it; "" where it has none. */
struct feature {
    const char *symbol, *gene, *transcript, *entrez, *id, *parent, *name;
};

static const char *past(const char *text, const char *prefix)
{
    return starts_with(text, prefix) ? text + strlen(prefix) : text;
}

/* A GTF has `key "value";`, and a GFF3 `key=value;`. */
static struct feature read_attributes(char *rest)
{
    struct feature feature = {"", "", "", "", "", "", ""};
    const struct {
        const char *key, **value;
    } wanted[] = {{"gene_name", &feature.symbol},
                  {"gene_symbol", &feature.symbol},
                  {"gene", &feature.symbol},
                  {"gene_id", &feature.gene},
                  {"transcript_id", &feature.transcript},
                  {"ID", &feature.id},
                  {"Parent", &feature.parent},
                  {"Name", &feature.name}};
    while (rest) {
        char *value = strsep(&rest, ";"), *entrez;
        value += strspn(value, " ");
        const char *key = strsep(&value, " =");
        if (!value)
            continue;
        value += *value == '"';
        value[strcspn(value, "\"")] = '\0';
        for (int i = 0; i < COUNT_OF(wanted); i++)
            if (*key == *wanted[i].key && strcmp(key, wanted[i].key) == 0)
                *wanted[i].value = utf8_make_printable(value);
        if (ascii_lower(*key) == 'd' && (entrez = strstr(value, "GeneID:"))) {
            feature.entrez = entrez += strlen("GeneID:");
            entrez[strcspn(entrez, ",")] = '\0';
        }
    }
    return feature;
}

/* Each exon repeats the ids of its gene and its transcript. */
static void add_id(struct gene_table *table, int gene, const char *id, enum heading kind)
{
    struct text normal = {0};
    gene_id_normalize(id, kind == HEADING_ENTREZ, &normal);
    if (*id && index_get(&table->ids, normal.data) < 0 &&
        compare_folded(id, table->symbols.entries[gene].key) != 0)
        add_names(table, gene, id, kind);
    text_free(&normal);
}

/* Ensembl's GFF3 names a transcript's gene only as its parent. */
static void take_feature(struct reader *reader)
{
    struct gene_table *table = reader->table;
    struct cells *cells = &reader->file.cells;
    if (cells->count < ANNOTATION_COLUMNS)
        return;
    struct feature feature = read_attributes(cells->items[ANNOTATION_COLUMNS - 1]);
    if (ends_with(cells->items[2], "gene")) {
        feature.symbol = *feature.symbol ? feature.symbol : feature.name;
        feature.gene = *feature.gene ? feature.gene : past(past(feature.id, "gene:"), "gene-");
    }
    int gene = *feature.symbol       ? add_gene(table, feature.symbol)
               : *feature.transcript ? index_get(&table->ids, past(feature.parent, "gene:"))
                                     : -1;
    if (gene < 0)
        return;
    add_id(table, gene, feature.gene, HEADING_ENSEMBL);
    add_id(table, gene, feature.transcript, HEADING_ENSEMBL);
    add_id(table, gene, feature.entrez, HEADING_ENTREZ);
}

static bool is_feature(const struct cells *cells)
{
    int number;
    return cells->count == ANNOTATION_COLUMNS && parse_count(cells->items[3], &number) &&
           parse_count(cells->items[4], &number) && is_one_of(cells->items[6], "+|-|.|?") &&
           strpbrk(cells->items[ANNOTATION_COLUMNS - 1], " =");
}

/* A first column headed "gene" holds ids. */
static int judge_header(void *context, const struct header_line *line)
{
    (void)context;
    const struct cells *cells = &line->cells;
    int symbol = heading_column(cells, SYMBOL_HEADINGS);
    if (is_feature(cells))
        return IS_DATA;
    if (symbol >= 0 && cells_filled(cells) >= 2 &&
        !(symbol == 0 && is_one_of(cells->items[0], "gene")))
        return 1;
    return holds_accessions(cells->items[0]) ? IS_DATA : 0;
}

static enum heading kind_of_column(const char *heading)
{
    enum heading kind = heading_kind(heading);
    if (heading_is(heading, HEADING_LOCUS))
        return HEADING_ENTREZ;
    if (kind == HEADING_SYMBOL || heading_is(heading, HEADING_ASSIGNED))
        return HEADING_UNKNOWN;
    if (kind == HEADING_GENE || heading_is(heading, HEADING_FEATURE) ||
        heading_hints(heading) & HINT_PROBE)
        return HEADING_PROBE;
    return names_genes(kind) || kind == HEADING_PREVIOUS || kind == HEADING_ALIAS ? kind
                                                                                  : HEADING_UNKNOWN;
}

static bool plan(void *context)
{
    struct reader *reader = context;
    const struct side_table *file = &reader->file;
    const struct cells *header = &file->header.cells;
    reader->is_annotation =
        !file->header.number && file->row_count > 0 && is_feature(&file->rows[0]);
    if (!file->header.number)
        return true;
    reader->symbol_column = heading_column(header, SYMBOL_HEADINGS);
    reader->column_count = header->count;
    reader->columns = NEW(enum heading, header->count);
    for (int i = 0; i < header->count; i++)
        reader->columns[i] = kind_of_column(header->items[i]);
    int first = reader->symbol_column == 0;
    if (reader->columns[first] == HEADING_UNKNOWN &&
        !heading_is(header->items[first], HEADING_ORGANISM))
        reader->columns[first] = HEADING_PROBE;
    return true;
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    if (!reader->columns) /* Lines typed by hand may differ. */
        reader->file.separator = likely_separator(line->text);
    side_table_split(&reader->file, line, INT_MAX);
    if (reader->is_annotation)
        take_feature(reader);
    else if (reader->columns)
        take_row(reader);
    else
        take_headless_row(reader);
    return reader->table->name_count + reader->table->symbols.count <= LIMIT_GENE_NAMES ||
           failure_at(reader->error, reader->file.path, line->number,
                      "is past the limit of %d names; keep the genes of one organism",
                      LIMIT_GENE_NAMES);
}

struct gene_table *gene_table_read(const char *path, struct progress *progress, struct error *error)
{
    struct gene_table *table = NEW(struct gene_table, 1);
    table->symbols.folded = table->ids.folded = true;
    table->previous.folded = table->aliases.folded = true;
    struct reader reader = {table,
                            {path, progress, &reader, judge_header, plan, .take_row = take_line},
                            error,
                            .symbol_column = 1};
    bool ok =
        side_table_read(&reader.file, error) &&
        (table->name_count > 0 ||
         failure_at(error, path, 0, "%s",
                    reader.is_annotation
                        ? "is a GTF or GFF3 that gives no gene a name; give one with gene_name"
                        : "is not a gene table; give HGNC's download, a GTF, or a column of "
                          "ids and one headed 'symbol'"));
    side_table_free(&reader.file);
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
    int gene = find_symbol(table, name);
    if (gene >= 0)
        return gene;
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
