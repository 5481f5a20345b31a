/* Under the base views: the steps in words. */
#ifndef BINSTEP_TUI_COMMENTARY_H
#define BINSTEP_TUI_COMMENTARY_H

#include "tui/ui.h"

/* The present step in full at the bottom, and the earlier ones on a line each above it. */
void draw_log(const struct workbench *bench, struct pane pane);

#endif
