/* Changes to the SBML file that a model was read from. Its notes, annotations and layout stay, and
 * so does each transition that is still right and that other programs can read. */
#include "base/memory.h"
#include "model/formats/sbml_write.h"

struct revision {
    struct sbml_writer *writer;
    bool *is_replaced; /* by node: its transitions go */
};

/* The element after `element` in the document, but within `top`. */
static xmlNodePtr next_element(xmlNodePtr element, const xmlNode *top)
{
    xmlNodePtr next = xmlFirstElementChild(element);
    for (; !next && element != top; element = element->parent)
        next = xmlNextElementSibling(element);
    return next;
}

static bool is_named(const xmlNode *element, const char *name)
{
    return element->ns && xmlStrEqual(element->name, XML(name));
}

/* The first element with that name after `from` and within `top`, or NULL. */
static xmlNodePtr next_named(xmlNodePtr from, const xmlNode *top, const char *name)
{
    do
        from = next_element(from, top);
    while (from && !is_named(from, name));
    return from;
}

static xmlAttrPtr find_attribute(xmlNodePtr element, const char *name)
{
    xmlAttrPtr own = xmlHasNsProp(element, XML(name), element->ns->href);
    return own ? own : xmlHasProp(element, XML(name));
}

/* Trimmed; "" if it is absent. The caller frees it. */
static char *attribute_value(xmlNodePtr element, const char *name)
{
    xmlAttrPtr attribute = find_attribute(element, name);
    char *content = attribute ? (char *)xmlNodeGetContent((xmlNodePtr)attribute) : NULL;
    char *value = xstrdup(content ? trim(content) : "");
    xmlFree(content);
    return value;
}

static bool attribute_is(xmlNodePtr element, const char *name, const char *values)
{
    char *value = attribute_value(element, name);
    bool is = is_one_of(value, values);
    free(value);
    return is;
}

static int node_in(const struct revision *revision, xmlNodePtr element, const char *attribute)
{
    char *id = attribute_value(element, attribute);
    int node = index_get(&revision->writer->variant.model->by_id, id);
    free(id);
    return node;
}

/* It is written the way the id is: with the package's prefix or without. NULL removes it. */
static void set_attribute(xmlNodePtr species, const char *name, const char *value)
{
    xmlAttrPtr old;
    while ((old = xmlHasProp(species, XML(name))) && xmlRemoveProp(old) == 0)
        continue;
    if (value)
        xmlSetNsProp(species, find_attribute(species, "id")->ns, XML(name), XML(value));
}

static void remove_element(xmlNodePtr element)
{
    xmlUnlinkNode(element);
    xmlFreeNode(element);
}

/* A transition that gives signs alone is kept as it is, since it may hold dual edges. */
bool sbml_revision_assumes(const struct variant *variant, int node)
{
    return variant_role(variant, node) == ROLE_ASSUMED_RULE && variant->graph->rewired[node];
}

/* A maxLevel of 0 leaves no room for an initialLevel of 1, and levels that were inferred may
 * come from a transition that goes. */
static void state_max_level(xmlNodePtr species, int max_level)
{
    char number[16];
    snprintf(number, sizeof number, "%d", max_level);
    bool may_be_left_out = max_level == 1 && !find_attribute(species, "maxLevel");
    if (!may_be_left_out && !attribute_is(species, "maxLevel", number))
        set_attribute(species, "maxLevel", number);
}

/* bioLQM and GINsim hold a species at 0 if it has no rule and is not marked constant. */
static void revise_species(const struct revision *revision, xmlNodePtr species)
{
    int node = node_in(revision, species, "id");
    if (node < 0)
        return;
    const struct variant *variant = &revision->writer->variant;
    bool is_held = variant_role(variant, node) == ROLE_HELD;
    bool is_knocked_out = attribute_is(species, "maxLevel", "0");
    revision->is_replaced[node] = is_held || is_knocked_out || sbml_revision_assumes(variant, node);
    state_max_level(species, variant->model->nodes[node].max_level);
    if (revision->is_replaced[node] && is_held != attribute_is(species, "constant", "true|1"))
        set_attribute(species, "constant", is_held ? "true" : "false");
    set_attribute(species, "initialLevel", sbml_initial_level(revision->writer, node));
}

static void replace_if_xor(const struct revision *revision, xmlNodePtr transition)
{
    if (!next_named(transition, transition, "xor"))
        return;
    for (xmlNodePtr output = transition; (output = next_named(output, transition, "output"));) {
        int node = node_in(revision, output, "qualitativeSpecies");
        if (node >= 0)
            revision->is_replaced[node] = true;
    }
}

/* Removes the outputs that are replaced, and the transition with the last of them. */
static void prune_transition(const struct revision *revision, xmlNodePtr transition)
{
    xmlNodePtr list = next_named(transition, transition, "listOfOutputs");
    xmlNodePtr output = xmlFirstElementChild(list), next;
    bool was_changed = false;
    for (; output; output = next) {
        next = xmlNextElementSibling(output);
        int node =
            is_named(output, "output") ? node_in(revision, output, "qualitativeSpecies") : -1;
        if (node >= 0 && revision->is_replaced[node]) {
            remove_element(output);
            was_changed = true;
        }
    }
    if (was_changed && !next_named(transition, transition, "output"))
        remove_element(transition);
}

static void for_each_transition(const struct revision *revision,
                                void (*visit)(const struct revision *, xmlNodePtr))
{
    xmlNodePtr transition = xmlFirstElementChild(revision->writer->transitions), next;
    for (; transition; transition = next) {
        next = xmlNextElementSibling(transition);
        if (is_named(transition, "transition"))
            visit(revision, transition);
    }
}

bool sbml_revise(struct sbml_writer *writer, xmlDocPtr document)
{
    const struct model *model = writer->variant.model;
    xmlNodePtr root = xmlDocGetRootElement(document);
    xmlNodePtr species = next_named(root, root, "qualitativeSpecies");
    if (!species)
        return failure_at(writer->error, model->path, 0,
                          "has lost its species since it was read; open it again");
    writer->species = species->parent;
    writer->transitions = next_named(root, root, "listOfTransitions");
    for (int node = 0; node < model->node_count; node++)
        strings_add(&writer->ids, model->nodes[node].id);

    struct revision revision = {writer, NEW(bool, model->node_count)};
    for (; species; species = next_named(species, root, "qualitativeSpecies"))
        revise_species(&revision, species);
    for_each_transition(&revision, replace_if_xor);
    for_each_transition(&revision, prune_transition);
    bool ok = true, any_replaced = false;
    for (int node = 0; ok && node < model->node_count; node++) {
        any_replaced |= revision.is_replaced[node];
        if (revision.is_replaced[node] && variant_role(&writer->variant, node) != ROLE_HELD)
            ok = sbml_add_transition(writer, node);
    }
    /* SBML allows no empty list. */
    if (any_replaced && writer->transitions && !xmlFirstElementChild(writer->transitions))
        remove_element(writer->transitions);
    free(revision.is_replaced);
    return ok;
}
