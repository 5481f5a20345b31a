/* The examples and lessons that come with the program. */
#ifndef BINSTEP_BASE_RESOURCE_H
#define BINSTEP_BASE_RESOURCE_H

/* Takes argv[0], by which the program finds its own file. The string must last. */
void resource_set_command(const char *command);
/* The path of a shipped file or folder, such as "examples/toy.sbml". The caller frees it.
 * It is sought in $BINSTEP_DATA, then beside the program, then where it was installed. */
char *resource_path(const char *name);

#endif
