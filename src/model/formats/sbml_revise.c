/* Changes to the SBML file that a model was read from. Its notes, annotations and layout stay, and
 * so does each transition that is still right and that other programs can read. One that is not
 * gets new terms, but keeps its own notes and those of the inputs that remain. */
#include "base/memory.h"
#include "model/formats/sbml_write.h"

struct transition_update {
    bool is_due;
    xmlNodePtr transition; /* the first that has only this output */
    struct index listed;   /* the species that are already among its inputs */
};

struct document_update {
    struct sbml_writer *writer;
    struct transition_update *renewals; /* by node */
    struct index gone;                  /* the ids and metaids that were removed */
};

static int node_in(const struct document_update *revision, xmlNodePtr element,
                   const char *attribute)
{
    char *id = sbml_attribute(element, attribute);
    int node = index_get(&revision->writer->written.model->by_id, id);
    free(id);
    return node;
}

static void discard(struct document_update *revision, xmlNodePtr top)
{
    for (xmlNodePtr element = top; element; element = sbml_next(element, top))
        for (int i = 0; i < 2; i++) {
            char *id = sbml_attribute(element, i ? "metaid" : "id");
            if (*id)
                index_add(&revision->gone, id, 0);
            free(id);
        }
    sbml_remove(top);
}

/* A maxLevel of 0 leaves no room for an initialLevel of 1, and levels that were inferred may
 * come from a transition that goes. */
static void state_max_level(xmlNodePtr species, int max_level)
{
    char number[16];
    snprintf(number, sizeof number, "%d", max_level);
    bool may_be_left_out = max_level == 1 && !xmlHasProp(species, XML("maxLevel"));
    if (!may_be_left_out && !sbml_attribute_is(species, "maxLevel", number))
        sbml_set_attribute(species, "maxLevel", number, "id");
}

static void set_initial_level(xmlNodePtr species, const char *level)
{
    if (level)
        sbml_set_attribute(species, "initialLevel", level, "id");
    else
        sbml_remove_attribute(species, "initialLevel");
}

/* bioLQM and GINsim hold a species at 0 if it has no rule and is not marked constant. */
static void revise_species(const struct document_update *revision, xmlNodePtr species)
{
    int node = node_in(revision, species, "id");
    if (node < 0)
        return;
    const struct sbml_writer *writer = revision->writer;
    const struct node *own = &writer->written.model->nodes[node];
    bool is_held = written_role(&writer->written, node) == ROLE_HELD;
    bool is_misread = is_held || sbml_attribute_is(species, "maxLevel", "0");
    bool is_due = own->is_edited || (is_misread && !writer->only_edits);
    revision->renewals[node].is_due = is_due;
    if (is_due || own->max_level > 1)
        state_max_level(species, own->max_level);
    if (is_due && is_held != sbml_attribute_is(species, "constant", "true|1"))
        sbml_set_attribute(species, "constant", is_held ? "true" : "false", "id");
    if (!writer->only_edits)
        set_initial_level(species, sbml_initial_level(writer, node));
}

static void renew_if_xor(struct document_update *revision, xmlNodePtr transition)
{
    if (!sbml_next_named(transition, transition, "xor"))
        return;
    for (xmlNodePtr at = transition; (at = sbml_next_named(at, transition, "output"));) {
        int node = node_in(revision, at, "qualitativeSpecies");
        if (node >= 0)
            revision->renewals[node].is_due = true;
    }
}

static bool is_input(const struct sbml_writer *writer, int source, int target)
{
    if (written_role(&writer->written, target) != ROLE_OWN_RULE)
        return graph_edge(writer->written.model->graph, source, target) != NULL;
    const struct rule *rule = writer->written.model->nodes[target].rule;
    for (int i = 0; i < rule->gate_count; i++)
        if (rule->gates[i].kind == GATE_AT_LEAST && rule->gates[i].a == source)
            return true;
    return false;
}

/* An SBO term says "stimulation" or the like, and the new terms spell out their thresholds. */
static void revise_input(const struct sbml_writer *writer, xmlNodePtr input, int source, int target)
{
    const struct model *model = writer->written.model;
    const struct model *original = model->original ? model->original : model;
    const struct edge *old = graph_edge(original->graph, source, target);
    const struct edge *edge = graph_edge(writer->written.model->graph, source, target);
    bool has_terms = !sbml_writes_signs_alone(writer, target);
    const char *sign = sbml_sign(writer, source, target);
    bool is_as_it_was = old && edge && old->sign == edge->sign;
    if ((has_terms || !is_as_it_was) && !sbml_attribute_is(input, "sign", sign)) {
        sbml_set_attribute(input, "sign", sign, "qualitativeSpecies");
        sbml_remove_attribute(input, "sboTerm");
    }
    if (has_terms && model->nodes[source].max_level > 1)
        sbml_remove_attribute(input, "thresholdLevel");
}

