/* Writes a model as SBML-qual, with a profile as its initial levels. */
#include "model/formats/sbml_write.h"

#include <libxml/xmlsave.h>

#include "base/xml.h"

static xmlDocPtr reread(const struct model *model, struct error *error)
{
    struct input *input = input_open(model->path, NULL, error);
    xmlDocPtr document = input ? xml_read_tree(input, error) : NULL;
    input_close(input);
    return document;
}

static bool add_species(struct sbml_writer *writer, int node, const char *compartment)
{
    const struct node *species = &writer->variant.model->nodes[node];
    bool is_held = variant_role(&writer->variant, node) == ROLE_HELD;
    char max_level[16];
    snprintf(max_level, sizeof max_level, "%d", species->max_level);
    sbml_add_element(writer->species, writer->species->ns, "qualitativeSpecies",
                     ATTRIBUTES("id", writer->ids.items[node], "name", species->name, "compartment",
                                compartment, "constant", is_held ? "true" : "false", "maxLevel",
                                max_level, "initialLevel", sbml_initial_level(writer, node)));
    return is_held || sbml_add_transition(writer, node);
}

static bool convert(struct sbml_writer *writer, xmlDocPtr document)
{
    const struct model *model = writer->variant.model;
    xmlNodePtr root = xmlNewNode(NULL, XML("sbml"));
    xmlDocSetRootElement(document, root);
    xmlSetNs(root, xmlNewNs(root, XML("http://www.sbml.org/sbml/level3/version1/core"), NULL));
    xmlNsPtr qual = xmlNewNs(root, XML(QUAL_NAMESPACE), XML("qual"));
    xmlSetProp(root, XML("level"), XML("3"));
    xmlSetProp(root, XML("version"), XML("1"));
    xmlSetNsProp(root, qual, XML("required"), XML("true"));

    model_identifiers(model, true, &writer->ids);
    struct text cell = {0};
    text_add(&cell, "cell");
    while (strings_find(&writer->ids, cell.data) >= 0)
        text_add(&cell, "_");
    xmlNodePtr body = sbml_add_element(root, NULL, "model", ATTRIBUTES("name", model->title));
    sbml_add_element(sbml_add_element(body, NULL, "listOfCompartments", NULL), NULL, "compartment",
                     ATTRIBUTES("id", cell.data, "constant", "true"));
    writer->species = sbml_add_element(body, qual, "listOfQualitativeSpecies", NULL);
    bool ok = true;
    for (int node = 0; ok && node < model->node_count; node++)
        ok = add_species(writer, node, cell.data);
    text_free(&cell);
    return ok;
}

/* A failed write stays in the stream's error flag, for whoever closes it. */
static int write_bytes(void *stream, const char *bytes, int length)
{
    fwrite(bytes, 1, (size_t)length, stream);
    return length;
}

bool model_write_sbml_forced(const struct model *model, const struct graph *graph,
                             const value_t *forced, const value_t *profile, FILE *stream,
                             struct error *error)
{
    xmlDocPtr document = model->is_sbml ? reread(model, error) : xmlNewDoc(XML("1.0"));
    if (!document)
        return false;
    struct sbml_writer writer = {{model, graph, .forced = forced}, profile, .error = error};
    bool ok = model->is_sbml ? sbml_revise(&writer, document) : convert(&writer, document);
    if (ok) {
        xmlSaveCtxtPtr saver =
            xmlSaveToIO(write_bytes, NULL, stream, "UTF-8", model->is_sbml ? 0 : XML_SAVE_FORMAT);
        xmlSaveDoc(saver, document);
        xmlSaveClose(saver);
    }
    strings_free(&writer.ids);
    xmlFreeDoc(document);
    return ok;
}

bool model_write_sbml(const struct model *model, const value_t *profile, FILE *stream,
                      struct error *error)
{
    return model_write_sbml_forced(model, model->graph, NULL, profile, stream, error);
}

bool model_sbml_assumes_rules(const struct model *model, const struct graph *graph,
                              const value_t *forced)
{
    if (!model->is_sbml)
        return model_assumes_rules(model, graph, forced);
    struct variant variant = {model, graph, .forced = forced};
    for (int node = 0; node < model->node_count; node++)
        if (sbml_revision_assumes(&variant, node))
            return true;
    return false;
}
