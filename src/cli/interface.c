/* The commands that open the interface, or describe it. */
#include "base/memory.h"
#include "base/output.h"
#include "cli/command.h"
#include "session/reference.h"
#include "tui/actions.h"
#include "tui/loop.h"
#include "tui/opening.h"
#include "tui/teach/tutorial.h"
#include "tui/terminal.h"

/* Options that name nodes or samples cannot wait until the user has found a missing file. */
static bool can_ask_for_files(const struct options *options)
{
    struct error unused;
    return terminal_check(&unused) && !options->automatic && !options->mutations.count &&
           !options->pins.count && !options->pin.count && !options->force.count &&
           !options->sample && !options->reference && !options->pair.count &&
           !options->mrna.count && !options->inputs[INPUT_CLINICAL];
}

static bool open_operands(struct invocation *call, struct app *app, struct study *study)
{
    const struct options *options = call->options;
    const char *session_path = call->operand_count == 1 ? call->operands[0] : NULL;
    bool is_astray = false;
    if (!describe_session(call, &study->session, &is_astray)) {
        if (!is_astray || !can_ask_for_files(options))
            return false;
        open_session(&app->ui, &study->session, session_path);
        return true;
    }
    int sample = load_study(call, study) ? choose_sample(call, study) : -1;
    if (sample < 0)
        return false;
    open_loaded(&app->ui, study, sample, &call->remarks, session_path);
    SWAP(struct strings, app->bench.choices, call->choices);
    return !options->reference ||
           (app->bench.reference = reference_read(options->reference, app->bench.study.model,
                                                  &call->progress, call->error));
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
    struct study study = {.reading.interactive = true};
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
    bool ok = tutorial_start(&app.ui, call->operands, call->operand_count, call->error) &&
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
    struct keymap keymap = keymap_create();
    for (int i = 0; i < keymap.count; i++) {
        const struct keymap_entry *entry = &keymap.entries[i];
        struct text keys = {0};
        action_name_keys(entry->action, true, &keys);
        fprintf(output.stream, "%s\t%s\t%s\n", entry->section, text_string(&keys),
                entry->action->help);
        text_free(&keys);
    }
    free(keymap.entries);
    return output_close(&output, true, call->error);
}
