/* Browsing for files. The picker stays open until whoever asked closes it. */
#ifndef BINSTEP_TUI_VIEWS_PICKER_H
#define BINSTEP_TUI_VIEWS_PICKER_H

#include "tui/ui.h"

typedef void picked_function(struct ui *ui, void *context, const char *path);

/* It takes over the context, which may be NULL, and releases that as it closes. */
void picker_open(struct ui *ui, void *context, void (*release)(void *context));
/* Sets what the picker on top is after. It stays in its folder. */
void picker_ask(struct ui *ui, const char *wanted, picked_function *picked, bool takes_folder);

#endif
