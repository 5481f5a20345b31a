/* Telling whether a file has changed. */
#ifndef BINSTEP_BASE_CHECKSUM_H
#define BINSTEP_BASE_CHECKSUM_H

#include "base/progress.h"

/* The CRC and the size as cksum(1) prints them, so that a user can check them too.
 * A folder's is that of cksum's lines for its files, at any depth, in the byte order of their
 * names. Hidden files are left out, and sessions too, since one cannot hold a sum of itself.
 * NULL if the file cannot be read or `progress`, which may be NULL, cancels. The caller frees the
 * result. */
char *file_checksum(const char *path, struct progress *progress);

#endif
