/* Keeping the user's work: the session file, the recovery copy, and the questions around them. */
#ifndef BINSTEP_TUI_SAVING_H
#define BINSTEP_TUI_SAVING_H

#include "tui/views.h"

/* Once a study is open: notes its session file, which may be NULL, and offers any lost work. */
void saving_begin(struct app *app, const char *session_path);
bool saving_is_due(const struct app *app);
/* After each change: writes or removes the recovery copy. */
void saving_protect(struct app *app);

/* Asks for a file name and, if the file exists, whether to replace it. */
void ask_destination(struct app *app, const char *what, const char *suggestion,
                     void (*write)(struct app *app, const char *path));

enum departure { STAY, QUIT, CLOSE };
action_function save_session; /* then an enum departure */
action_function depart;       /* asks first if work is unsaved */

#endif
