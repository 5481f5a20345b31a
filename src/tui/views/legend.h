/* The rule under the graph, the focus and the table, which explains their signs. */
#ifndef BINSTEP_TUI_VIEWS_LEGEND_H
#define BINSTEP_TUI_VIEWS_LEGEND_H

#include "tui/view.h"

/* Only the signs that some node or edge has at this step, and the rarest where not all fit. */
void draw_look_legend(const struct workbench *bench, bool hides_edges, struct pane line);

#endif
