/* The top of the screen: the sample and its counts, the phase bar, and the title's badges. */
#ifndef BINSTEP_TUI_STATUS_H
#define BINSTEP_TUI_STATUS_H

#include "tui/ui.h"

void draw_status(const struct workbench *bench, struct pane line);
void draw_phase_bar(const struct workbench *bench, struct pane line);
/* Work in progress, modes and unusual settings, the most pressing first, for up to `room` columns.
 */
void describe_badges(const struct ui *ui, int room, struct text *out);

#endif
