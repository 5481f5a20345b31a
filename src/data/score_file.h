/* A file of pathway or factor scores, as decoupleR and PROGENy write them: long, or wide either way
 * round. */
#ifndef BINSTEP_DATA_SCORE_FILE_H
#define BINSTEP_DATA_SCORE_FILE_H

#include "base/bounds.h"
#include "base/index.h"
#include "base/progress.h"
#include "base/text.h"

struct score_row {
    double *values; /* by the file's sample; NAN where missing */
    int count, capacity;
};

/* Zero-initialize. A source is a pathway or a factor. */
struct score_file {
    struct index sources, samples; /* each name's number is its position among the entries */
    struct score_row *rows;        /* by source; each has a value for every sample */
    int row_capacity;
    char *statistic; /* the one that was read, or NULL if the file names none */
    bool has_other_statistics;
};

/* `samples` are those of the expression table, by which the layout is told. Call
 * score_file_free() even after a failure. */
bool score_file_read(struct score_file *file, const char *path, const struct strings *samples,
                     struct progress *progress, struct error *error);
void score_file_free(struct score_file *file);

/* Are the scores known to be t-values, whose noise has a size? */
bool score_file_has_t_values(const struct score_file *file);

#endif
