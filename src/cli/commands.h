/* The table of commands, and their help. */
#ifndef BINSTEP_CLI_COMMANDS_H
#define BINSTEP_CLI_COMMANDS_H

#include "cli/command.h"

struct command {
    const char *name, *operands, *summary;
    int fewest, most; /* operands */
    unsigned groups;  /* of the options that it takes */
    bool (*run)(struct invocation *call);
    const char *common;  /* the options that its help lists first, as "a|b" */
    const char *ignored; /* those that it takes only because scripts may give them; may be NULL */
    const char *example; /* it runs among the files of data/examples */
};

/* The first is the interface, which has no name. */
extern const struct command commands[];
extern const int command_count;

bool command_ignores(const struct command *command, const char *option);
/* Without operands, the interface's help is the list of commands. */
void print_help(const struct command *command, bool has_operands);

#endif