/* Returns whether any input remains. */
static bool revise_inputs(struct document_update *revision, xmlNodePtr transition, int node)
{
    const struct sbml_writer *writer = revision->writer;
    xmlNodePtr list = sbml_child(transition, "listOfInputs"), next;
    for (xmlNodePtr input = xmlFirstElementChild(list); input; input = next) {
        next = xmlNextElementSibling(input);
        if (!sbml_is(input, "input"))
            continue;
        int source = node_in(revision, input, "qualitativeSpecies");
        if (source >= 0 && is_input(writer, source, node)) {
            revise_input(writer, input, source, node);
            index_add(&revision->renewals[node].listed, writer->ids.items[source], source);
        } else {
            discard(revision, input);
        }
    }
    bool any_remains = sbml_child(list, "input") != NULL;
    if (list && !any_remains) /* SBML allows no empty list. */
        discard(revision, list);
    return any_remains;
}

/* A rule takes one transition, but signs alone may come in many, each with its own annotation. */
static bool reuse(struct document_update *revision, xmlNodePtr transition, int node)
{
    struct transition_update *renewal = &revision->renewals[node];
    bool has_terms = !sbml_writes_signs_alone(revision->writer, node);
    if (written_role(&revision->writer->written, node) == ROLE_HELD ||
        (has_terms && renewal->transition))
        return false;
    if (!revise_inputs(revision, transition, node) && renewal->transition)
        return false;
    xmlNodePtr terms = sbml_child(transition, "listOfFunctionTerms");
    if (has_terms && terms)
        discard(revision, terms);
    if (!renewal->transition)
        renewal->transition = transition;
    return true;
}

/* Takes out the outputs that are due, and the transition with the last of them, unless it had no
 * other and can be used again. */
static void prune_transition(struct document_update *revision, xmlNodePtr transition)
{
    xmlNodePtr list = sbml_next_named(transition, transition, "listOfOutputs"), next;
    xmlNodePtr first = sbml_child(list, "output");
    bool has_one_output = first && !sbml_next_named(first, list, "output");
    bool was_changed = false;
    for (xmlNodePtr output = first; output; output = next) {
        next = xmlNextElementSibling(output);
        int node = sbml_is(output, "output") ? node_in(revision, output, "qualitativeSpecies") : -1;
        if (node < 0 || !revision->renewals[node].is_due ||
            (has_one_output && reuse(revision, transition, node)))
            continue;
        discard(revision, output);
        was_changed = true;
    }
    if (was_changed && !sbml_child(list, "output"))
        discard(revision, transition);
}

static void for_each_transition(struct document_update *revision,
                                void (*visit)(struct document_update *, xmlNodePtr))
{
    xmlNodePtr transition = xmlFirstElementChild(revision->writer->transitions), next;
    for (; transition; transition = next) {
        next = xmlNextElementSibling(transition);
        if (sbml_is(transition, "transition"))
            visit(revision, transition);
    }
}

/* A glyph of the layout may stand for a transition or an input, but not for one that is gone. */
static void drop_references(const struct document_update *revision, xmlNodePtr root)
{
    static const char *const names[] = {"reference", "metaidRef", "originOfText"};
    const struct index *species = &revision->writer->written.model->by_id;
    for (xmlNodePtr element = root; element; element = sbml_next(element, root))
        for (int i = 0; element->properties && i < COUNT_OF(names); i++) {
            char *id = sbml_attribute(element, names[i]);
            if (index_first(&revision->gone, id) && !index_first(species, id))
                sbml_remove_attribute(element, names[i]);
            free(id);
        }
}

static bool renew_transitions(struct document_update *revision)
{
    struct sbml_writer *writer = revision->writer;
    for_each_transition(revision, prune_transition);
    bool ok = true;
    for (int node = 0; node < writer->written.model->node_count; node++) {
        struct transition_update *renewal = &revision->renewals[node];
        if (ok && renewal->is_due && written_role(&writer->written, node) != ROLE_HELD) {
            if (!renewal->transition)
                renewal->transition = sbml_add_transition(writer, node);
            ok = sbml_fill_transition(writer, renewal->transition, node, &renewal->listed);
        }
        index_free(&renewal->listed);
    }
    if (writer->transitions && !xmlFirstElementChild(writer->transitions))
        sbml_remove(writer->transitions);
    return ok;
}

bool sbml_revise(struct sbml_writer *writer, xmlDocPtr document)
{
    const struct model *model = writer->written.model;
    xmlNodePtr root = xmlDocGetRootElement(document);
    xmlNodePtr species = sbml_next_named(root, root, "qualitativeSpecies");
    if (!species)
        return failure_at(writer->error, model->path, 0,
                          "has lost its species since it was read; open it again");
    writer->species = species->parent;
    writer->transitions = sbml_next_named(root, root, "listOfTransitions");
    for (int node = 0; node < model->node_count; node++)
        strings_add(&writer->ids, model->nodes[node].id);

    struct document_update revision = {
        writer, .renewals = NEW(struct transition_update, model->node_count)};
    for (; species; species = sbml_next_named(species, root, "qualitativeSpecies"))
        revise_species(&revision, species);
    if (!writer->only_edits)
        for_each_transition(&revision, renew_if_xor);
    bool ok = renew_transitions(&revision);
    if (revision.gone.count > 0)
        drop_references(&revision, root);
    index_free(&revision.gone);
    free(revision.renewals);
    return ok;
}
