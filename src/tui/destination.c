#include "tui/destination.h"

#include <string.h>

#include "base/output.h"
#include "base/path.h"
#include "session/file.h"

struct replacement {
    struct destination destination;
    char path[4096];
};

static void confirm(struct ui *ui, void *context, const char *key)
{
    const struct replacement *asked = context;
    if (*key == 'y')
        asked->destination.write(ui, asked->path, asked->destination.argument);
}

static void check(struct ui *ui, void *context, const char *path)
{
    static const struct question question = {
        .keys = "ny", .context_size = sizeof(struct replacement), .answer = confirm};
    const struct destination *destination = context;
    const struct save_state *saved = &ui->bench->saved;
    bool is_own = destination->is_session && path_same_file(path, saved->path);
    struct replacement asked = {.destination = *destination};
    snprintf(asked.path, sizeof asked.path, "%s", path);
    struct error error;
    if (!(destination->is_session ? session_may_replace : output_may_replace)(path, &error))
        ui_warn(ui, "%s", error.message);
    else if (strcmp(path, "-") == 0)
        ui_warn(ui, "the screen is in the way of standard output; give a file name");
    else if (!path_is_file(path) || (is_own && save_state_file_is_unchanged(saved)))
        destination->write(ui, path, destination->argument);
    else
        prompt_ask(&ui->prompt, &question, &asked, NULL, "%s %s. Replace it? y yes, n no", path,
                   is_own ? "has changed on disk since it was opened or saved" : "exists");
}

void ask_destination(struct ui *ui, const char *what, const char *suggestion,
                     struct destination destination)
{
    static const struct question question = {
        .context_size = sizeof destination, .is_path = true, .answer = check};
    prompt_ask(&ui->prompt, &question, &destination, suggestion, "Write %s to:", what);
}
