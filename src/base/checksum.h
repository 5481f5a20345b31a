/* Telling whether a file has changed. */
#ifndef BINSTEP_BASE_CHECKSUM_H
#define BINSTEP_BASE_CHECKSUM_H

/* The CRC and the size as cksum(1) prints them, so that a user can check them too.
 * NULL if the file cannot be read. The caller frees the result. */
char *file_checksum(const char *path);

#endif
