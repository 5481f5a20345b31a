/* A file's bytes, decompressed. Only input.c and the checksum read these. */
#ifndef BINSTEP_BASE_SOURCE_H
#define BINSTEP_BASE_SOURCE_H

#include "base/text.h"

struct source {
    const char *path;
    int descriptor;
    long long size, position; /* on disk */
    long long delivered;
    struct unpacker *unpacker; /* NULL for a plain file */
    struct strings members;    /* an archive's files */
    bool undecided;            /* an archive of several, and none was chosen */
};

/* Opens the bytes as they are on disk. Standard input and pipes are copied to a temporary file
 * first, so that they can be opened again. Call source_close() even after a failure. */
bool source_open(struct source *source, const char *path, struct error *error);
/* Switches to the decompressed bytes, if the file is compressed. `member` may be NULL. */
bool source_unpack(struct source *source, const char *member, struct error *error);
/* Fills the buffer unless the file ends first. Returns the count, or -1. */
long source_read(struct source *source, char *buffer, size_t size, struct error *error);
double source_fraction(const struct source *source);
void source_close(struct source *source);

#endif
