/* The subcommands, and what they share. */
#ifndef BINSTEP_CLI_COMMAND_H
#define BINSTEP_CLI_COMMAND_H

#include "cli/options.h"
#include "session/solution.h"

struct invocation {
    const struct options *options;
    char *const *operands; /* those after the command's name */
    int operand_count;
    struct progress progress;
    struct strings remarks; /* for standard error, once the work is done */
    struct strings choices; /* those of --auto */
    struct error *error;
    bool misused; /* the failure is one of usage, not of input */
};

/* load.c */

/* Builds the session that the operands and options describe. Inputs that have moved along with it
 * are found again. Returns false with `*is_astray` set, and the session whole, if one is missing.
 */
bool describe_session(struct invocation *call, struct session *session, bool *is_astray);
/* Loads the study's session, with the decisions that the options add. */
bool load_study(struct invocation *call, struct study *study);
/* Both at once. The caller frees the study, also after a failure. */
bool open_study(struct invocation *call, struct study *study);
/* The same for the model alone, from its file or as a session has edited it. */
bool open_model(struct invocation *call, struct study *study);
/* The sample of --sample, else the session's, else the first; -1 on an error. */
int choose_sample(struct invocation *call, const struct study *study);

/* sample_commands.c */
bool command_run(struct invocation *call);
bool command_trace(struct invocation *call);
bool command_match(struct invocation *call);
bool command_values(struct invocation *call);
bool command_sensitivity(struct invocation *call);
bool command_advise(struct invocation *call);
bool command_compare(struct invocation *call);

/* audit.c */
bool command_audit(struct invocation *call);

/* model_commands.c */
bool command_edges(struct invocation *call);
bool command_steady(struct invocation *call);
bool command_simulate(struct invocation *call);
bool command_validate(struct invocation *call);
bool command_convert(struct invocation *call);

/* interface.c */
bool command_interface(struct invocation *call);
bool command_tutorial(struct invocation *call);
bool command_keys(struct invocation *call);

#endif
