/* The kinds of compression and archive, known by their first bytes. */
#ifndef BINSTEP_BASE_PACKING_H
#define BINSTEP_BASE_PACKING_H

#include <stddef.h>

#include "base/error.h"

#define PACKING_HEAD_BYTES 512

enum packing {
    PACKING_NONE,
    PACKING_GZIP,
    PACKING_BZIP2,
    PACKING_XZ,
    PACKING_ZSTD,
    PACKING_ZIP,
    PACKING_TAR,
};

enum packing packing_of(const char *head, size_t length);
const char *packing_name(enum packing packing);
bool packing_is_compression(enum packing packing);
/* Fails if a file of `packed` bytes has given so many that it may be meant to exhaust a reader. */
bool packing_check_expansion(const char *path, long long packed, long long unpacked,
                             struct error *error);

#endif
