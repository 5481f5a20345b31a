#include "method/clauses.h"

#include "base/memory.h"

#define CLAUSE(clauses, ...)                                                                       \
    add_clause(clauses, (int[]){__VA_ARGS__}, COUNT_OF(((int[]){__VA_ARGS__})))

int clauses_variable(struct clauses *clauses, double cost)
{
    RESERVE(clauses->costs, clauses->variable_capacity, clauses->variable_count + 2);
    clauses->costs[++clauses->variable_count] = cost;
    return clauses->variable_count;
}

void clauses_push(struct clauses *clauses, int literal)
{
    PUSH(clauses->literals, clauses->literal_count, clauses->literal_capacity, literal);
}

/* A literal of 0 is left out, which is how an absent excuse disappears. */
static void add_clause(struct clauses *clauses, const int *literals, int count)
{
    for (int i = 0; i < count; i++)
        if (literals[i])
            clauses_push(clauses, literals[i]);
    clauses_push(clauses, 0);
}

struct clauses clauses_create(const struct model *model)
{
    struct clauses clauses = {model, .first_variable = NEW(int, model->node_count)};
    for (int node = 0; node < model->node_count; node++) {
        clauses.first_variable[node] = clauses_variable(&clauses, 0);
        for (int level = 2; level <= model->nodes[node].max_level; level++) {
            int higher = clauses_variable(&clauses, 0);
            CLAUSE(&clauses, -higher, higher - 1);
        }
    }
    clauses.node_variables = clauses.variable_count;
    return clauses;
}

void clauses_free(struct clauses *clauses)
{
    free(clauses->first_variable);
    free(clauses->costs);
    free(clauses->literals);
}

int clauses_value(const struct clauses *clauses, int node, value_t value)
{
    return value == ON ? clauses->first_variable[node] : -clauses->first_variable[node];
}

void clauses_fix(struct clauses *clauses, int node, value_t value)
{
    CLAUSE(clauses, clauses_value(clauses, node, value));
}

/* A chain of ANDs, or of ORs, shares one variable: a far smaller and tighter program.
 * Sets owners[gate] to the last gate of its chain, or -1 if the rule ignores it. */
static void find_owners(const struct rule *rule, int *owners)
{
    int *uses = NEW(int, rule->gate_count), *users = NEW(int, rule->gate_count);
    for (int level = 0; level < rule->max_level; level++)
        uses[rule->at_least[level]] += 2;
    for (int i = rule->gate_count - 1; i > ALWAYS; i--) {
        struct gate gate = rule->gates[i];
        bool joins = uses[i] == 1 && rule->gates[users[i]].kind == gate.kind &&
                     (gate.kind == GATE_AND || gate.kind == GATE_OR);
        owners[i] = uses[i] == 0 ? -1 : joins ? owners[users[i]] : i;
        if (uses[i] > 0 && gate.kind >= GATE_NOT) {
            uses[gate.a]++, uses[gate.b]++;
            users[gate.a] = users[gate.b] = i;
        }
    }
    free(uses);
    free(users);
}

/* An AND, or with `sign` -1 an OR, of the chain that ends in gate `top`. */
static int define_chain(struct clauses *clauses, const struct rule *rule, int top, int sign,
                        const int *literals, int *stack)
{
    int result = clauses_variable(clauses, 0);
    for (int pass = 0; pass < 2; pass++) {
        int height = 0;
        for (stack[height++] = top; height > 0;) {
            int gate = stack[--height];
            if (!literals[gate]) {
                stack[height++] = rule->gates[gate].a;
                stack[height++] = rule->gates[gate].b;
            } else if (pass == 0) {
                CLAUSE(clauses, -sign * result, sign * literals[gate]);
            } else {
                clauses_push(clauses, -sign * literals[gate]);
            }
        }
    }
    CLAUSE(clauses, sign * result);
    return result;
}

static int define_xor(struct clauses *clauses, int a, int b)
{
    int result = clauses_variable(clauses, 0);
    CLAUSE(clauses, -result, a, b);
    CLAUSE(clauses, -result, -a, -b);
    CLAUSE(clauses, result, -a, b);
    CLAUSE(clauses, result, a, -b);
    return result;
}

void clauses_follow_rule(struct clauses *clauses, int node, int excuse)
{
    const struct rule *rule = clauses->model->nodes[node].rule;
    int *owners = NEW(int, rule->gate_count), *literals = NEW(int, rule->gate_count);
    int *stack = NEW(int, rule->gate_count);
    find_owners(rule, owners);
    for (int i = ALWAYS + 1; i < rule->gate_count; i++) {
        struct gate gate = rule->gates[i];
        if (owners[i] != i)
            continue;
        if (gate.kind == GATE_AT_LEAST)
            literals[i] = clauses->first_variable[gate.a] + gate.b - 1;
        else if (gate.kind == GATE_NOT)
            literals[i] = -literals[gate.a];
        else if (gate.kind == GATE_XOR)
            literals[i] = define_xor(clauses, literals[gate.a], literals[gate.b]);
        else
            literals[i] =
                define_chain(clauses, rule, i, gate.kind == GATE_AND ? 1 : -1, literals, stack);
    }
    for (int level = 0; level < rule->max_level; level++) {
        int variable = clauses->first_variable[node] + level, gate = rule->at_least[level];
        if (gate != ALWAYS)
            CLAUSE(clauses, -variable, literals[gate], excuse);
        if (gate != NEVER)
            CLAUSE(clauses, variable, -literals[gate], excuse);
    }
    free(owners);
    free(literals);
    free(stack);
}

void clauses_follow_signs(struct clauses *clauses, const struct graph *graph, int node, int excuse)
{
    FOR_REGULATORS (edge, graph, node)
        if (edge->sign == SIGN_DUAL)
            return;
    for (value_t value = OFF; value <= ON && in_degree(graph, node) > 0; value++) {
        FOR_REGULATORS (edge, graph, node)
            clauses_push(clauses,
                         clauses_value(clauses, edge->source, needed_value(edge->sign, value)));
        CLAUSE(clauses, -clauses_value(clauses, node, value), excuse);
    }
}

void clauses_exclude(struct clauses *clauses, const int *levels)
{
    for (int node = 0; node < clauses->model->node_count; node++) {
        int first = clauses->first_variable[node];
        if (levels[node] > 0)
            clauses_push(clauses, -(first + levels[node] - 1));
        if (levels[node] < clauses->model->nodes[node].max_level)
            clauses_push(clauses, first + levels[node]);
    }
    clauses_push(clauses, 0);
}
