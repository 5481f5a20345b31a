/* The examples and lessons that come with the program. */
#ifndef BINSTEP_BASE_RESOURCE_H
#define BINSTEP_BASE_RESOURCE_H

/* The path of a shipped file or folder, such as "examples/toy.sbml". The caller frees it.
 * It is sought in $BINSTEP_DATA, then beside the program, then where it was installed. */
char *resource_path(const char *name);

#endif
