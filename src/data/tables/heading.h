/* What a column's heading says about it. Case, spaces and punctuation are ignored. */
#ifndef BINSTEP_DATA_TABLES_HEADING_H
#define BINSTEP_DATA_TABLES_HEADING_H

#include "data/tables/words.h"

enum heading {
    HEADING_UNKNOWN,
    HEADING_SYMBOL,
    HEADING_GENE, /* some name or id of a gene */
    HEADING_ENTREZ,
    HEADING_ENSEMBL,
    HEADING_HGNC,
    HEADING_PROBE,
    HEADING_LABEL,  /* names its rows, whether they are genes or samples */
    HEADING_SAMPLE, /* Xena writes this above genes too */
    HEADING_PREVIOUS,
    HEADING_ALIAS,
    HEADING_ANNOTATION,
    HEADING_CHROMOSOME,
    HEADING_POSITION, /* "start" could be a sample too, unless there is a chromosome */
    HEADING_MEASURE,
};

enum heading heading_kind(const char *heading);
/* For a measure: 0 for TPM, and more for those less suited to comparing genes. */
int measure_rank(const char *heading);
/* Finds the longest measure in a heading such as "LFQ intensity liver". Returns its rank or -1. */
int measure_within(const char *heading, struct phrase *found);

static inline bool names_genes(enum heading kind)
{
    return kind >= HEADING_SYMBOL && kind <= HEADING_PROBE;
}

static inline bool names_rows(enum heading kind)
{
    return kind >= HEADING_SYMBOL && kind <= HEADING_SAMPLE;
}

#endif
