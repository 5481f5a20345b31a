/* File names. The caller frees every `char *` that these return. */
#ifndef BINSTEP_BASE_PATH_H
#define BINSTEP_BASE_PATH_H

#include "base/bounds.h"
#include "base/text.h"

/* These two split the text at its last slash, so the name in "folder/" is empty. */
const char *path_name(const char *path);
char *path_folder(const char *path);
/* What a file or folder is called, even if it was given as "folder/" or ".". */
char *path_title(const char *path);
/* The title, up to its first dot. */
char *path_stem(const char *path);
/* Resolves links in the folder; the file itself need not exist. Drops a final slash. */
char *path_absolute(const char *path);
/* How the file `from` would name `path`, and back again. */
char *path_relative(const char *path, const char *from);
char *path_resolve(const char *relative, const char *from);

bool path_exists(const char *path);
bool path_is_file(const char *path); /* and not a device or a pipe */
bool path_is_folder(const char *path);
bool path_same_file(const char *a, const char *b);
/* Adds the names in a folder, without hidden ones, in order. False if it cannot be read. */
bool path_list(const char *folder, struct strings *names);
/* Adds the plain files at any depth, named from `folder`, likewise. Follows links. */
bool path_list_files(const char *folder, struct strings *files);
/* The file that a shell would run for `command`, with links resolved, or NULL. */
char *path_of_command(const char *command);
/* Like mkdir -p, for the user alone. */
bool path_make_folders(const char *folder);

#endif
