/* Under the base views: the legend, and the steps in words. */
#ifndef BINSTEP_TUI_COMMENTARY_H
#define BINSTEP_TUI_COMMENTARY_H

#include "tui/ui.h"

void draw_legend(const struct workbench *bench, struct pane line);
/* The present step in full at the bottom, and the earlier ones on a line each above it. */
void draw_log(const struct workbench *bench, struct pane pane);

#endif
