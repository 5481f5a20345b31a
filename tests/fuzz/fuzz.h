/* A libFuzzer target for each reader. $BINSTEP_FUZZ chooses one; run.sh does the rest. */
#ifndef BINSTEP_TESTS_FUZZ_H
#define BINSTEP_TESTS_FUZZ_H

#include "../support.h"

struct trial {
    const char *data;
    size_t size;
    const char *path;       /* a file that holds the data */
    const char *spare_path; /* free for the target's use */
    const struct model *model;
    const char *table_path; /* a good table for that model */
};

/* Each table ends with an entry that has no name. */
struct fuzz_target {
    const char *name;
    void (*run)(const struct trial *trial);
    const char *seeds; /* a shell pattern, from the top of the source */
};

extern const struct fuzz_target model_targets[], table_targets[], gene_targets[], session_targets[];

/* Reads and scales a table, and aborts on a kappa outside [0, 1]. `genes` may be NULL. */
void fuzz_read_table(const struct trial *trial, const char *path, const char *genes);

#endif
