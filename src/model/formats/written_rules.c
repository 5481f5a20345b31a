#include "model/formats/written_rules.h"

#include <math.h>

#include "base/memory.h"

enum node_role written_role(const struct written_rules *written, int node)
{
    if (written->model->nodes[node].rule)
        return ROLE_OWN_RULE;
    return in_degree(written->model->graph, node) > 0 ? ROLE_ASSUMED_RULE : ROLE_HELD;
}

bool model_assumes_rules(const struct model *model, const value_t *forced)
{
    struct written_rules written = {.model = model};
    for (int node = 0; node < model->node_count; node++)
        if ((!forced || forced[node] == NA) && written_role(&written, node) == ROLE_ASSUMED_RULE)
            return true;
    return false;
}

/* The usual rule for signs: some activator, if there is any, and no inhibitor. */
static void assume_rule(struct rule *rule, const struct graph *graph, int node)
{
    int some[SIGN_DUAL + 1] = {NEVER};
    FOR_REGULATORS (edge, graph, node)
        some[edge->sign] =
            rule_join(rule, GATE_OR, some[edge->sign], rule_leaf(rule, edge->source, 1));
    int activated = some[SIGN_PLUS] == NEVER ? ALWAYS : some[SIGN_PLUS];
    rule->at_least[0] = rule_join(rule, GATE_AND, activated, rule_not(rule, some[SIGN_MINUS]));
}

static void copy_rule(struct rule *rule, const struct rule *original, bool without_xor)
{
    int *copies = NEW(int, original->gate_count);
    copies[ALWAYS] = ALWAYS;
    for (int i = ALWAYS + 1; i < original->gate_count; i++) {
        struct gate gate = original->gates[i];
        if (gate.kind == GATE_AT_LEAST)
            copies[i] = rule_leaf(rule, gate.a, gate.b);
        else if (gate.kind == GATE_NOT)
            copies[i] = rule_not(rule, copies[gate.a]);
        else if (gate.kind == GATE_XOR && without_xor)
            copies[i] =
                rule_choose(rule, copies[gate.a], rule_not(rule, copies[gate.b]), copies[gate.b]);
        else
            copies[i] = rule_join(rule, gate.kind, copies[gate.a], copies[gate.b]);
    }
    for (int level = 0; level < original->max_level; level++)
        rule->at_least[level] = copies[original->at_least[level]];
    free(copies);
}

struct rule *written_rule(const struct written_rules *written, int node, bool without_xor)
{
    const struct node *target = &written->model->nodes[node];
    struct rule *rule = rule_create(target->max_level, 0);
    if (written_role(written, node) == ROLE_OWN_RULE)
        copy_rule(rule, target->rule, without_xor);
    else
        assume_rule(rule, written->model->graph, node);
    return rule;
}

bool written_rules_check_length(struct written_rules *written, int node, const struct rule *rule,
                                const int *level_gates, struct error *error)
{
    double *lengths = NEW(double, rule->gate_count), total = 0;
    for (int i = ALWAYS + 1; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        lengths[i] = 1;
        if (gate.kind >= GATE_NOT)
            lengths[i] += lengths[gate.a];
        if (gate.kind > GATE_NOT)
            lengths[i] += lengths[gate.b];
    }
    for (int level = 0; level < rule->max_level; level++)
        total += lengths[level_gates[level]];
    free(lengths);
    written->repeated_terms += fmax(total - rule->gate_count, 0);
    return written->repeated_terms <= LIMIT_REPEATED_TERMS ||
           failure_at(error, written->model->path, 0,
                      "written out, the rule of %s is past the limit of %d repeated terms; split "
                      "it through intermediate nodes",
                      written->model->nodes[node].name, LIMIT_REPEATED_TERMS);
}

void note_cases(struct strings *notes, struct strings *cases, const char *format, ...)
{
    enum { NAMED_CASES = 3 };
    if (cases->count == 0)
        return;
    struct text note = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&note, format, arguments);
    va_end(arguments);
    text_add(&note, ": ");
    strings_join(cases, NAMED_CASES, &note);
    strings_add(notes, note.data);
    text_free(&note);
    strings_free(cases);
}

void written_rules_note_assumptions(const struct written_rules *written, const char *format,
                                    struct strings *notes)
{
    const struct node *nodes = written->model->nodes;
    struct strings assumed = {0}, duals = {0};
    for (int node = 0; node < written->model->node_count; node++) {
        if (written_role(written, node) != ROLE_ASSUMED_RULE)
            continue;
        strings_add(&assumed, nodes[node].name);
        FOR_REGULATORS (edge, written->model->graph, node)
            if (edge->sign == SIGN_DUAL)
                strings_addf(&duals, "%s -> %s", nodes[edge->source].name, nodes[node].name);
    }
    note_cases(notes, &assumed,
               "%s needs rules, so \"some activator and no inhibitor\" is " ASSUMED_RULE_NOTE,
               format);
    note_cases(notes, &duals, "an assumed rule leaves out the edges of dual or unknown sign");
}

void write_edit_comments(const struct model *model, const char *mark, FILE *stream)
{
    if (model->edits.count > 0)
        fprintf(stream, "%s " EDITS_HEADING "\n", mark);
    for (int i = 0; i < model->edits.count; i++)
        fprintf(stream, "%s %d. %s\n", mark, i + 1, model->edits.items[i]);
}
