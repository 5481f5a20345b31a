/* Finds the files of one sample each in a folder, among the logs and indexes that tools leave. */
#ifndef BINSTEP_DATA_TABLES_FOLDER_H
#define BINSTEP_DATA_TABLES_FOLDER_H

#include "base/bounds.h"
#include "base/text.h"

/* Zero-initialize, and free it even after a failure. */
struct file_list {
    struct strings paths; /* in order; at least one */
    bool has_folder;
    struct strings companions; /* passed over, and surely no samples */
    struct strings sheets;     /* the paths of the sample sheets among those */
    struct strings results;    /* passed over, for starting as binstep's own tables do */
    struct strings rivals;     /* passed over, for not being of the same kind as the others */
};

/* A path to a file is taken as it is, and a folder is searched. `more_paths` may be NULL. */
bool file_list_fill(struct file_list *listing, const char *path, const struct strings *more_paths,
                    struct error *error);
void file_list_free(struct file_list *listing);

/* The length of a file's name without an ending for compression. */
size_t unpacked_length(const char *name);
/* The ending that a known quantifier gave a name, such as "quant.sf", or NULL. */
const char *quantifier_ending(const char *name);

#endif
