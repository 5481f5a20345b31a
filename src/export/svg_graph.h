/* A model's graph in a picture: what the SVG file and the page share. */
#ifndef BINSTEP_EXPORT_SVG_GRAPH_H
#define BINSTEP_EXPORT_SVG_GRAPH_H

#include "export/svg_node.h"
#include "export/writer.h"

#define EDGES_LEFT_OUT "the graph is too large for its edges to be drawn"

/* The graph is of the nodes that were asked for. Fails if cancelled. Free the drawing either way.
 */
bool svg_lay_out(struct export *export, const struct graph *graph, bool has_chances,
                 struct drawing *drawing);
/* Sets the flags, by position in graph->edges, of the edges that an event rests on. */
void mark_edges_used(const struct graph *graph, const struct event *event, bool *used);

/* One group of class "edge" for each, in the graph's order. `used` may be NULL. */
void svg_add_edges(struct svg_sheet *sheet, const struct drawing *drawing, const bool *used);
void svg_add_graph_legend(struct svg_sheet *sheet, const struct drawing *drawing,
                          const struct looks_used *used, bool shows_step);

#endif
