#include "model/formats/sbml_layout.h"

#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"

static enum xml_answer start_glyph(struct sbml_layout *layout, const struct xml_element *element)
{
    const char *attribute = xml_is(element, "speciesGlyph") ? "species" : "reference";
    char *species = layout->count < LIMIT_EDGES ? copy_name(element, attribute) : NULL;
    layout->in_glyph = species != NULL;
    if (!species)
        return XML_SKIP_CONTENT;
    PUSH(layout->glyphs, layout->count, layout->capacity, (struct glyph){species, NAN, NAN});
    return XML_GO_ON;
}

enum xml_answer sbml_layout_start(struct sbml_layout *layout, const struct xml_element *element)
{
    if (xml_is(element, "layout"))
        return layout->layouts_seen++ == 0 ? XML_GO_ON : XML_SKIP_CONTENT;
    if (ends_with(element->name, "Glyph") || xml_is(element, "graphicalObject"))
        return start_glyph(layout, element);
    if (!layout->in_glyph)
        return XML_GO_ON;
    struct glyph *glyph = &layout->glyphs[layout->count - 1];
    if (xml_is(element, "position")) {
        glyph->x = coordinate(xml_attribute(element, "x"));
        glyph->y = coordinate(xml_attribute(element, "y"));
    } else if (xml_is(element, "dimensions")) {
        glyph->x += half_size(element, "width");
        glyph->y += half_size(element, "height");
        layout->in_glyph = false;
    }
    return XML_GO_ON;
}

void sbml_layout_finish(struct sbml_layout *layout, struct builder *builder)
{
    for (int i = 0; i < layout->count; i++) {
        struct glyph *glyph = &layout->glyphs[i];
        int node = index_get(&builder->model->by_id, glyph->species);
        if (node >= 0)
            builder_place(builder, node, glyph->x, glyph->y);
        free(glyph->species);
    }
    free(layout->glyphs);
}
