/* Changing the session from the interface, with undo. Each function takes over its patch. */
#ifndef BINSTEP_TUI_CHANGE_H
#define BINSTEP_TUI_CHANGE_H

#include "tui/ui.h"

/* The label is for the message and for undo. If the inputs refuse the change, says why. */
bool change_commit(struct ui *ui, struct patch *patch, const char *format, ...) PRINTF_LIKE(3);

/* Shows a change, in place of any shown before, until it is kept or abandoned. */
bool change_preview(struct ui *ui, struct patch *patch);
/* Adds to the change that is shown. */
bool change_extend(struct ui *ui, struct patch *patch);
void change_keep(struct ui *ui, const char *label);
void change_abandon(struct ui *ui);

/* Whole changes. A decision is revoked if `keep` is false. */
void change_decision(struct ui *ui, struct decision decision, bool keep);
bool change_setting(struct ui *ui, const char *name, const char *value);

/* The argument is -1 to undo and 1 to redo. */
action_function change_undo;

#endif
