/* Names the binary files that people bring in place of a table. */
#ifndef BINSTEP_DATA_TABLES_BINARY_H
#define BINSTEP_DATA_TABLES_BINARY_H

#include "base/error.h"

/* For a file that would not open as text: replaces the error, if its format is a known one. */
void explain_binary(const char *path, struct error *error);

#endif
