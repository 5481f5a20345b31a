/* Writes a model as SBML-qual, with a profile as its initial levels. */
#include <libxml/tree.h>
#include <libxml/xmlsave.h>
#include <string.h>

#include "base/memory.h"
#include "base/xml.h"
#include "model/formats/qual.h"

#define XML(string) ((const xmlChar *)(string))

static xmlNodePtr next_in_document(xmlNodePtr element)
{
    if (element->type == XML_ELEMENT_NODE && element->children)
        return element->children;
    while (element && !element->next)
        element = element->parent;
    return element ? element->next : NULL;
}

static xmlAttrPtr find_attribute(xmlNodePtr element, const char *name)
{
    xmlAttrPtr own = xmlHasNsProp(element, XML(name), element->ns->href);
    return own ? own : xmlHasProp(element, XML(name));
}

/* The level is written the way the id is: with the package's prefix or without. */
static void set_initial_level(xmlNodePtr species, const struct model *model, const value_t *profile)
{
    xmlAttrPtr id = find_attribute(species, "id"), old;
    char *value = id ? (char *)xmlNodeGetContent((xmlNodePtr)id) : NULL;
    int node = value ? index_get(&model->by_id, trim(value)) : -1;
    xmlFree(value);
    if (node < 0)
        return;
    while ((old = xmlHasProp(species, XML("initialLevel"))) && xmlRemoveProp(old) == 0)
        continue;
    if (profile[node] != NA)
        xmlSetNsProp(species, id->ns, XML("initialLevel"), XML(value_name(profile[node])));
}

static xmlDocPtr reread(const struct model *model, const value_t *profile, struct error *error)
{
    struct input *input = input_open(model->path, NULL, error);
    xmlDocPtr document = input ? xml_read_tree(input, error) : NULL;
    input_close(input);
    for (xmlNodePtr at = xmlDocGetRootElement(document); at; at = next_in_document(at))
        if (at->type == XML_ELEMENT_NODE && at->ns &&
            xmlStrEqual(at->name, XML("qualitativeSpecies")))
            set_initial_level(at, model, profile);
    return document;
}

/* Adds an element in its parent's namespace; `attributes` alternate names and values up to NULL. */
static xmlNodePtr add_element(xmlNodePtr parent, xmlNsPtr space, const char *name,
                              const char *const *attributes)
{
    xmlNodePtr element = xmlNewChild(parent, space, XML(name), NULL);
    for (; attributes && attributes[0]; attributes += 2)
        if (attributes[1])
            xmlSetNsProp(element, space, XML(attributes[0]), XML(attributes[1]));
    return element;
}

#define ATTRIBUTES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A bnet rule is a tree, so each gate's element has one parent. */
static void add_math(xmlNodePtr term, const struct rule *rule, const struct strings *ids)
{
    static const char *const names[] = {"false", "true", "eq", "not", "and", "or", "xor"};
    xmlNodePtr math = xmlNewChild(term, NULL, XML("math"), NULL);
    xmlSetNs(math, xmlNewNs(math, XML("http://www.w3.org/1998/Math/MathML"), NULL));
    struct pending {
        int gate;
        xmlNodePtr parent;
        enum gate_kind parent_kind;
    } *stack = NEW(struct pending, rule->gate_count);
    int height = 0;
    stack[height++] = (struct pending){rule->at_least[0], math, GATE_FALSE};
    while (height > 0) {
        struct pending next = stack[--height];
        struct gate gate = rule->gates[next.gate];
        xmlNodePtr element = next.parent;
        if (next.gate <= ALWAYS || gate.kind != next.parent_kind) {
            element = next.gate <= ALWAYS ? element : add_element(element, NULL, "apply", NULL);
            add_element(element, NULL, names[gate.kind], NULL);
        }
        if (gate.kind == GATE_AT_LEAST) {
            xmlNewTextChild(element, NULL, XML("ci"), XML(ids->items[gate.a]));
            xmlSetProp(xmlNewChild(element, NULL, XML("cn"), XML("1")), XML("type"),
                       XML("integer"));
        }
        if (gate.kind > GATE_NOT)
            stack[height++] = (struct pending){gate.b, element, gate.kind};
        if (gate.kind >= GATE_NOT)
            stack[height++] = (struct pending){gate.a, element, gate.kind};
    }
    free(stack);
}

/* SBML has no transition without a rule, so signs get the usual one: some activator, if there is
 * any, and no inhibitor. */
static struct rule *rule_from_signs(const struct graph *graph, int node)
{
    struct rule *rule = rule_create(1, 0);
    int some[SIGN_DUAL + 1] = {NEVER};
    FOR_REGULATORS (edge, graph, node)
        some[edge->sign] =
            rule_join(rule, GATE_OR, some[edge->sign], rule_leaf(rule, edge->source, 1));
    rule->at_least[0] =
        rule_join(rule, GATE_AND, some[SIGN_PLUS] == NEVER ? ALWAYS : some[SIGN_PLUS],
                  rule_not(rule, some[SIGN_MINUS]));
    return rule;
}

