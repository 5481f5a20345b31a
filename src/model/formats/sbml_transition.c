/* A rule as an SBML-qual transition. It has no <xor/>: bioLQM fails on that, and BoolNet reads it
 * as AND. */
#include "base/memory.h"
#include "base/xml.h"
#include "model/formats/sbml_write.h"

#define DEPTH_OF_MATH 6 /* sbml, model, the two lists, transition and functionTerm are above it */

/* A gate that is still to be written. */
struct unwritten_gate {
    int gate;
    xmlNodePtr parent;
    enum gate_kind parent_kind;
    int parent_depth;
};

const char *sbml_initial_level(const struct sbml_writer *writer, int node)
{
    value_t value = writer->profile ? writer->profile[node] : NA;
    return value == NA ? NULL : value_name(value);
}

const char *sbml_sign(const struct sbml_writer *writer, int source, int target)
{
    static const char *const signs[] = {"unknown", "positive", "negative", "dual"};
    const struct edge *edge = graph_edge(writer->written.model->graph, source, target);
    return signs[edge ? edge->sign : SIGN_NONE];
}

bool sbml_writes_signs_alone(const struct sbml_writer *writer, int node)
{
    const struct model *model = writer->written.model;
    return model->is_sbml && !model->nodes[node].rule;
}

static void add_comparison(const struct sbml_writer *writer, xmlNodePtr apply, struct gate leaf)
{
    char level[16];
    snprintf(level, sizeof level, "%d", leaf.b);
    bool is_boolean = writer->written.model->nodes[leaf.a].max_level == 1;
    sbml_add_element(apply, NULL, is_boolean ? "eq" : "geq", NULL);
    xmlNewTextChild(apply, NULL, XML("ci"), XML(writer->ids.items[leaf.a]));
    xmlSetProp(xmlNewChild(apply, NULL, XML("cn"), XML(level)), XML("type"), XML("integer"));
}

/* A chain of one operator shares one <apply>. Returns false if the rule nests too deeply. */
static bool add_math(const struct sbml_writer *writer, xmlNodePtr term, const struct rule *rule,
                     int top)
{
    static const char *const names[] = {[GATE_FALSE] = "false",
                                        [GATE_TRUE] = "true",
                                        [GATE_NOT] = "not",
                                        [GATE_AND] = "and",
                                        [GATE_OR] = "or"};
    xmlNodePtr math = xmlNewChild(term, NULL, XML("math"), NULL);
    xmlSetNs(math, xmlNewNs(math, XML("http://www.w3.org/1998/Math/MathML"), NULL));
    if (top <= ALWAYS) {
        sbml_add_element(math, NULL, names[rule->gates[top].kind], NULL);
        return true;
    }
    struct unwritten_gate *stack = NEW(struct unwritten_gate, rule->gate_count);
    int height = 0, deepest = 0;
    stack[height++] = (struct unwritten_gate){top, math, GATE_FALSE, DEPTH_OF_MATH};
    while (height > 0 && deepest < LIMIT_XML_DEPTH) {
        struct unwritten_gate next = stack[--height];
        struct gate gate = rule->gates[next.gate];
        if (gate.kind != next.parent_kind) {
            next.parent = sbml_add_element(next.parent, NULL, "apply", NULL);
            next.parent_depth++;
            deepest = MAX(deepest, next.parent_depth + 1);
            if (gate.kind == GATE_AT_LEAST)
                add_comparison(writer, next.parent, gate);
            else
                sbml_add_element(next.parent, NULL, names[gate.kind], NULL);
        }
        if (gate.kind > GATE_NOT)
            stack[height++] =
                (struct unwritten_gate){gate.b, next.parent, gate.kind, next.parent_depth};
        if (gate.kind >= GATE_NOT)
            stack[height++] =
                (struct unwritten_gate){gate.a, next.parent, gate.kind, next.parent_depth};
    }
    free(stack);
    return deepest < LIMIT_XML_DEPTH;
}

