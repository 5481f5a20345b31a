/* Names the binary files that people bring in place of a table. */
#ifndef BINSTEP_DATA_TABLES_BINARY_H
#define BINSTEP_DATA_TABLES_BINARY_H

#include "base/error.h"

/* For a file that would not open as text: if its format is a known one, replaces the error and
 * returns true. */
bool explain_binary(const char *path, struct error *error);

#endif
