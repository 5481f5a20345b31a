/* A file of biomarkers: on each line a node, 0 or 1, and perhaps a sample and a note. Or a table of
 * nodes by samples. */
#ifndef BINSTEP_DATA_GENES_PIN_FILE_H
#define BINSTEP_DATA_GENES_PIN_FILE_H

#include "model/model.h"

struct listed_pin {
    int node;
    value_t value;
    char *note; /* NULL for none */
    int sample; /* -1 for all */
    long line;
};

/* Zero-initialize. In the file's order; a node may repeat, but only with the same value. */
struct pin_list {
    struct listed_pin *items;
    int count, capacity;
    bool is_clinical; /* it has a row for each sample instead, and is for clinical_read() */
};

/* Call pin_list_free() even after a failure. */
bool pin_file_read(const char *path, const struct model *model, const struct strings *samples,
                   struct pin_list *pins, struct strings *warnings, struct error *error);
void pin_list_free(struct pin_list *pins);

#endif
