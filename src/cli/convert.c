/* The command that writes a model, with a session's edits. */
#include <string.h>

#include "base/path.h"
#include "cli/command.h"
#include "export/convert.h"

bool command_convert(struct invocation *call)
{
    const struct options *options = call->options;
    int writer =
        options_has(options, "format") ? options->model_writer : model_writer_for(options->output);
    struct study study = {0};
    bool ok = open_model(call, &study);
    if (ok)
        strings_extend(&call->remarks, &study.warnings);
    ok = ok && convert_model(&study, writer, true, options->output, &call->remarks, call->error);
    const char *dot = options->output ? strrchr(path_name(options->output), '.') : NULL;
    if (ok && dot && writer == 0 && !options_has(options, "format") &&
        !is_one_of(dot + 1, "sbml|xml"))
        strings_addf(
            &call->remarks,
            "%s is written as SBML, whatever its ending; --format chooses bnet, bnd or sif",
            options->output);
    study_free(&study);
    return ok;
}
