#include "data/genes/gene_key.h"

#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "base/utf8.h"

char *next_assigned_symbol(char **rest)
{
    while (*rest) {
        char *assignment = *rest, *end = strstr(assignment, "///");
        *rest = end ? end + 3 : NULL;
        if (end)
            *end = '\0';
        char *symbol = strstr(assignment, "//");
        if (!symbol)
            continue;
        symbol += 2;
        if ((end = strstr(symbol, "//")))
            *end = '\0';
        symbol = trim(symbol);
        if (*symbol && *symbol != '-')
            return symbol;
    }
    return NULL;
}

/* GFF files put the kind of feature before its name, and 10x the genome. */
static const char *without_feature(const char *name)
{
    static const char *const features[] = {"gene-", "gene:",   "rna-",  "transcript:", "hg19_",
                                           "hg38_", "GRCh38_", "mm10_", "GRCm39_"};
    for (int i = 0; i < COUNT_OF(features); i++)
        if (*name == *features[i] && starts_with(name, features[i]))
            return name + strlen(features[i]) + strspn(name + strlen(features[i]), "_");
    return name;
}

static void add_name(const char *name, bool entrez, struct text *names)
{
    gene_id_normalize(without_feature(name), entrez, names);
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

static void add_barred_names(char *key, char *bar, struct text *names)
{
    *bar = '\0';
    if (is_one_of(key, "sp|tr")) { /* sp|P04637|P53_HUMAN, whose last name is no symbol */
        bar[1 + strcspn(bar + 1, " ")] = '\0';
        add_parts(bar + 1, "|", false, names);
        return;
    }
    if (gene_id_style(key) != ID_SYMBOL || without_feature(key) != key) { /* MSTRG.1|TP53 */
        add_name(key, false, names);
        if (!is_modified_form(bar + 1))
            add_parts(bar + 1, "|", false, names);
        return;
    }
    if (!is_modified_form(++bar)) /* TP53|7157, AKT1 AKT2 AKT3|Akt */
        add_parts(key, " ", false, names);
    if (number_length(bar) || accession_length(bar))
        add_name(bar, true, names);
}

static void add_inner_names(char *key, struct text *names)
{
    char *bar = strchr(key, '|'), *bracket = strstr(key, " ("), *id = strstr(key, "ENS");
    char *fasta_gene = strstr(key, " GN=");
    if (fasta_gene) {
        fasta_gene += strlen(" GN=");
        add_name(strsep(&fasta_gene, " "), false, names);
    }
    if (strstr(key, " // ")) {
        for (const char *symbol; (symbol = next_assigned_symbol(&key));)
            add_name(symbol, false, names);
    } else if (ensembl_length(key)) { /* ENSG00000141510|TP53 */
        add_parts(key, bar ? "|" : "_: ()", false, names);
    } else if (bar) {
        add_barred_names(key, bar, names);
    } else if (bracket && (strspn(bracket + 2, DIGITS) || ensembl_length(bracket + 2))) {
        add_parts(key, "()", true, names); /* TP53 (7157) */
    } else if (strstr(key, "///")) {
        add_parts(key, "/", false, names);
    } else if (id && id > key && strchr("_:", id[-1]) && ensembl_length(id)) {
        id[-1] = '\0'; /* TP53_ENSG00000141510 */
        add_name(key, false, names);
        add_name(id, false, names);
    } else {
        add_name(key, false, names);
    }
}

/* A list of proteins or genes, as opposed to a description or a number with a comma. */
static bool is_group(const char *key)
{
    if (!strpbrk(key, ";,") || !key[strspn(key, DIGITS ",.-")])
        return false;
    for (const char *space = key; (space = strchr(space, ' ')); space++)
        if (space == key || !strchr(";,", space[-1]))
            return false;
    return true;
}

static void add_members(char *group, bool entrez, struct text *names)
{
    while (group) {
        char *member = trim(strsep(&group, ";,"));
        if (entrez && number_length(member))
            add_name(member, true, names);
        else if (*member)
            add_inner_names(member, names);
    }
}

bool gene_key_names(const char *key, bool entrez, struct text *names)
{
    text_truncate(names, 0);
    text_add(names, key);
    text_truncate(names, strlen(utf8_make_printable(names->data))); /* as the nodes' names are */
    text_add_bytes(names, "", 1);
    if (entrez && number_length(key)) {
        add_name(key, true, names);
        return false;
    }
    if (!strpbrk(key, "|(/;,_:") && !accession_length(key) && without_feature(key) == key)
        return false;
    char *copy = xstrdup(key);
    bool has_members = is_group(key);
    if (has_members)
        add_members(copy, entrez, names);
    else
        add_inner_names(copy, names);
    free(copy);
    return has_members;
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

/* The organism whose own ids look so; NULL for human ids, and for any that do not tell. */
static const char *species_of(const char *key)
{
    static const char *const species[][2] = {
        {"ENSMUS", "the mouse"},   {"ENSRNO", "the rat"},     {"ENSDAR", "the zebrafish"},
        {"ENSGAL", "the chicken"}, {"ENSSSC", "the pig"},     {"ENSBTA", "the cow"},
        {"ENSCAF", "the dog"},     {"ENSMMU", "the macaque"}, {"ENSXET", "the frog"},
        {"FBgn", "the fly"},       {"WBGene", "the worm"},    {"MGI:", "the mouse"}};
    for (int i = 0; i < COUNT_OF(species); i++)
        if (starts_with(key, species[i][0]))
            return species[i][1];
    if (starts_with(key, "AT") && strspn(key + 2, DIGITS) == 1 && key[3] == 'G' &&
        strspn(key + 4, DIGITS) == 5)
        return "Arabidopsis";
    if (*key == 'Y' && strlen(key) >= 7 && strchr("LR", key[2]) && strspn(key + 3, DIGITS) == 3)
        return "yeast";
    return ensembl_length(key) && strcspn(key, DIGITS) > strlen("ENSG") ? "another animal" : NULL;
}

static const char *advice_for_human(const char *key, bool entrez, bool has_gene_table)
{
    enum id_style style = gene_id_style(key);
    const char *number = key + strcspn(key, DIGITS);
    if (style == ID_REFSEQ || (style == ID_ENSEMBL && number[-1] == 'T'))
        return "the keys are transcripts: give --genes a table of transcript and symbol, with "
               "--combine sum";
    if ((style == ID_NUMBER && !entrez) || style == ID_PROBE)
        return "the keys are probe ids: give --genes this platform's table of probe and symbol";
    if (style == ID_LOCAL)
        return "the keys are an assembly's own ids: give --genes its table of id and symbol";
    if (style == ID_UNIPROT || starts_with(key, "sp|") || starts_with(key, "tr|"))
        return "the keys are UniProt ids: give --genes HGNC's or UniProt's table with those ids";
    if ((ensembl_length(key) || number_length(key)) && !has_gene_table)
        return number_length(key)
                   ? "the keys look like Entrez ids: give --genes an HGNC table"
                   : "the keys are Ensembl ids: give --genes an HGNC table, or the human GTF";
    return "either these genes are absent from the file, or they go by other names: pair them with "
           "--map";
}

void gene_key_advise(const char *key, bool entrez, bool has_gene_table, struct text *out)
{
    const char *species = species_of(key);
    bool are_transcripts = ensembl_length(key) && key[strcspn(key, DIGITS) - 1] == 'T';
    if (species)
        text_addf(out,
                  "the keys are %s's %s: give --genes that species' GTF, or its ids and symbols "
                  "from BioMart%s",
                  species, are_transcripts ? "transcripts" : "ids",
                  are_transcripts ? ", with --combine sum" : "");
    else
        text_add(out, advice_for_human(key, entrez, has_gene_table));
}
