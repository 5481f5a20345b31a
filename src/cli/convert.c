/* The command that writes a model, with a session's edits. */
#include "export/convert.h"
#include "cli/command.h"

bool command_convert(struct invocation *call)
{
    const struct options *options = call->options;
    int writer =
        options_has(options, "format") ? options->model_writer : model_writer_for(options->output);
    struct study study = {0};
    bool ok = open_model(call, &study);
    if (ok)
        strings_extend(&call->remarks, &study.warnings);
    ok = ok && convert_model(&study, writer, options->output, &call->remarks, call->error);
    study_free(&study);
    return ok;
}
