#include "data/genes/gene_key.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "data/genes/gene_table.h"

#define DIGITS "0123456789"

/* The length of the Ensembl id at the start of `id`, without its version; or 0. */
static size_t ensembl_length(const char *id)
{
    if (ascii_lower(id[0]) != 'e' || ascii_lower(id[1]) != 'n' || ascii_lower(id[2]) != 's')
        return 0;
    size_t letters = strcspn(id, DIGITS), digits = strspn(id + letters, DIGITS);
    return letters <= 8 && digits >= 9 ? letters + digits : 0;
}

/* The length of an id that is a number, without the ".0" that pandas adds; or 0. */
static size_t number_length(const char *id)
{
    size_t digits = strspn(id, DIGITS);
    return !id[digits] || strcmp(id + digits, ".0") == 0 ? digits : 0;
}

void gene_id_normalize(const char *id, bool entrez, struct text *out)
{
    size_t length = entrez ? number_length(id) : 0;
    if (length)
        text_add(out, ENTREZ_PREFIX);
    else
        length = ensembl_length(id);
    text_add_bytes(out, id, length ? length : strlen(id));
}

static void add_name(const char *name, bool entrez, struct text *names)
{
    gene_id_normalize(name, entrez, names);
    text_add_bytes(names, "", 1);
}

bool is_modified_form(const char *antibody)
{
    for (const char *at = antibody; (at = strpbrk(at, "_-")); at++)
        if (ascii_lower(at[1]) == 'p' && at[2] && strchr("STYsty", at[2]) && strspn(at + 3, DIGITS))
            return true;
    return find_folded(antibody, "cleaved") || find_folded(antibody, "acetyl") ||
           find_folded(antibody, "phospho");
}

static void add_parts(char *parts, const char *separators, bool entrez, struct text *names)
{
    while (parts) {
        const char *part = trim(strsep(&parts, separators));
        if (*part && strcmp(part, "///") != 0)
            add_name(part, entrez, names);
    }
}

static void add_inner_names(char *key, struct text *names)
{
    char *bar = strchr(key, '|'), *bracket = strstr(key, " (");
    if (ensembl_length(key)) { /* ENSG00000141510|TP53 */
        add_parts(key, bar ? "|" : "_: ()", false, names);
    } else if (bar) { /* TP53|7157, AKT1 AKT2 AKT3|Akt */
        *bar++ = '\0';
        if (!is_modified_form(bar))
            add_parts(key, " ", false, names);
        if (number_length(bar) || ensembl_length(bar))
            add_name(bar, true, names);
    } else if (bracket && (strspn(bracket + 2, DIGITS) || ensembl_length(bracket + 2))) {
        add_parts(key, "()", true, names); /* TP53 (7157) */
    } else if (strstr(key, "///")) {
        add_parts(key, "/", false, names);
    }
}

void gene_key_names(const char *key, bool entrez, struct text *names)
{
    text_truncate(names, 0);
    text_add(names, key);
    text_truncate(names, strlen(utf8_make_printable(names->data))); /* as the nodes' names are */
    text_add_bytes(names, "", 1);
    if (entrez && number_length(key)) {
        add_name(key, true, names);
    } else if (strpbrk(key, "|(/") || ensembl_length(key)) {
        char *copy = xstrdup(key);
        add_inner_names(copy, names);
        free(copy);
    }
}

bool is_summary_key(const char *key)
{
    return starts_with(key, "__") ||
           (ascii_lower(*key) == 'n' &&
            is_one_of(key, "N_unmapped|N_multimapping|N_noFeature|N_ambiguous|no_feature|"
                           "not_aligned")) ||
           (ascii_lower(*key) == 'a' && is_one_of(key, "ambiguous|alignment_not_unique")) ||
           (ascii_lower(*key) == 't' && is_one_of(key, "too_low_aQual|total"));
}

bool is_twin_key(const char *key)
{
    return ensembl_length(key) && find_folded(key, "_PAR_Y");
}

const char *gene_key_advice(const char *key, bool entrez, bool has_gene_table)
{
    if (starts_with(key, "ENST") || starts_with(key, "NM_") || starts_with(key, "NR_"))
        return "the keys are transcripts: give --genes a table of transcript and symbol, with "
               "--combine sum";
    if ((number_length(key) && !entrez) || ends_with(key, "_at") || starts_with(key, "ILMN_") ||
        starts_with(key, "A_"))
        return "the keys are probe ids: give --genes this platform's table of probe and symbol";
    if ((ensembl_length(key) || number_length(key)) && !has_gene_table)
        return number_length(key) ? "the keys look like Entrez ids: give --genes an HGNC table"
                                  : "the keys are Ensembl ids: give --genes an HGNC table";
    return "either these genes are absent from the file, or they go by other names: pair them with "
           "--map";
}
