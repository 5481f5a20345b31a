/* Compressed files and archives: unpack.c with libarchive, unpack_absent.c without. */
#ifndef BINSTEP_BASE_UNPACK_H
#define BINSTEP_BASE_UNPACK_H

#include "base/source.h"

/* Lists an archive's files; a file that is merely compressed has none. `kind` is for messages. */
bool unpack_list(struct source *source, const char *kind, struct strings *members,
                 struct error *error);
/* `member` is NULL for a file that is merely compressed. The source must outlive the result. */
struct unpacker *unpack_open(struct source *source, const char *member, struct error *error);
long unpack_read(struct unpacker *unpacker, char *buffer, size_t size, struct error *error);
void unpack_close(struct unpacker *unpacker);

#endif
