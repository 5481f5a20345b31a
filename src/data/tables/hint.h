/* What a heading suggests about its column. A sample could bear most of these names too, so a hint
 * counts only where the column's content or its neighbours agree. */
#ifndef BINSTEP_DATA_TABLES_HINT_H
#define BINSTEP_DATA_TABLES_HINT_H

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
};

/* A set of enum hint. */
unsigned heading_hints(const char *heading);

#endif
