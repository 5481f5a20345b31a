/* What surrounds every screen: the tabs, the side pane, messages, the question and the hints. */
#ifndef BINSTEP_TUI_FRAME_H
#define BINSTEP_TUI_FRAME_H

#include "tui/ui.h"

/* Is the terminal large enough to show anything? */
bool frame_fits(const struct canvas *canvas);
/* Draws everything on the canvas. Returns the caret's column on the last row, or -1. */
int frame_draw(struct ui *ui, int width, int height);

#endif
