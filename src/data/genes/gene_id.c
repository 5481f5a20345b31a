#include "data/genes/gene_id.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"

size_t ensembl_length(const char *id)
{
    if (ascii_lower(id[0]) != 'e' || ascii_lower(id[1]) != 'n' || ascii_lower(id[2]) != 's')
        return 0;
    size_t letters = strcspn(id, DIGITS), digits = strspn(id + letters, DIGITS);
    return letters <= 8 && digits >= 9 ? letters + digits : 0;
}

size_t number_length(const char *id)
{
    size_t digits = strspn(id, DIGITS);
    return !id[digits] || strcmp(id + digits, ".0") == 0 ? digits : 0;
}

/* NM_000546.6 */
static size_t refseq_length(const char *id)
{
    if ((id[0] != 'N' && id[0] != 'X') || !id[1] || !strchr("MRP", id[1]) || id[2] != '_')
        return 0;
    size_t digits = strspn(id + 3, DIGITS);
    return digits >= 6 && strchr(".", id[3 + digits]) ? 3 + digits : 0;
}

/* P04637-2, A0A024R161 */
static size_t uniprot_length(const char *id)
{
    if (id[0] < 'A' || id[0] > 'Z' || id[1] < '0' || id[1] > '9')
        return 0;
    size_t length = strspn(id, DIGITS CAPITALS);
    bool fits = (length == 6 || length == 10) && strchr(DIGITS, id[5]) &&
                (strchr("OPQ", id[0]) || strchr(CAPITALS, id[2]));
    const char *isoform = id + length + (id[length] == '-');
    return fits && !isoform[strspn(isoform, DIGITS)] ? length : 0;
}

size_t accession_length(const char *id)
{
    size_t length = ensembl_length(id);
    if (!length)
        length = refseq_length(id);
    return length ? length : uniprot_length(id);
}

enum id_style gene_id_style(const char *id)
{
    if (number_length(id) || starts_with(id, ENTREZ_PREFIX))
        return ID_NUMBER;
    if (starts_with(id, "HGNC:"))
        return ID_HGNC;
    if (ensembl_length(id))
        return ID_ENSEMBL;
    if (refseq_length(id))
        return ID_REFSEQ;
    if (uniprot_length(id))
        return ID_UNIPROT;
    if (ends_with(id, "_at") || starts_with(id, "ILMN_") ||
        (starts_with(id, "A_") && strspn(id + 2, DIGITS)))
        return ID_PROBE;
    static const char *const local[] = {"MSTRG.", "STRG.",    "CUFF.", "XLOC_",
                                        "TCONS_", "TRINITY_", "PB.",   "uc0"};
    for (int i = 0; i < COUNT_OF(local); i++)
        if (starts_with(id, local[i]))
            return ID_LOCAL;
    return ID_SYMBOL;
}

void gene_id_normalize(const char *id, bool entrez, struct text *out)
{
    size_t length = entrez ? number_length(id) : 0;
    if (length)
        text_add(out, ENTREZ_PREFIX);
    else
        length = accession_length(id);
    text_add_bytes(out, id, length ? length : strlen(id));
}

bool is_short_word(const char *name)
{
    return strlen(name) <= 3 && !strpbrk(name, "0123456789");
}
