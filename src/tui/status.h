/* The top of the screen: the tabs and the sample, the phase bar, and the rule with the pages. */
#ifndef BINSTEP_TUI_STATUS_H
#define BINSTEP_TUI_STATUS_H

#include "tui/ui.h"

void draw_tab_bar(const struct ui *ui, const struct view *view, struct pane line);
void draw_phase_bar(const struct workbench *bench, struct pane line);
/* The tab's pages or a dialog's title, the screen's caption, and badges for work and settings. */
void draw_page_bar(const struct ui *ui, const struct screen *screen, struct pane line);

#endif
