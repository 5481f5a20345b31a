/* The commands that open the interface, or describe it. */
#include "base/output.h"
#include "cli/command.h"
#include "session/reference.h"
#include "tui/actions.h"
#include "tui/loop.h"
#include "tui/saving.h"
#include "tui/terminal.h"
#include "tui/tutorial.h"

static bool open_operands(struct invocation *call, struct app *app, struct study *study)
{
    const struct options *options = call->options;
    int sample = open_study(call, study) ? choose_sample(call, study) : -1;
    if (sample < 0)
        return false;
    app_open(app, study, sample);
    app->notices = call->remarks;
    call->remarks = (struct strings){0};
    if (options->reference &&
        !(app->reference = reference_read(options->reference, app->study.model, call->error)))
        return false;
    saving_begin(app, call->operand_count == 1 ? call->operands[0] : NULL);
    return true;
}

static bool run_on_terminal(struct invocation *call, struct app *app)
{
    call->misused = !terminal_check(call->error);
    return !call->misused && interface_run(app, call->options->mouse, call->error);
}

/* The files are read first, so that their faults show even without a terminal. */
bool command_interface(struct invocation *call)
{
    struct app app;
    struct study study = {.interactive = true};
    app_init(&app, terminal_is_ascii());
    bool ok = (call->operand_count == 0 || open_operands(call, &app, &study)) &&
              run_on_terminal(call, &app);
    study_free(&study);
    app_free(&app);
    return ok;
}

bool command_tutorial(struct invocation *call)
{
    struct app app;
    app_init(&app, terminal_is_ascii());
    bool ok = tutorial_start(&app, call->operands, call->operand_count, call->error) &&
              run_on_terminal(call, &app);
    app_free(&app);
    return ok;
}

bool command_keys(struct invocation *call)
{
    struct output output;
    if (!output_open(&output, call->options->output, call->error))
        return false;
    fputs("section\tkeys\taction\n", output.stream);
    const char *section = NULL;
    for (const struct action *action = actions; action->help; action++) {
        struct text keys = {0};
        action_name_keys(action, true, &keys);
        section = action->section ? action->section : section;
        fprintf(output.stream, "%s\t%s\t%s\n", section, keys.data, action->help);
        text_free(&keys);
    }
    return output_close(&output, true, call->error);
}
