/* The ids that databases and platforms give to genes, transcripts and proteins. */
#ifndef BINSTEP_DATA_GENES_GENE_ID_H
#define BINSTEP_DATA_GENES_GENE_ID_H

#include "base/text.h"

/* A bare number may be a probe or a row number, so an Entrez id is always written with this. */
#define ENTREZ_PREFIX "Entrez:"

enum id_style {
    ID_SYMBOL,
    ID_NUMBER,
    ID_HGNC,
    ID_ENSEMBL,
    ID_REFSEQ,
    ID_UNIPROT,
    ID_PROBE,
    ID_LOCAL
};

/* What an id looks like. ID_LOCAL is one that an assembler made up, such as MSTRG.12. */
enum id_style gene_id_style(const char *id);
/* Appends the id without its version or isoform. With `entrez`, a number gains ENTREZ_PREFIX. */
void gene_id_normalize(const char *id, bool entrez, struct text *out);

/* So few letters, without a digit, are anyone's abbreviation. */
bool is_short_word(const char *name);

/* Each gives 0 for any other id. The first leaves out the ".0" that pandas adds to a number. The
 * others leave out the version of an Ensembl id, or of an Ensembl, RefSeq or UniProt one. */
size_t number_length(const char *id);
size_t ensembl_length(const char *id);
size_t accession_length(const char *id);

#endif
