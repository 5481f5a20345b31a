/* Names samples after their files. */
#ifndef BINSTEP_DATA_TABLES_FILE_NAMES_H
#define BINSTEP_DATA_TABLES_FILE_NAMES_H

#include "base/text.h"

/* Adds a name for each path: the file's, without the endings that all share, or where those are
 * alike, that of the nearest folder which tells the files apart. */
void name_after_files(const struct strings *paths, struct strings *names);
/* Renames those whose files a GDC sample sheet lists. Returns how many, or -1 on an error. */
int name_by_sheet(const char *sheet, const struct strings *paths, struct strings *names,
                  struct error *error);

#endif
