/* A clinical table: a row for each sample or patient. A column is either a status, such as ER_IHC,
 * which can stand beside a node's call, or else divides the samples into groups. */
#ifndef BINSTEP_DATA_CLINICAL_H
#define BINSTEP_DATA_CLINICAL_H

#include "base/bounds.h"
#include "base/index.h"
#include "base/progress.h"
#include "base/text.h"
#include "model/graph.h"

#define NO_LEVEL (-1)

struct clinical_column {
    char *heading;       /* unique, and safe to print */
    struct index levels; /* its different values, numbered as they first come */
    int *by_sample;      /* each one's level, or NO_LEVEL */
    bool is_status;
};

struct clinical {
    struct clinical_column *columns;
    int count;
    struct strings warnings; /* the first says how many samples have a row */
};

/* Keeps the rows of these samples. Release with clinical_free(), which takes NULL too. */
struct clinical *clinical_read(const char *path, const struct strings *samples,
                               struct progress *progress, struct error *error);
void clinical_free(struct clinical *clinical);

/* The column with that heading, in any case; or NULL. */
const struct clinical_column *clinical_find(const struct clinical *clinical, const char *heading);
/* A sample's cell as the file writes it; "" if it is missing. */
const char *clinical_cell(const struct clinical_column *column, int sample);
/* NA where it is missing or equivocal. */
value_t clinical_status(const struct clinical_column *column, int sample);
/* ON for such as 1, +, pos and Positive, OFF for their opposites, and else NA. */
value_t status_in_cell(const char *cell);

#endif
