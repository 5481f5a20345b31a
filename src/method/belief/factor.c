#include "method/belief/factor.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "model/bdd.h"

/* From a rule's gates to the decision diagram of "the rule holds". A node of n levels is n
 * variables: the first says that it is on, and each later one that it goes a level higher. */
struct compiler {
    const struct model *model;
    struct factor *factor;
    int member_capacity;
    int *first_variable;             /* by member */
    struct factor_branch *variables; /* what each tests */
    int variable_count, variable_capacity;
    struct bdd bdd;
};

static int find_member(const struct factor *factor, int node)
{
    for (int member = 0; member < factor->member_count; member++)
        if (factor->members[member] == node)
            return member;
    return -1;
}

static void add_variables(struct compiler *compiler, int member)
{
    int levels = compiler->model->nodes[compiler->factor->members[member]].max_level;
    compiler->first_variable[member] = compiler->variable_count;
    for (int level = 1; level <= levels; level++) {
        double above = levels - level + 1;
        PUSH(compiler->variables, compiler->variable_count, compiler->variable_capacity,
             (struct factor_branch){level == 1 ? member : -1, .level_chance = above / (above + 1)});
    }
}

/* Nodes that are written close together get neighbouring variables, which keeps diagrams small. */
static bool number_variables(struct compiler *compiler, const struct rule *rule, bool backwards)
{
    struct factor *factor = compiler->factor;
    add_variables(compiler, 0);
    for (int i = 0; i < rule->gate_count && compiler->variable_count <= LIMIT_RULE_VARIABLES; i++) {
        struct gate gate = rule->gates[backwards ? rule->gate_count - 1 - i : i];
        if (gate.kind != GATE_AT_LEAST || find_member(factor, gate.a) >= 0)
            continue;
        PUSH(factor->members, factor->member_count, compiler->member_capacity, gate.a);
        add_variables(compiler, factor->member_count - 1);
    }
    return compiler->variable_count <= LIMIT_RULE_VARIABLES;
}

static int at_least(struct compiler *compiler, int node, int level)
{
    int first = compiler->first_variable[find_member(compiler->factor, node)], function = ALWAYS;
    for (int variable = first; variable < first + level; variable++)
        function =
            bdd_apply(&compiler->bdd, GATE_AND, function, bdd_variable(&compiler->bdd, variable));
    return function;
}

static int build_holds(struct compiler *compiler, const struct rule *rule)
{
    struct bdd *bdd = &compiler->bdd;
    int is_off = bdd_apply(bdd, GATE_XOR, bdd_variable(bdd, 0), ALWAYS);
    int *functions = NEW(int, rule->gate_count);
    functions[ALWAYS] = ALWAYS;
    for (int i = ALWAYS + 1; i < rule->gate_count && bdd->steps_left >= 0; i++) {
        struct gate gate = rule->gates[i];
        if (gate.kind == GATE_AT_LEAST)
            functions[i] = at_least(compiler, gate.a, gate.b);
        else if (gate.kind == GATE_NOT)
            functions[i] = bdd_apply(bdd, GATE_XOR, functions[gate.a], ALWAYS);
        else
            functions[i] = bdd_apply(bdd, gate.kind, functions[gate.a], functions[gate.b]);
    }
    int holds = bdd_apply(bdd, GATE_XOR, functions[rule->at_least[0]], is_off);
    free(functions);
    return holds;
}

/* Copies the branches that `top` reaches, and so leaves out those of the work in between. */
static void keep_diagram(struct compiler *compiler, int top)
{
    const struct branch *branches = compiler->bdd.branches;
    struct factor *factor = compiler->factor;
    bool *reached = NEW(bool, top + 2);
    int *places = NEW(int, top + 2), capacity = 0;
    reached[top] = true;
    for (int i = top; i > ALWAYS; i--)
        if (reached[i])
            reached[branches[i].low] = reached[branches[i].high] = true;
    for (int i = 0; i <= top; i++) {
        struct factor_branch branch = {0};
        if (i > ALWAYS && !reached[i])
            continue;
        if (i > ALWAYS) {
            branch = compiler->variables[branches[i].variable];
            branch.low = places[branches[i].low];
            branch.high = places[branches[i].high];
        }
        places[i] = factor->branch_count;
        PUSH(factor->branches, factor->branch_count, capacity, branch);
    }
    free(reached);
    free(places);
}

