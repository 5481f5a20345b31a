/* An edit of the model, shown with its effect before it is made. */
#ifndef BINSTEP_TUI_VIEWS_EDIT_PREVIEW_H
#define BINSTEP_TUI_VIEWS_EDIT_PREVIEW_H

#include "tui/ui.h"

/* Opens the preview, or says why the edit cannot apply. `note` may be NULL, and must outlive it. */
void preview_edit(struct ui *ui, struct model_edit edit, const char *note);

#endif
