/* What the views say of one node. */
#ifndef BINSTEP_TUI_VIEWS_DETAILS_H
#define BINSTEP_TUI_VIEWS_DETAILS_H

#include "tui/view.h"

/* Draws the node's details on the right, and returns the rest of the pane. `node` may be -1. */
struct pane draw_details(const struct workbench *bench, int node, struct pane whole);
/* '*' for a pin and so on, as the legend has them; or 0. */
char node_mark(const struct workbench *bench, int node);
/* Draws how it looks at the cursor, and then any other mark. Returns the next column. */
int draw_look(const struct workbench *bench, struct pane pane, int x, int y, int node);
void describe_why(const struct workbench *bench, int node, bool in_full, struct text *out);
void describe_measurement(const struct workbench *bench, int node, struct text *out);

#endif