static void add_input(const struct sbml_writer *writer, xmlNodePtr transition, int source,
                      int target, struct index *listed)
{
    const char *id = writer->ids.items[source];
    if (index_first(listed, id))
        return;
    index_add(listed, id, source);
    xmlNodePtr list = sbml_child(transition, "listOfInputs");
    if (!list) {
        list = sbml_add_element(transition, transition->ns, "listOfInputs", NULL);
        xmlAddPrevSibling(sbml_child(transition, "listOfOutputs"), list);
    }
    sbml_add_element(list, transition->ns, "input",
                     ATTRIBUTES("qualitativeSpecies", id, "transitionEffect", "none", "sign",
                                sbml_sign(writer, source, target)));
}

/* No two terms may hold at once, so each is for exactly its level. */
static bool add_terms(struct sbml_writer *writer, xmlNodePtr transition, int node,
                      struct rule *rule)
{
    int *gates = COPY(int, rule->at_least, rule->max_level);
    for (int i = 0; i + 1 < rule->max_level; i++)
        gates[i] = rule_join(rule, GATE_AND, gates[i], rule_not(rule, gates[i + 1]));
    bool ok = written_rules_check_length(&writer->written, node, rule, gates, writer->error);

    xmlNsPtr qual = transition->ns;
    xmlNodePtr terms = sbml_add_element(transition, qual, "listOfFunctionTerms", NULL);
    sbml_add_element(terms, qual, "defaultTerm", ATTRIBUTES("resultLevel", "0"));
    const struct model *model = writer->written.model;
    for (int i = 0; ok && i < rule->max_level; i++) {
        char level[16];
        snprintf(level, sizeof level, "%d", i + 1);
        xmlNodePtr term =
            sbml_add_element(terms, qual, "functionTerm", ATTRIBUTES("resultLevel", level));
        ok =
            add_math(writer, term, rule, gates[i]) ||
            failure_at(writer->error, model->path, 0,
                       "in SBML, the rule of %s would nest deeper than the limit of %d; flatten it",
                       model->nodes[node].name, LIMIT_XML_DEPTH);
    }
    free(gates);
    return ok;
}

/* The namespace of the species may be declared on their list, and so reach no further. */
static void start_transitions(struct sbml_writer *writer)
{
    xmlNodePtr list = xmlNewDocNode(writer->species->doc, NULL, XML("listOfTransitions"), NULL);
    writer->transitions = xmlAddNextSibling(writer->species, list);
    xmlNsPtr qual = xmlSearchNsByHref(list->doc, list, XML(QUAL_NAMESPACE));
    xmlSetNs(list, qual ? qual : xmlNewNs(list, XML(QUAL_NAMESPACE), XML("qual")));
}

xmlNodePtr sbml_add_transition(struct sbml_writer *writer, int node)
{
    if (!writer->transitions)
        start_transitions(writer);
    xmlNsPtr qual = writer->transitions->ns;
    bool is_assumed = written_role(&writer->written, node) == ROLE_ASSUMED_RULE &&
                      !sbml_writes_signs_alone(writer, node);
    xmlNodePtr transition =
        sbml_add_element(writer->transitions, qual, "transition",
                         ATTRIBUTES("name", is_assumed ? ASSUMED_RULE_NOTE : NULL));
    sbml_add_element(sbml_add_element(transition, qual, "listOfOutputs", NULL), qual, "output",
                     ATTRIBUTES("qualitativeSpecies", writer->ids.items[node], "transitionEffect",
                                "assignmentLevel"));
    return transition;
}

bool sbml_fill_transition(struct sbml_writer *writer, xmlNodePtr transition, int node,
                          struct index *listed)
{
    if (sbml_writes_signs_alone(writer, node)) {
        FOR_REGULATORS (edge, writer->written.model->graph, node)
            add_input(writer, transition, edge->source, node, listed);
        return true;
    }
    /* SBML wants every name of the rule as an input, even one that never matters. */
    struct rule *rule = written_rule(&writer->written, node, true);
    for (int i = 0; i < rule->gate_count; i++)
        if (rule->gates[i].kind == GATE_AT_LEAST)
            add_input(writer, transition, rule->gates[i].a, node, listed);
    bool ok = add_terms(writer, transition, node, rule);
    rule_free(rule);
    return ok;
}
