/* From files to a study on the screen, asking for whatever is missing or ambiguous. */
#ifndef BINSTEP_TUI_OPENING_H
#define BINSTEP_TUI_OPENING_H

#include "tui/ui.h"

/* Shows a loaded study, which it takes over with the notices. `session_path` may be NULL. */
void open_loaded(struct ui *ui, struct study *study, int sample, struct strings *notices,
                 const char *session_path);
/* Takes over a session and opens it, as far as it can without asking. */
void open_session(struct ui *ui, struct session *session, const char *session_path);
/* The same for a session file. */
void open_file(struct ui *ui, const char *path);
/* Has the user pick a session, or a model and a table. */
void open_picked_files(struct ui *ui);

#endif
