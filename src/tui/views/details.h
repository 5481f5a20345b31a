/* What the views say of one node. */
#ifndef BINSTEP_TUI_VIEWS_DETAILS_H
#define BINSTEP_TUI_VIEWS_DETAILS_H

#include "tui/view.h"

/* The side pane of a view whose rows are nodes. */
void explain_details(const struct screen *screen, const struct workbench *bench,
                     struct side_pane *side);
void explain_rule(const struct workbench *bench, int node, struct side_pane *side);
/* '*' for a pin and so on, as the legend has them; or 0. */
char node_mark(const struct workbench *bench, int node);
/* Draws how it looks at the cursor, and then any other mark. Returns the next column. */
int draw_look(const struct workbench *bench, struct pane pane, int x, int y, int node);
void describe_why(const struct workbench *bench, int node, bool in_full, struct text *out);
void describe_measurement(const struct workbench *bench, int node, struct text *out);

#define SAMPLE_HINTS "nbrp@;fwed/" /* see `hinted` in struct view */

#endif
