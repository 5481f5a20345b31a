/* Runs the interface on the terminal. */
#ifndef BINSTEP_TUI_LOOP_H
#define BINSTEP_TUI_LOOP_H

#include "tui/app.h"

/* Returns when the user quits. If a signal or a vanished terminal ends it instead, it says where
 * unsaved work is kept, and then lets the signal end the program. */
bool interface_run(struct app *app, bool mouse, struct error *error);

#endif
