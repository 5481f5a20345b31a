/* A node in a picture. Its value is written as on the screen. Its border, and the weight of its
 * fill and type, tell what the value rests on, in black and white too. */
#ifndef BINSTEP_EXPORT_SVG_NODE_H
#define BINSTEP_EXPORT_SVG_NODE_H

#include "draw/look.h"
#include "draw/picture/drawing.h"
#include "export/svg_sheet.h"

/* What a legend has to explain. Zero-initialize. */
struct looks_used {
    bool provenances[FROM_FORCE + 1];
    bool unsure, confused, chances;
};

void looks_used_add(struct looks_used *used, struct look look);

/* The least box that holds the name with any value. */
struct box svg_node_size(const char *name, bool has_chance);
void svg_add_node(struct svg_sheet *sheet, const struct box *box, const char *name,
                  struct look look);
/* Marks a node that the step changed. It goes under the node. */
void svg_add_halo(struct svg_sheet *sheet, const struct box *box);
void svg_add_node_legend(struct svg_sheet *sheet, const struct looks_used *used);

#endif
