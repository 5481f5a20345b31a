/* Reads one file in one pass: a preview, the guesses made from it, and then the rows. */
#ifndef BINSTEP_DATA_TABLES_READER_H
#define BINSTEP_DATA_TABLES_READER_H

#include "data/tables/store.h"

/* Set the first five, and zero the rest. */
struct table_file {
    const char *path;
    struct table_options *options; /* gains a decimal comma that shows late */
    struct strings *guesses, *warnings;
    bool is_one_sample; /* its values go to the store's last sample */

    bool must_be_reread; /* because of that comma */
    bool is_foreign;     /* it failed for being something else than a table of expression */
    long node_rows;
    char *measure; /* the heading of its last column of values, or NULL; the caller frees it */
};

bool table_file_read(struct table_file *file, struct store *store);

#endif