static struct factor *compile(const struct model *model, int node, const struct rule *rule,
                              bool backwards)
{
    struct factor *factor = NEW(struct factor, 1);
    struct compiler compiler = {model, factor, .first_variable = NEW(int, rule->gate_count),
                                .bdd.steps_left = LIMIT_FACTOR_STEPS};
    PUSH(factor->members, factor->member_count, compiler.member_capacity, node);
    if (number_variables(&compiler, rule, backwards)) {
        int top = build_holds(&compiler, rule);
        if (compiler.bdd.steps_left >= 0)
            keep_diagram(&compiler, top);
    }
    free(compiler.first_variable);
    free(compiler.variables);
    bdd_free(&compiler.bdd);
    if (factor->branches && factor->branch_count <= LIMIT_FACTOR_BRANCHES)
        return factor;
    factor_free(factor);
    return NULL;
}

struct factor *factor_of_rule(const struct model *model, int node, const struct rule *rule)
{
    /* A diagram can be huge in one order of variables and tiny in the other. */
    struct factor *factor = compile(model, node, rule, false);
    return factor ? factor : compile(model, node, rule, true);
}

struct factor *factor_of_signs(const struct graph *graph, int node)
{
    struct factor *factor = NEW(struct factor, 1);
    factor->members = NEW(int, in_degree(graph, node) + 1);
    factor->signs = NEW(enum sign, in_degree(graph, node) + 1);
    factor->members[factor->member_count++] = node;
    FOR_REGULATORS (edge, graph, node) {
        if (edge->sign == SIGN_DUAL)
            continue;
        int member = edge->source == node ? 0 : factor->member_count++;
        factor->members[member] = edge->source;
        factor->signs[member] = edge->sign;
    }
    if (factor->member_count > 1)
        return factor;
    factor_free(factor); /* A self-loop alone holds as well at 0 as at 1. */
    return NULL;
}

void factor_free(struct factor *factor)
{
    if (!factor)
        return;
    free(factor->members);
    free(factor->branches);
    free(factor->signs);
    free(factor);
}

static double signs_hold(const struct factor *factor, const double *chances, double *slopes)
{
    double share = 1.0 / (factor->member_count - (factor->signs[0] == SIGN_NONE));
    double on = chances[0], holds = factor->signs[0] == SIGN_PLUS ? share : 0;
    slopes[0] = 0;
    for (int i = 1; i < factor->member_count; i++) {
        bool activates = factor->signs[i] == SIGN_PLUS;
        double calls_on = activates ? chances[i] : 1 - chances[i];
        holds += share * (on * calls_on + (1 - on) * (1 - calls_on));
        slopes[0] += share * (2 * calls_on - 1);
        slopes[i] = (activates ? share : -share) * (2 * on - 1);
    }
    return holds;
}

static double chance_of_high(const struct factor_branch *branch, const double *chances)
{
    return branch->member < 0 ? branch->level_chance : chances[branch->member];
}

/* One pass up finds the chance of holding from each branch, and one pass down the chance of
 * reaching it. A member matters as much as its branches are reached and make a difference. */
static double rule_holds(const struct factor *factor, const double *chances, double *slopes,
                         double *work)
{
    double *holds = work, *reached = work + factor->branch_count;
    int top = factor->branch_count - 1;
    for (int i = NEVER; i <= MIN(top, ALWAYS); i++)
        holds[i] = reached[i] = i == ALWAYS;
    for (int i = ALWAYS + 1; i <= top; i++) {
        const struct factor_branch *branch = &factor->branches[i];
        double high = chance_of_high(branch, chances);
        holds[i] = high * holds[branch->high] + (1 - high) * holds[branch->low];
        reached[i] = i == top;
    }
    memset(slopes, 0, (size_t)factor->member_count * sizeof *slopes);
    for (int i = top; i > ALWAYS; i--) {
        const struct factor_branch *branch = &factor->branches[i];
        double high = chance_of_high(branch, chances);
        reached[branch->high] += reached[i] * high;
        reached[branch->low] += reached[i] * (1 - high);
        if (branch->member >= 0)
            slopes[branch->member] += reached[i] * (holds[branch->high] - holds[branch->low]);
    }
    return holds[top];
}

double factor_holds(const struct factor *factor, const double *chances, double *slopes,
                    double *work)
{
    return factor->signs ? signs_hold(factor, chances, slopes)
                         : rule_holds(factor, chances, slopes, work);
}
