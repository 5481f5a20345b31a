#include "data/genes/gene_columns.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define NO_SYMBOLS 4

const char *squeezed(const char *heading, char word[LONGEST_HEADING])
{
    int length = 0;
    for (; *heading && length < LONGEST_HEADING - 1; heading++)
        if (!strchr(" _-./()#", *heading))
            word[length++] = (char)ascii_lower(*heading);
    word[length] = '\0';
    return word;
}

/* The lower, the better a column gives the symbol; NO_SYMBOLS if it does not. */
static int symbol_rank(const char *heading)
{
    char word[LONGEST_HEADING];
    if (is_one_of(squeezed(heading, word), "genenamesprimary|mgisymbol|officialsymbol"))
        return 0;
    if (heading_kind(heading) == HEADING_SYMBOL)
        return strstr(word, "name") ? 1 : 0;
    if (strcmp(word, "geneassignment") == 0)
        return 2;
    return is_one_of(word, "ilmngene|associatedgenename|gene") ? 3 : NO_SYMBOLS;
}

static enum heading column_kind(const char *heading)
{
    enum heading kind = heading_kind(heading);
    char word[LONGEST_HEADING];
    squeezed(heading, word);
    if (kind == HEADING_ENTREZ || kind == HEADING_ENSEMBL || kind == HEADING_HGNC ||
        kind == HEADING_PROBE || kind == HEADING_PREVIOUS || kind == HEADING_ALIAS)
        return kind;
    if (is_one_of(word, "gene|genes|geneid|geneids|locuslinkid|locuslink")) /* NCBI's GeneID */
        return HEADING_ENTREZ;
    if (is_one_of(word, "genesynonym|genenamessynonym"))
        return HEADING_ALIAS;
    if (names_genes(kind) && kind != HEADING_SYMBOL)
        return HEADING_PROBE;
    bool is_probe = ends_with(word, "probe") || starts_with(word, "affy") ||
                    is_one_of(word, "transcriptclusterid|arrayaddressid|entryname");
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