/* SBML wants every name of the rule as an input, even one that never matters. */
static void add_inputs(xmlNodePtr transition, const struct graph *graph, int node,
                       const struct rule *rule, const struct strings *ids)
{
    static const char *const signs[] = {"unknown", "positive", "negative", "dual"};
    xmlNsPtr qual = transition->ns;
    struct index listed = {0};
    xmlNodePtr list = NULL;
    for (const struct gate *leaf = rule->gates; leaf < rule->gates + rule->gate_count; leaf++) {
        if (leaf->kind != GATE_AT_LEAST || index_get(&listed, ids->items[leaf->a]) >= 0)
            continue;
        index_add(&listed, ids->items[leaf->a], leaf->a);
        const struct edge *edge = graph_edge(graph, leaf->a, node);
        list = list ? list : add_element(transition, qual, "listOfInputs", NULL);
        add_element(list, qual, "input",
                    ATTRIBUTES("qualitativeSpecies", ids->items[leaf->a], "transitionEffect",
                               "none", "sign", signs[edge ? edge->sign : SIGN_NONE]));
    }
    index_free(&listed);
}

static void add_transition(xmlNodePtr list, const struct model *model, int node,
                           const struct strings *ids)
{
    xmlNsPtr qual = list->ns;
    struct rule *assumed = model->nodes[node].rule ? NULL : rule_from_signs(model->graph, node);
    const struct rule *rule = model->nodes[node].rule ? model->nodes[node].rule : assumed;
    xmlNodePtr transition = add_element(
        list, qual, "transition", ATTRIBUTES("name", assumed ? "assumed from the signs" : NULL));
    add_inputs(transition, model->graph, node, rule, ids);
    add_element(
        add_element(transition, qual, "listOfOutputs", NULL), qual, "output",
        ATTRIBUTES("qualitativeSpecies", ids->items[node], "transitionEffect", "assignmentLevel"));
    xmlNodePtr terms = add_element(transition, qual, "listOfFunctionTerms", NULL);
    add_element(terms, qual, "defaultTerm", ATTRIBUTES("resultLevel", "0"));
    add_math(add_element(terms, qual, "functionTerm", ATTRIBUTES("resultLevel", "1")), rule, ids);
    rule_free(assumed);
}

static xmlDocPtr convert(const struct model *model, const value_t *profile)
{
    xmlDocPtr document = xmlNewDoc(XML("1.0"));
    xmlNodePtr root = xmlNewNode(NULL, XML("sbml"));
    xmlDocSetRootElement(document, root);
    xmlSetNs(root, xmlNewNs(root, XML("http://www.sbml.org/sbml/level3/version1/core"), NULL));
    xmlNsPtr qual = xmlNewNs(root, XML(QUAL_NAMESPACE), XML("qual"));
    xmlSetProp(root, XML("level"), XML("3"));
    xmlSetProp(root, XML("version"), XML("1"));
    xmlSetNsProp(root, qual, XML("required"), XML("true"));

    struct strings ids = {0};
    model_identifiers(model, true, &ids);
    struct text cell = {0};
    for (text_add(&cell, "cell"); strings_find(&ids, cell.data) >= 0;)
        text_add(&cell, "_");
    xmlNodePtr body = add_element(root, NULL, "model", ATTRIBUTES("name", model->title));
    add_element(add_element(body, NULL, "listOfCompartments", NULL), NULL, "compartment",
                ATTRIBUTES("id", cell.data, "constant", "true"));
    xmlNodePtr species = add_element(body, qual, "listOfQualitativeSpecies", NULL), list = NULL;
    for (int node = 0; node < model->node_count; node++) {
        add_element(species, qual, "qualitativeSpecies",
                    ATTRIBUTES("id", ids.items[node], "name", model->nodes[node].name,
                               "compartment", cell.data, "constant", "false", "maxLevel", "1",
                               "initialLevel",
                               profile[node] == NA ? NULL : value_name(profile[node])));
        if (!model->nodes[node].rule && in_degree(model->graph, node) == 0)
            continue;
        list = list ? list : add_element(body, qual, "listOfTransitions", NULL);
        add_transition(list, model, node, &ids);
    }
    text_free(&cell);
    strings_free(&ids);
    return document;
}

/* A failed write stays in the stream's error flag, for whoever closes it. */
static int write_bytes(void *stream, const char *bytes, int length)
{
    fwrite(bytes, 1, (size_t)length, stream);
    return length;
}

bool model_write_sbml(const struct model *model, const value_t *profile, FILE *stream,
                      struct error *error)
{
    xmlDocPtr document = model->is_sbml ? reread(model, profile, error) : convert(model, profile);
    if (!document)
        return false;
    xmlSaveCtxtPtr saver =
        xmlSaveToIO(write_bytes, NULL, stream, "UTF-8", model->is_sbml ? 0 : XML_SAVE_FORMAT);
    xmlSaveDoc(saver, document);
    xmlSaveClose(saver);
    xmlFreeDoc(document);
    return true;
}
