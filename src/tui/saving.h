/* The questions around saving, leaving and recovering. */
#ifndef BINSTEP_TUI_SAVING_H
#define BINSTEP_TUI_SAVING_H

#include "tui/ui.h"

/* Once a study is open: notes its session file, which may be NULL, goes to where that was
 * left, and offers any lost work. */
void saving_begin(struct ui *ui, const char *session_path);

enum departure { STAY, QUIT, CLOSE };
/* Asks first if work is unsaved. */
void depart(struct ui *ui, enum departure departure);

action_function save_session, close_study;

#endif
