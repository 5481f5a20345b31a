/* The genes named by MIRIAM URNs, identifiers.org links and the registries' own pages. */
#include <string.h>

#include "base/memory.h"
#include "model/formats/attributes.h"

#define MOST_GENES 1000

/* What follows the last separator, written or percent-encoded. */
static const char *last_part(const char *uri)
{
    const char *part = uri;
    for (const char *at = uri; *at; at++)
        if (strchr(":/=", *at))
            part = at + 1;
        else if (starts_with(at, "%3A") || starts_with(at, "%3a"))
            part = at + 3;
    return part;
}

void annotation_add_gene(const char *uri, struct strings *genes)
{
    /* Ensembl's own pages: Gene/Summary?db=core;g=ENSG00000141510;r=17:7661779-7687538 */
    const char *query = strstr(uri, "g=ENS");
    const char *part = query ? query + strlen("g=") : last_part(uri);
    int number;
    bool is_number = parse_count(part, &number);
    char *gene = NULL;
    if (strstr(uri, "pubmed") || strstr(uri, "hgnc.gene") || strstr(uri, "hgnc.family"))
        return;
    bool is_entrez = strstr(uri, "ncbigene") || strstr(uri, "entrez.gene") ||
                     strstr(uri, "nih.gov/gene/") || starts_with(uri, "entrez:");
    bool is_ensembl = starts_with(part, "ENS") && strstr(uri, "ensembl");
    if ((find_folded(uri, "hgnc") || starts_with(uri, "hugo:")) && *part)
        gene = string_format("%s%s", is_number ? "HGNC:" : "", part);
    else if (is_number ? is_entrez : is_ensembl)
        gene = xstrndup(part, strcspn(part, ".;&"));
    if (gene && genes->count < MOST_GENES && strings_find(genes, gene) < 0)
        strings_add(genes, gene);
    free(gene);
}
