#include "data/genes/gene_columns.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define NO_SYMBOLS 4

/* The lower, the better a column gives the symbol; NO_SYMBOLS if it does not. */
static int symbol_rank(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    if (words_are(&words, "genenamesprimary|officialsymbol"))
        return 0;
    if (heading_kind(heading) == HEADING_SYMBOL)
        return strstr(words.letters, "name") ? 1 : 0;
    if (words_are(&words, "geneassignment"))
        return 2;
    return words_are(&words, "ilmngene|associatedgenename|gene") ? 3 : NO_SYMBOLS;
}

static enum heading column_kind(const char *heading)
{
    enum heading kind = heading_kind(heading);
    struct words words;
    words_split(&words, heading);
    if (kind == HEADING_ENTREZ || kind == HEADING_ENSEMBL || kind == HEADING_HGNC ||
        kind == HEADING_PROBE || kind == HEADING_PREVIOUS || kind == HEADING_ALIAS)
        return kind;
    if (words_are(&words, "gene|genes|geneid|geneids|locuslinkid|locuslink")) /* NCBI's GeneID */
        return HEADING_ENTREZ;
    if (words_are(&words, "genesynonym|genenamessynonym"))
        return HEADING_ALIAS;
    if (names_genes(kind) && kind != HEADING_SYMBOL && !words_are(&words, "geneassignment"))
        return HEADING_PROBE;
    bool is_probe = words_end_in(&words, "probe") || starts_with(words.letters, "affy") ||
                    words_are(&words, "transcriptclusterid|arrayaddressid|entryname");
    return is_probe ? HEADING_PROBE : HEADING_UNKNOWN;
}

enum heading *gene_columns_read(const struct cells *header, int *symbol_column)
{
    int symbol = 0;
    for (int i = 1; i < header->count; i++)
        if (symbol_rank(header->items[i]) < symbol_rank(header->items[symbol]))
            symbol = i;
    bool holds_ids = symbol == 0 && is_one_of(header->items[0], "gene");
    if (symbol_rank(header->items[symbol]) == NO_SYMBOLS || cells_filled(header) < 2 || holds_ids)
        return NULL;

    enum heading *columns = NEW(enum heading, header->count);
    for (int i = 0; i < header->count; i++)
        columns[i] = column_kind(header->items[i]);
    int first = symbol == 0;
    if (columns[first] == HEADING_UNKNOWN && !is_one_of(header->items[first], "species|#tax_id"))
        columns[first] = HEADING_PROBE;
    *symbol_column = symbol;
    return columns;
}
