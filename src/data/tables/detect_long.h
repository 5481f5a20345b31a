/* Finds out a long table by its rows, whatever its headings and its order: some column tells the
 * rows of one gene apart, and gives other genes the same labels. A probe's id does only the first,
 * and a gene's type only the second. */
#ifndef BINSTEP_DATA_TABLES_DETECT_LONG_H
#define BINSTEP_DATA_TABLES_DETECT_LONG_H

#include "data/tables/layout.h"

#define MOST_CANDIDATES 8

/* A row of a watched gene, as hashes. */
struct watched_row {
    uint64_t gene, sample, value, labels[MOST_CANDIDATES];
};

struct long_detector {
    int candidates[MOST_CANDIDATES]; /* columns */
    int candidate_count;
    int value_column;
    struct index genes; /* the first few that feed a node */
    struct watched_row *rows;
    int count, capacity;
};

void long_detector_init(struct long_detector *detector, const struct table_layout *layout,
                        const struct table_parse *parse);
/* Notes a row that feeds a node. Returns whether it is time to call long_detector_find(). */
bool long_detector_watch(struct long_detector *detector, const struct cells *cells,
                         const char *gene, int sample);
/* A column that names samples, beside any that are known to; or -1. */
int long_detector_find(const struct long_detector *detector, const struct table_layout *layout);
void long_detector_free(struct long_detector *detector);

#endif
