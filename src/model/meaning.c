/* A node of n levels is n variables, and "level k or more" is the AND of the first k. Every
 * assignment is then a valid level, and raising a variable never lowers it: so the rule rises
 * with the node exactly if it rises with each of its variables. */
#include "model/meaning.h"

#include "base/bounds.h"
#include "base/memory.h"
#include "model/bdd.h"

struct regulator {
    int node;
    int levels;   /* the highest that the rule asks about */
    int position; /* of the gate that decides its place in the variable order */
    int first_variable;
    enum sign sign;
};

struct rule_diagram {
    const struct rule *rule;
    struct regulator *regulators; /* by node number */
    int regulator_count;
    int *owners; /* by variable: its regulator */
    struct bdd bdd;
    int *functions; /* by gate */
};

static int by_node(const void *a, const void *b)
{
    return ((const struct regulator *)a)->node - ((const struct regulator *)b)->node;
}

static int by_position(const void *a, const void *b)
{
    return ((const struct regulator *)a)->position - ((const struct regulator *)b)->position;
}

static void find_regulators(struct rule_diagram *reading, bool by_last_use)
{
    const struct rule *rule = reading->rule;
    struct regulator *list = reading->regulators = NEW(struct regulator, rule->gate_count);
    int leaves = 0, count = 0;
    for (int i = 0; i < rule->gate_count; i++)
        if (rule->gates[i].kind == GATE_AT_LEAST)
            list[leaves++] = (struct regulator){rule->gates[i].a, rule->gates[i].b,
                                                .position = by_last_use ? -i : i};
    qsort(list, (size_t)leaves, sizeof *list, by_node);
    for (int i = 0; i < leaves; i++) {
        if (count == 0 || list[count - 1].node != list[i].node)
            list[count++] = list[i];
        list[count - 1].levels = MAX(list[count - 1].levels, list[i].levels);
        list[count - 1].position = MIN(list[count - 1].position, list[i].position);
    }
    reading->regulator_count = count;
}

/* Nodes that are written close together get neighbouring variables, which keeps diagrams small. */
static bool number_variables(struct rule_diagram *reading)
{
    struct regulator *list = reading->regulators;
    int count = reading->regulator_count, variables = 0;
    qsort(list, (size_t)count, sizeof *list, by_position);
    for (int i = 0; i < count; i++) {
        list[i].first_variable = variables;
        variables += list[i].levels;
    }
    qsort(list, (size_t)count, sizeof *list, by_node);
    reading->owners = NEW(int, variables);
    for (int i = 0; i < count; i++)
        for (int level = 0; level < list[i].levels; level++)
            reading->owners[list[i].first_variable + level] = i;
    return variables <= LIMIT_RULE_VARIABLES;
}

static int leaf_function(struct rule_diagram *reading, struct gate leaf, value_t known)
{
    if (known == OFF)
        return NEVER;
    const struct regulator *regulator =
        bsearch(&(struct regulator){.node = leaf.a}, reading->regulators,
                (size_t)reading->regulator_count, sizeof *regulator, by_node);
    int function = ALWAYS;
    for (int level = known == ON ? 1 : 0; level < leaf.b; level++)
        function = bdd_apply(&reading->bdd, GATE_AND, function,
                             bdd_variable(&reading->bdd, regulator->first_variable + level));
    return function;
}

static bool build_functions(struct rule_diagram *reading, const value_t *profile, bool by_last_use)
{
    const struct rule *rule = reading->rule;
    find_regulators(reading, by_last_use);
    if (!number_variables(reading))
        return false;
    int *functions = reading->functions = NEW(int, rule->gate_count);
    functions[ALWAYS] = ALWAYS;
    for (int i = ALWAYS + 1; i < rule->gate_count && reading->bdd.steps_left >= 0; i++) {
        struct gate gate = rule->gates[i];
        if (gate.kind == GATE_AT_LEAST)
            functions[i] = leaf_function(reading, gate, profile ? profile[gate.a] : NA);
        else if (gate.kind == GATE_NOT)
            functions[i] = bdd_apply(&reading->bdd, GATE_XOR, functions[gate.a], ALWAYS);
        else
            functions[i] =
                bdd_apply(&reading->bdd, gate.kind, functions[gate.a], functions[gate.b]);
    }
    return reading->bdd.steps_left >= 0;
}

static void release(struct rule_diagram *reading)
{
    free(reading->regulators);
    free(reading->owners);
    free(reading->functions);
    bdd_free(&reading->bdd);
}

static enum sign sign_of_branch(struct bdd *bdd, struct branch branch)
{
    if (bdd_implies(bdd, branch.low, branch.high))
        return SIGN_PLUS;
    return bdd_implies(bdd, branch.high, branch.low) ? SIGN_MINUS : SIGN_DUAL;
}

/* A function rises with a variable if, at each of its branches, `low` implies `high`. */
static bool find_signs(struct rule_diagram *reading)
{
    struct bdd *bdd = &reading->bdd;
    bool *reached = NEW(bool, bdd->count + 2);
    for (int level = 0; level < reading->rule->max_level; level++)
        reached[reading->functions[reading->rule->at_least[level]]] = true;
    for (int i = bdd->count - 1; i > ALWAYS; i--) {
        if (!reached[i])
            continue;
        struct branch branch = bdd->branches[i];
        reached[branch.low] = reached[branch.high] = true;
        enum sign *sign = &reading->regulators[reading->owners[branch.variable]].sign;
        if (*sign != SIGN_DUAL)
            *sign = sign_union(*sign, sign_of_branch(bdd, branch));
    }
    free(reached);
    return bdd->steps_left >= 0;
}

bool rule_signs(const struct rule *rule, int target, struct edge_list *edges, long *steps_left)
{
    bool done = false;
    /* A diagram can be huge in one variable order and tiny in another, so two are tried. */
    for (int attempt = 0; attempt < 2 && !done; attempt++) {
        long allowed = MIN(*steps_left, LIMIT_RULE_STEPS);
        struct rule_diagram reading = {rule, .bdd.steps_left = allowed};
        done = build_functions(&reading, NULL, attempt == 1) && find_signs(&reading);
        for (int i = 0; done && i < reading.regulator_count; i++)
            if (reading.regulators[i].sign != SIGN_NONE)
                PUSH(edges->items, edges->count, edges->capacity,
                     (struct edge){reading.regulators[i].node, target, reading.regulators[i].sign});
        *steps_left -= allowed - reading.bdd.steps_left;
        release(&reading);
    }
    return done;
}

bool rule_can_give(const struct rule *rule, const value_t *profile, value_t value)
{
    struct rule_diagram reading = {rule, .bdd.steps_left = LIMIT_RULE_STEPS};
    bool can = !build_functions(&reading, profile, false) ||
               reading.functions[rule->at_least[0]] != (value == ON ? NEVER : ALWAYS);
    release(&reading);
    return can;
}
