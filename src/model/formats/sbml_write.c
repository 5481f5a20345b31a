/* Writes a model as SBML-qual, with a profile as its initial levels. */
#include "model/formats/sbml_write.h"

#include <libxml/xmlsave.h>

#include "base/memory.h"
#include "base/xml.h"
#include "model/edit.h"
#include "model/formats/writers.h"

static xmlDocPtr reread(const struct model *model, struct error *error)
{
    struct input *input = input_open(model->path, NULL, error);
    xmlDocPtr document = input ? xml_read_tree(input, error) : NULL;
    input_close(input);
    return document;
}

static bool add_species(struct sbml_writer *writer, int node, const char *compartment)
{
    const struct node *species = &writer->written.model->nodes[node];
    bool is_held = written_role(&writer->written, node) == ROLE_HELD;
    char max_level[16];
    snprintf(max_level, sizeof max_level, "%d", species->max_level);
    sbml_add_element(writer->species, writer->species->ns, "qualitativeSpecies",
                     ATTRIBUTES("id", writer->ids.items[node], "name", species->name, "compartment",
                                compartment, "constant", is_held ? "true" : "false", "maxLevel",
                                max_level, "initialLevel", sbml_initial_level(writer, node)));
    struct index listed = {0};
    bool ok =
        is_held || sbml_fill_transition(writer, sbml_add_transition(writer, node), node, &listed);
    index_free(&listed);
    return ok;
}

static bool convert(struct sbml_writer *writer, xmlDocPtr document)
{
    const struct model *model = writer->written.model;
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

/* Notes come first in their element, and may be a whole page or a run of paragraphs. */
static void list_edits(const struct model *model, xmlDocPtr document)
{
    xmlNodePtr body = sbml_child(xmlDocGetRootElement(document), "model");
    if (!body || model->edits.count == 0)
        return;
    xmlNodePtr notes = sbml_child(body, "notes");
    if (!notes) {
        xmlNodePtr first = xmlFirstElementChild(body);
        notes = sbml_add_element(body, body->ns, "notes", NULL);
        xmlAddPrevSibling(first, notes);
    }
    xmlNodePtr page = sbml_next_named(notes, notes, "body");
    xmlNodePtr part = xmlAddChild(page ? page : notes, xmlNewNode(NULL, XML("div")));
    xmlSetNs(part, xmlNewNs(part, XML("http://www.w3.org/1999/xhtml"), NULL));
    xmlNewTextChild(part, NULL, XML("p"), XML(EDITS_HEADING));
    xmlNodePtr list = xmlNewChild(part, NULL, XML("ol"), NULL);
    for (int i = 0; i < model->edits.count; i++)
        xmlNewTextChild(list, NULL, XML("li"), XML(model->edits.items[i]));
}

/* A failed write stays in the stream's error flag, for whoever closes it. */
static int write_bytes(void *stream, const char *bytes, int length)
{
    fwrite(bytes, 1, (size_t)length, stream);
    return length;
}

static bool write_document(struct sbml_writer *writer, FILE *stream)
{
    const struct model *model = writer->written.model;
    xmlDocPtr document = model->is_sbml ? reread(model, writer->error) : xmlNewDoc(XML("1.0"));
    if (!document)
        return false;
    bool ok = model->is_sbml ? sbml_revise(writer, document) : convert(writer, document);
    if (ok) {
        list_edits(model, document);
        xmlSaveCtxtPtr saver =
            xmlSaveToIO(write_bytes, NULL, stream, "UTF-8", model->is_sbml ? 0 : XML_SAVE_FORMAT);
        xmlSaveDoc(saver, document);
        xmlSaveClose(saver);
    }
    strings_free(&writer->ids);
    xmlFreeDoc(document);
    return ok;
}

bool write_as_sbml(const struct model *model, FILE *stream, struct strings *notes,
                   struct error *error)
{
    struct sbml_writer writer = {{.model = model}, .only_edits = true, .error = error};
    if (!model->is_sbml)
        written_rules_note_assumptions(&writer.written, "SBML", notes);
    return write_document(&writer, stream);
}

bool model_write_sbml(const struct model *model, const value_t *forced, const value_t *profile,
                      FILE *stream, struct error *error)
{
    struct model *held = model_forced(model, forced);
    value_t *levels = NEW(value_t, model->node_count);
    for (int node = 0; node < model->node_count; node++)
        levels[node] = forced && forced[node] != NA ? forced[node] : profile ? profile[node] : NA;
    struct sbml_writer writer = {{.model = held}, levels, .error = error};
    bool ok = write_document(&writer, stream);
    free(levels);
    model_free(held);
    return ok;
}
