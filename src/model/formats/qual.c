/* From SBML-qual's transitions to one rule for each species. */
#include "model/formats/qual.h"

#include <math.h>

#include "base/bounds.h"
#include "base/memory.h"

/* A default term alone is a constant, but beside empty math an exporter means an input. */
static bool has_rule(const struct transition *transition)
{
    return transition->term_count > 0 ||
           (transition->default_level != UNSTATED && !transition->has_empty_term);
}

/* Maps the id of each input and output to its level. */
static void index_ports(const struct transition *transition, struct index *levels)
{
    for (int i = 0; i < transition->port_count; i++) {
        const struct port *port = &transition->ports[i];
        if (port->id)
            index_add(levels, port->id, port->level == UNSTATED ? 1 : port->level);
    }
}

/* Ids should be unique in the file, but where they repeat the transition's own is meant. */
static bool resolve_name(struct model_builder *builder, const struct index *own_ports,
                         const struct index *all_ports, struct token *token)
{
    int node = index_get(&builder->model->by_id, token->name);
    int level = index_get(index_first(own_ports, token->name) ? own_ports : all_ports, token->name);
    token->operation = node >= 0 ? MATH_NODE : MATH_NUMBER;
    token->count = node;
    token->number = level;
    return node >= 0 || level >= 0 ||
           builder_failure(builder, token->line,
                           "the rule uses '%.60s', which is no species, input or output; declare "
                           "it or mend the name",
                           token->name);
}

static bool resolve_names(struct model_builder *builder, struct transition *transition,
                          const struct index *all_ports)
{
    for (int i = 0; i < transition->port_count; i++) {
        struct port *port = &transition->ports[i];
        port->node = port->species ? index_get(&builder->model->by_id, port->species) : -1;
        if (port->node < 0)
            return builder_failure(builder, port->line,
                                   "'%.60s' is not among the species; declare it or mend the name",
                                   port->species ? port->species : "");
    }
    struct index own_ports = {0};
    index_ports(transition, &own_ports);
    bool ok = true;
    for (int i = 0; ok && i < transition->token_count; i++)
        if (transition->tokens[i].operation == MATH_NAME)
            ok = resolve_name(builder, &own_ports, all_ports, &transition->tokens[i]);
    index_free(&own_ports);
    return ok;
}

static void raise_level(struct node *node, double level)
{
    if (level > node->max_level)
        node->max_level = (int)MIN(ceil(level), LIMIT_LEVEL);
}

/* A species has every level that a term gives it and, where maxLevel is left out, every level
 * that it is compared with. */
static void infer_levels(const struct qual *qual, const struct transition *transition,
                         struct node *nodes)
{
    int highest = transition->default_level;
    for (int i = 0; i < transition->term_count; i++)
        highest = MAX(highest, transition->terms[i].result);
    for (int i = 0; i < transition->port_count; i++)
        if (transition->ports[i].is_output)
            raise_level(&nodes[transition->ports[i].node], highest);

    for (int i = 2; i < transition->token_count; i++) {
        const struct token *token = &transition->tokens[i];
        if (token->operation < MATH_EQ || token->operation > MATH_LT)
            continue;
        bool node_first = token[-2].operation == MATH_NODE;
        const struct token *node = node_first ? token - 2 : token - 1;
        const struct token *number = node_first ? token - 1 : token - 2;
        if (node->operation == MATH_NODE && number->operation == MATH_NUMBER &&
            !qual->species[node->count].states_max_level)
            raise_level(&nodes[node->count], number->number);
    }
}

/* The first term that holds decides. Several transitions give the highest of their levels. */
static void add_to_rule(const struct transition *transition, const struct model *model,
                        struct rule *rule)
{
    int reached[LIMIT_LEVEL] = {NEVER};
    for (int level = 0; level < rule->max_level; level++)
        reached[level] = transition->default_level > level ? ALWAYS : NEVER;
    for (int i = transition->term_count - 1; i >= 0 && rule->gate_count <= LIMIT_GATES; i--) {
        const struct term *term = &transition->terms[i];
        int holds =
            mathml_gate(transition->tokens + term->first_token, term->token_count, model, rule);
        for (int level = 0; level < rule->max_level; level++)
            reached[level] = term->result > level
                                 ? rule_join(rule, GATE_OR, holds, reached[level])
                                 : rule_join(rule, GATE_AND, rule_not(rule, holds), reached[level]);
    }
    for (int level = 0; level < rule->max_level; level++)
        rule->at_least[level] = rule_join(rule, GATE_OR, rule->at_least[level], reached[level]);
}

static bool apply_transition(const struct qual *qual, const struct transition *transition,
                             struct model_builder *builder)
{
    for (int i = 0; i < transition->port_count; i++) {
        const struct port *output = &transition->ports[i];
        const struct species *species = &qual->species[output->node];
        if (!output->is_output || species->constant || species->is_knocked_out)
            continue;
        for (int j = 0; j < transition->port_count; j++) {
            const struct port *input = &transition->ports[j];
            if (!input->is_output &&
                !builder_declare(builder, input->node, output->node, input->sign, input->line))
                return false;
        }
        if (!has_rule(transition))
            continue;
        struct node *node = &builder->model->nodes[output->node];
        if (!node->rule)
            node->rule = rule_create(node->max_level, transition->line);
        int known_gates = node->rule->gate_count;
        add_to_rule(transition, builder->model, node->rule);
        if (!builder_count_gates(builder, node->rule->gate_count - known_gates, transition->line))
            return false;
    }
    return true;
}

bool qual_build_rules(struct qual *qual, struct model_builder *builder)
{
    struct index all_ports = {0};
    for (int i = 0; i < qual->transition_count; i++)
        index_ports(&qual->transitions[i], &all_ports);
    bool ok = true;
    for (int i = 0; ok && i < qual->transition_count; i++)
        if ((ok = resolve_names(builder, &qual->transitions[i], &all_ports)))
            infer_levels(qual, &qual->transitions[i], builder->model->nodes);
    index_free(&all_ports);

    struct node *nodes = builder->model->nodes;
    for (int node = 0; node < builder->model->node_count; node++)
        if (qual->species[node].is_knocked_out)
            nodes[node].rule = rule_create(nodes[node].max_level, qual->species[node].line);
    builder->gate_count = 0; /* Until now it counted the tokens that the gates are made from. */
    for (int i = 0; ok && i < qual->transition_count; i++)
        ok = apply_transition(qual, &qual->transitions[i], builder);
    return ok;
}

void qual_free(struct qual *qual)
{
    for (int i = 0; i < qual->transition_count; i++) {
        struct transition *transition = &qual->transitions[i];
        for (int j = 0; j < transition->port_count; j++) {
            free(transition->ports[j].id);
            free(transition->ports[j].species);
        }
        for (int j = 0; j < transition->token_count; j++)
            free(transition->tokens[j].name);
        free(transition->ports);
        free(transition->terms);
        free(transition->tokens);
    }
    free(qual->transitions);
    free(qual->species);
}
