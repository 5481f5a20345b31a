/* The table of writers. --format and the interface's list follow it. */
#ifndef BINSTEP_EXPORT_WRITERS_H
#define BINSTEP_EXPORT_WRITERS_H

#include "export/writer.h"

/* A row names a `const struct writer NAME_writer`. The first is the default. */
#define WRITERS(ROW)                                                                               \
    ROW(TSV, tsv)                                                                                  \
    ROW(CSV, csv)                                                                                  \
    ROW(PROBABILITIES, probabilities)                                                              \
    ROW(SBML, sbml)                                                                                \
    ROW(MABOSS, maboss)                                                                            \
    ROW(BND, bnd)                                                                                  \
    ROW(DOT, dot)                                                                                  \
    ROW(SVG, svg)                                                                                  \
    ROW(HTML, html)                                                                                \
    ROW(LESSON, lesson)                                                                            \
    ROW(REPORT, report)                                                                            \
    ROW(MABOSS_COHORT, maboss_cohort)

#define WRITER_ID(ID, name) WRITER_##ID,
enum writer_id { WRITERS(WRITER_ID) WRITER_COUNT };

extern const struct writer *const writers[WRITER_COUNT];

/* NULL past the last. */
const char *writer_name(int writer);
/* -1 if there is none. */
int writer_find(const char *name);

#endif
