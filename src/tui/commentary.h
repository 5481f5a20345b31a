/* Under the graph, the focus and the table: the steps in words. */
#ifndef BINSTEP_TUI_COMMENTARY_H
#define BINSTEP_TUI_COMMENTARY_H

#include "tui/ui.h"

/* Appends a step in words, and returns the style for them. */
int describe_step(const struct workbench *bench, int position, struct text *out);
/* The present step at the bottom, and the earlier ones on a line each above it. False if the
 * present one is cut short. */
bool draw_log(const struct workbench *bench, struct pane pane);

#endif
