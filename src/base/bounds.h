/* Every limit on input, each far above real use. binstep-formats(5) lists them for users. */
#ifndef BINSTEP_BASE_BOUNDS_H
#define BINSTEP_BASE_BOUNDS_H

#define MEBIBYTE (1024LL * 1024)

#define LIMIT_FILE_BYTES (16384 * MEBIBYTE) /* on disk, and again once decompressed */
#define LIMIT_EXPANSION 300                 /* decompressed over compressed, past the next */
#define LIMIT_FREE_EXPANSION (64 * MEBIBYTE)
#define LIMIT_LINE_BYTES (32 * MEBIBYTE)
#define LIMIT_ARCHIVE_MEMBERS 10000

#define LIMIT_MODEL_BYTES (256 * MEBIBYTE)
#define LIMIT_NESTING 20000
#define LIMIT_NODES 100000
#define LIMIT_NAME_BYTES 4096
#define LIMIT_LEVEL 100
#define LIMIT_GATES 8000000        /* in all the rules of a model */
#define LIMIT_RULE_VARIABLES 2000  /* regulators of one rule, each once for every level */
#define LIMIT_RULE_STEPS 4000000   /* to build one rule's decision diagram */
#define LIMIT_MODEL_STEPS 40000000 /* and those of a whole model */
#define LIMIT_EDGES 2000000

#define LIMIT_COLUMNS 1000000
#define LIMIT_KEPT_VALUES 25000000LL  /* samples times kept rows, and samples times nodes */
#define LIMIT_POOLED_VALUES 130000000 /* above zero, in a table whose cells are pooled */
#define LIMIT_GENE_NAMES 5000000      /* in a gene table, a workbook or the list to search */
#define LIMIT_DECISIONS 1000000
#define LIMIT_LESSON_BYTES MEBIBYTE

#define LIMIT_RECENT_BYTES 1000000 /* of the list of recent sessions */
#define LIMIT_GROUPS 12 /* of a cohort; a column with more values is a measurement or an id */

#endif
