/* The places that the first layout of an SBML file gives to its species. */
#ifndef BINSTEP_MODEL_FORMATS_SBML_LAYOUT_H
#define BINSTEP_MODEL_FORMATS_SBML_LAYOUT_H

#include "model/formats/attributes.h"

struct glyph {
    char *species;
    double x, y;
};

/* Zero-initialize. */
struct sbml_layout {
    struct glyph *glyphs;
    int count, capacity;
    int layouts_seen;
    bool in_glyph;
};

/* For each element of the layout package. */
enum xml_answer sbml_layout_start(struct sbml_layout *layout, const struct xml_element *element);
/* Places the nodes, which the file may name later than their glyphs, and releases the layout. */
void sbml_layout_finish(struct sbml_layout *layout, struct builder *builder);

#endif
