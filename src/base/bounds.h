/* Every limit on input and on work. The manual lists them for users. */
#ifndef BINSTEP_BASE_BOUNDS_H
#define BINSTEP_BASE_BOUNDS_H

#define MEBIBYTE (1024LL * 1024)

/* Files. */
#define LIMIT_FILE_BYTES (16384 * MEBIBYTE) /* on disk, and again once decompressed */
#define LIMIT_EXPANSION 300                 /* decompressed over compressed, past the next */
#define LIMIT_FREE_EXPANSION (64 * MEBIBYTE)
#define LIMIT_LINE_BYTES (32 * MEBIBYTE)
#define LIMIT_ARCHIVE_MEMBERS 10000
#define LIMIT_COMPRESSIONS 4 /* one inside another */
#define LIMIT_FOLDER_DEPTH 6
#define LIMIT_FOLDER_ENTRIES 200000
#define LIMIT_WALKED_ENTRIES 1000000 /* to learn whether a folder holds a file */
/* From 2.13 on, libxml2 itself stops at 2,048. Public models reach 1,925. */
#define LIMIT_XML_DEPTH 2000

/* Models. */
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
#define LIMIT_CONFIG_BYTES (16 * MEBIBYTE) /* of MaBoSS's .cfg */
#define LIMIT_OTHER_CONFIGS 20
#define LIMIT_NODE_VARIABLES 100 /* logic, rate_up and their kin, in one node of a .bnd */
/* A rule's gates may be shared, but no format that is written can say so. */
#define LIMIT_REPEATED_TERMS 500000

/* Tables of expression. */
#define LIMIT_TITLES 200 /* lines above a header, comments apart */
#define LIMIT_SAMPLES 5000000
#define LIMIT_LONG_SAMPLES 1000000
#define LIMIT_KEPT_ROWS 2000000
#define LIMIT_COLUMNS 1000000
#define LIMIT_KEPT_VALUES 25000000LL  /* samples times kept rows, and samples times nodes */
#define LIMIT_POOLED_VALUES 130000000 /* above zero, in a table whose cells are pooled */
#define LIMIT_GENE_NAMES 5000000      /* in a gene table, a workbook or the list to search */

/* The files beside them. */
#define LIMIT_LIST_LINES 1000000 /* of a map or a file of pins */
#define LIMIT_LIST_BYTES (64 * MEBIBYTE)
#define LIMIT_MUTATIONS 1000000 /* forces and offers together */
#define LIMIT_CLINICAL_COLUMNS 2000
#define LIMIT_CLINICAL_CELLS 10000000 /* the table's samples times the columns */
#define LIMIT_GROUPS 12 /* of a cohort; a column with more values is a measurement or an id */
#define LIMIT_SCORES 20000000
#define LIMIT_SOURCES 100000 /* pathways or factors with scores */
#define LIMIT_DECISIONS 1000000
#define LIMIT_LESSON_BYTES MEBIBYTE
#define LIMIT_RECENT_BYTES 1000000 /* of the list of recent sessions */

/* Methods. */
#define LIMIT_BASC_SAMPLES 1000     /* Its time is cubic in them. */
#define LIMIT_COURSE_SAMPLES 5000   /* StepMiner's time is quadratic in them. */
#define LIMIT_FACTOR_STEPS 200000   /* to build one rule's diagram for belief */
#define LIMIT_FACTOR_BRANCHES 20000 /* in the finished diagram */

/* The audit. */
#define LIMIT_EXAMINED 2000       /* samples */
#define LIMIT_CAVITIES (20 << 20) /* chances over all of them */
#define LIMIT_TRUST_SAMPLES 200
#define LIMIT_SUGGESTIONS 200
#define LIMIT_RULES_EXTENDED 100 /* the most doubted, for which new regulators are looked for */

/* Pictures. Past any of the first three, the nodes are set in rows, without edges. */
#define LIMIT_LAYERED_NODES 2000
#define LIMIT_LAYERED_EDGES 10000
#define LIMIT_LAYERED_LINKS 150000 /* an edge counts once for each layer that it descends */
#define LIMIT_HEATMAP_COLUMNS 1000 /* Past this or the next, a column pools several samples. */
#define LIMIT_HEATMAP_CELLS 400000
#define LIMIT_NAMED_SAMPLES 200
#define LIMIT_PAGE_STEPS 10000
#define LIMIT_PAGE_EVENTS 100000

#endif
