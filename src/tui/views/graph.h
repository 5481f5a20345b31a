/* The graph, with the selected node's details beside it. */
#ifndef BINSTEP_TUI_VIEWS_GRAPH_H
#define BINSTEP_TUI_VIEWS_GRAPH_H

#include "draw/diagram.h"
#include "tui/view.h"

/* The picture as it was last drawn. */
const struct diagram *graph_diagram(const struct screen *screen);
/* Is this screen the graph, with only a neighbourhood on it? */
bool graph_hides_edges(const struct screen *screen);

#endif
