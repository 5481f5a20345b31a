/* The vocabulary of every table's header: what a heading says about its column. Case, spaces and
 * punctuation are ignored. */
#ifndef BINSTEP_BASE_HEADING_H
#define BINSTEP_BASE_HEADING_H

#include "base/cells.h"
#include "base/words.h"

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
    HEADING_MEASURE,  /* the last that heading_kind() gives; a reader asks for the rest by name */

    HEADING_SPECIMEN, /* any name of a sample or its patient */
    HEADING_CONDITION,
    HEADING_NORMAL, /* the matched sample, which lacks the variant */
    HEADING_NODE,
    HEADING_MARKER,   /* a node, in a list of nodes */
    HEADING_OFFICIAL, /* in a gene table: a symbol, better than any HEADING_SYMBOL */
    HEADING_ASSIGNED, /* likewise, but worse */
    HEADING_LOCUS,    /* likewise: NCBI's ids */
    HEADING_FEATURE,  /* likewise: an array's or a database's ids */
    HEADING_ORGANISM,
    HEADING_AFFECTED_GENE,
    HEADING_EFFECT,      /* a variant's class */
    HEADING_REGION,      /* ANNOVAR has splice sites only there */
    HEADING_STATE,       /* 0 or 1 */
    HEADING_MUTATED,     /* 0 or 1, but not a node's value */
    HEADING_COPY_NUMBER, /* likewise */
    HEADING_CHANGE,      /* of the protein */
    HEADING_NOTE,
    HEADING_FILTER,
    HEADING_VERDICT, /* whether the variant is really there */
    HEADING_CANONICAL,
    HEADING_EXTRA, /* VEP's further fields */
    HEADING_ASSAY, /* a word beside a biomarker's name, as in ER_IHC */
    HEADING_FILE,
    HEADING_SOURCE, /* of an edge */
    HEADING_TARGET,
    HEADING_RELATION,
    HEADING_STIMULATION,
    HEADING_INHIBITION,
    HEADING_PATHWAY,
    HEADING_SCORE,
    HEADING_STATISTIC,
    HEADING_COUNT
};

/* What a heading suggests. A sample could bear most of these names too, so a hint counts only where
 * the column's content or its neighbours agree. */
enum hint {
    HINT_CONDITION = 1 << 0, /* tells the samples of a long table apart: tissue, time */
    HINT_VALUE = 1 << 1,     /* a measure of no stated kind: value, expression */
    HINT_CHANGE = 1 << 2,    /* logFC */
    HINT_P_VALUE = 1 << 3,
    HINT_TEST = 1 << 4,    /* stands beside those two: t, B, baseMean */
    HINT_SPREAD = 1 << 5,  /* SD, FPKM_conf_lo */
    HINT_MIDDLE = 1 << 6,  /* mean, median, or another value within those of the row */
    HINT_TOTAL = 1 << 7,   /* the row's sum */
    HINT_FEATURE = 1 << 8, /* a property of the gene: Protein Length, tx_start */
    HINT_PROTEIN = 1 << 9, /* found only in the output of a protein search */
    HINT_ANTIBODY = 1 << 10,
    HINT_DECOY = 1 << 11,   /* "+" marks a row that is no protein of the sample */
    HINT_DEFAULT = 1 << 12, /* "No" marks a second profile of a cell line */
    HINT_NOTE = 1 << 13,
    HINT_GENES = 1 << 14, /* "HGNC symbols", "gene2" */
    HINT_PROBE = 1 << 15,
};

/* A set of enum hint. */
unsigned heading_hints(const char *heading);
enum heading heading_kind(const char *heading);
bool heading_is(const char *heading, enum heading kind);
/* Is a run of its words such a heading? */
bool heading_mentions(const char *heading, enum heading kind);
/* As "Cell line name" does, and "Tumor VAF" does not. */
bool names_specimens(const char *heading);
/* For the next two: kinds from the best down. */
#define HEADINGS(...) ((const enum heading[]){__VA_ARGS__, HEADING_UNKNOWN})
/* The lower, the better a heading is of one of the kinds; -1 if it is of none. */
int heading_rank(const char *heading, const enum heading *kinds);
/* The column whose heading ranks best, or -1. */
int heading_column(const struct cells *header, const enum heading *kinds);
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
