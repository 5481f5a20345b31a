#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "method/belief/learn.h"
#include "method/fit_seed.h"
#include "solving.h"

#define TREE_NODES 11

/* The table gives chances, so that a test can work out the right answer. */
static struct problem *believed(const char *model, const char *table)
{
    struct problem *problem = problem_from(model, table, NULL, SCALE_NONE);
    assert_null(problem_learn(problem, METHOD_BELIEF, NULL));
    problem_solve(problem, 0);
    return problem;
}

static double chance(const struct problem *problem, const char *node)
{
    return problem->answer.probabilities[node_named(problem->model, node)];
}

/* Each node joins the earlier ones by one edge, in either direction. The last has a self-loop. */
static const char *random_tree(uint64_t *seed)
{
    struct text rules[TREE_NODES] = {0}, model = {0};
    for (int node = 1; node < TREE_NODES; node++) {
        int ends[] = {node, random_below(seed, node)}, way = random_below(seed, 2);
        struct text *rule = &rules[ends[way]];
        text_separate(rule, random_below(seed, 2) ? " & " : " | ");
        text_addf(rule, "%sn%d", random_below(seed, 2) ? "!" : "", ends[!way]);
    }
    if (rules[TREE_NODES - 1].length)
        text_addf(&rules[TREE_NODES - 1], " | n%d", TREE_NODES - 1);
    for (int node = 0; node < TREE_NODES; node++) {
        if (rules[node].length)
            text_addf(&model, "n%d, %s\n", node, rules[node].data);
        text_free(&rules[node]);
    }
    return keep(text_take(&model));
}

static double share_that_holds(const struct problem *problem, const int *levels, int node)
{
    const struct graph *graph = problem->model->graph;
    if (!problem->fit.signs_only)
        return rule_level(problem->model->nodes[node].rule, levels) == levels[node];
    double calling = 0;
    FOR_REGULATORS (edge, graph, node)
        calling += levels[edge->source] == needed_value(edge->sign, (value_t)levels[node]);
    return calling / in_degree(graph, node);
}

static double weight_of_profile(const struct problem *problem, const int *levels)
{
    double weight = 1;
    for (int node = 0; node < TREE_NODES; node++) {
        double on = problem->pins[node] == NA ? problem->cohort->kappa[node] : problem->pins[node];
        if (!isnan(on))
            weight *= levels[node] ? on : 1 - on;
        if (problem->model->nodes[node].rule)
            weight *= (1 - USUAL_RHO) * share_that_holds(problem, levels, node) + USUAL_RHO / 2;
    }
    return weight;
}

static void check_by_enumeration(const struct problem *problem)
{
    double total = 0, on[TREE_NODES] = {0};
    for (int profile = 0; profile < 1 << TREE_NODES; profile++) {
        int levels[TREE_NODES];
        for (int node = 0; node < TREE_NODES; node++)
            levels[node] = profile >> node & 1;
        double weight = weight_of_profile(problem, levels);
        total += weight;
        for (int node = 0; node < TREE_NODES; node++)
            on[node] += weight * levels[node];
    }
    assert_null(problem->answer.shortfall);
    for (int node = 0; node < TREE_NODES; node++)
        assert_near(problem->answer.probabilities[node], on[node] / total, 5e-4);
}

static void it_is_exact_on_trees(void **state)
{
    (void)state;
    for (uint64_t trial = 0, seed = 5; trial < 120; trial++) {
        const char *text = random_tree(&seed);
        struct model *model = model_from_text(text);
        struct text table = {0};
        for (int node = 0; node < TREE_NODES; node++)
            if (!model->nodes[node].rule || random_below(&seed, 2))
                text_addf(&table, "%s %.3f\n", model->nodes[node].name,
                          0.01 + 0.98 * random_unit(&seed));
        struct problem *problem = problem_from(text, table.data, NULL, SCALE_NONE);
        problem->fit.signs_only = trial % 3 == 0;
        problem->pins[random_below(&seed, TREE_NODES)] = (value_t)random_below(&seed, 3);
        problem_learn(problem, METHOD_BELIEF, NULL);
        problem_solve(problem, 0);
        check_by_enumeration(problem);
        problem_free(problem);
        model_free(model);
        text_free(&table);
    }
}

static void a_rule_may_have_57_inputs(void **state)
{
    (void)state;
    struct text model = {0}, table = {0};
    for (int i = 0; i < 57; i++) {
        text_addf(&model, "%s r%d", i ? " |" : "T,", i);
        text_addf(&table, "r%d 0.01\n", i);
    }
    text_add(&model, "\n");
    struct problem *problem = believed(model.data, table.data);
    assert_near(chance(problem, "T"), 0.95 - 0.9 * pow(0.99, 57), 1e-3);
    problem_free(problem);
    text_free(&model);
    text_free(&table);
}

/* T needs level 2 of A, which has levels up to 3. */
static void an_on_regulator_has_each_level_alike(void **state)
{
    (void)state;
    struct model *model = model_from_text("T, A\n");
    int target = node_named(model, "T"), regulator = node_named(model, "A");
    model->nodes[regulator].max_level = 3;
    struct rule *rule = rule_create(1, 0);
    rule->at_least[0] = rule_leaf(rule, regulator, 2);
    struct factor *factor = factor_of_rule(model, target, rule);
    double slopes[2], work[64];
    assert_near(factor_holds(factor, (double[]){1, 0.6}, slopes, work), 0.4, 1e-6);
    assert_near(slopes[1], 2.0 / 3, 1e-6);
    factor_free(factor);
    rule_free(rule);
    model_free(model);
}

static void only_what_something_bears_on_is_called(void **state)
{
    (void)state;
    struct problem *problem = believed("B, A\nD, C\nE, E\n", "B 0.5\n");
    assert_near(chance(problem, "A"), 0.4, 1e-3);
    for (const char *name = "CDE"; *name; name++) {
        const char *node = keep(xstrndup(name, 1));
        assert_int_equal(problem->answer.profile[node_named(problem->model, node)], NA);
        assert_string_equal(problem_explain(problem, node, true), "nothing bears on it");
    }
    problem_free(problem);
}

static void a_pin_speaks_of_its_regulators_and_a_force_does_not(void **state)
{
    (void)state;
    struct problem *problem = believed("B, A\nC, B\n", "A 0.3\n");
    int a = node_named(problem->model, "A"), b = node_named(problem->model, "B");
    problem->pins[b] = ON;
    problem_solve(problem, 0);
    assert_true(chance(problem, "B") == 1 && chance(problem, "A") > 0.8);

    struct graph *cut = graph_edited(problem->model->graph, &(struct edge){a, b, SIGN_NONE}, 1);
    problem->evidence.graph = cut;
    problem_solve(problem, 0);
    assert_near(chance(problem, "A"), 0.3, 1e-6);
    assert_near(chance(problem, "C"), 0.95, 1e-3);
    assert_false(problem->answer.broken[b]);
    graph_free(cut);
    problem_free(problem);
}

static void it_gives_each_contribution_strongest_first(void **state)
{
    (void)state;
    struct problem *problem = believed("B, A\nA_very_long_name_indeed, !B\n",
                                       "A 1\nB 0.4\nA_very_long_name_indeed 0.8\n");
    assert_string_equal(problem_explain(problem, "B", true),
                        "79% likely 1\n"
                        "log odds for 1:\n"
                        "+2.9 its own rule\n"
                        "-1.2 rule of A_very_long_name_indeed\n"
                        "-0.4 measurement");
    assert_string_equal(problem_explain(problem, "B", false),
                        "79% likely 1; log odds for 1: its own rule +2.9, "
                        "rule of A_very_long_name_indeed -1.2, measurement -0.4");
    problem_free(problem);
}

static void it_names_a_broken_rule(void **state)
{
    (void)state;
    struct problem *problem = believed("B, A\nC, B\n", "A 0.999\nB 0.001\nC 0.001\n");
    assert_contains(problem->answer.summary.data, "probably breaks the rule of B");
    assert_false(problem->answer.broken[node_named(problem->model, "C")]);
    assert_contains(problem_explain(problem, "B", false), "probably breaks its rule");
    problem_free(problem);
}

static void sweeps_run_from_the_measurements_to_the_result(void **state)
{
    (void)state;
    struct problem *problem = believed("B, A\nC, B\n", "C 0.9\n");
    const struct answer *answer = &problem->answer;
    double unstepped = chance(problem, "A");
    problem->evidence.keeps_steps = true;
    problem_solve(problem, 0);
    assert_true(chance(problem, "A") == unstepped);
    assert_in_range(answer->sweep_count, 4, 30);
    for (int node = 0; node < 3; node++) {
        double measured = node == node_named(problem->model, "C") ? 0.9 : 0.5;
        assert_near(answer_sweep(answer, 0, 3)[node], measured, 1e-6);
    }
    assert_memory_equal(answer_sweep(answer, answer->sweep_count - 1, 3), answer->probabilities,
                        3 * sizeof(double));
    struct text text = {0};
    problem->method->explain_sweep(&problem->evidence, answer, 0, node_named(problem->model, "C"),
                                   true, &text);
    assert_string_equal(text.data, "90% likely 1\nlog odds for 1:\n+2.2 measurement");
    text_free(&text);
    problem_free(problem);
}

/* A negative loop of votes, in which each stage sharpens the last. */
static void it_says_when_it_does_not_converge(void **state)
{
    (void)state;
    struct text model = {0};
    for (int i = 0; i < 18; i++) {
        int first = (i / 3 + 5) % 6 * 3;
        text_addf(&model, "n%d, %s(n%d & n%d | n%d & (n%d | n%d))\n", i, i < 3 ? "!" : "", first,
                  first + 1, first + 2, first, first + 1);
    }
    struct problem *problem = believed(model.data, "n0 0.6\n");
    assert_non_null(problem->answer.shortfall);
    assert_contains(problem->answer.summary.data, "did not converge");
    assert_near(chance(problem, "n9"), 0.5, 0.2);
    problem_free(problem);
    text_free(&model);
}

/* B follows A, C ignores it, and the unmeasured input I is on in one sample of five. */
static const char *cohort_table(int samples)
{
    struct text table = {0};
    uint64_t seed = 7;
    for (const char *name = "ABCD"; *name; name++) {
        text_addf(&table, "%c", *name);
        for (int i = 0; i < samples; i++) {
            bool on[] = {i % 2, i % 2, random_below(&seed, 2), i % 5 == 0};
            text_addf(&table, " %.2f", 3 + 6 * on[*name - 'A'] + 0.3 * random_normal(&seed));
        }
        text_add(&table, "\n");
    }
    return keep(text_take(&table));
}

#define COHORT_MODEL "B, A\nC, A\nD, I\n"

static void a_cohort_teaches_which_rules_hold(void **state)
{
    (void)state;
    struct problem *problem = problem_from(COHORT_MODEL, cohort_table(300), NULL, SCALE_SPLIT);
    problem_learn(problem, METHOD_BELIEF, NULL);
    const struct belief_parameters *learned = problem->learned;
    assert_true(learned->rho[node_named(problem->model, "B")] < 0.03);
    assert_true(learned->rho[node_named(problem->model, "C")] > 0.5);
    assert_near(learned->prevalence[node_named(problem->model, "I")], 0.2, 0.04);
    problem_free(problem);
}

static double chance_against_baseline(const char *table, enum scale scale)
{
    struct problem *problem = problem_from(COHORT_MODEL, table, cohort_table(40), scale);
    problem_learn(problem, METHOD_BELIEF, NULL);
    problem_solve(problem, 0);
    double result = chance(problem, "B");
    problem_free(problem);
    return result;
}

static void with_a_baseline_other_patients_change_nothing(void **state)
{
    (void)state;
    double alone = chance_against_baseline("A 7\nC 3\n", SCALE_SPLIT);
    assert_true(alone > 0.9);
    assert_true(alone == chance_against_baseline("A 7 9 9 12\nC 3 1 9 4\n", SCALE_SPLIT));
    assert_near(alone, chance_against_baseline("A 7 9 9\nC 3 1 9\n", SCALE_COHORT), 1e-6);
}

/* No change of one node would improve on the unmeasured ones all being 0. */
static void the_fit_is_seeded_along_a_chain(void **state)
{
    (void)state;
    struct problem *problem = believed("B, A\nC, B\nD, C\nE, !D\n", "A 0.9\nE 0.1\n");
    struct costs costs = costs_create(&problem->evidence);
    int *levels = fit_seed(&costs);
    assert_true(costs_total(&costs, levels) == 0);
    free(levels);
    costs_free(&costs);
    problem_free(problem);
}

static bool give_up(void *context, const char *task, double fraction)
{
    (void)context, (void)fraction;
    return strstr(task, "learning") == NULL;
}

static void learning_is_bounded_and_can_be_cancelled(void **state)
{
    (void)state;
    struct problem *problem = problem_from(COHORT_MODEL, cohort_table(12000), NULL, SCALE_SPLIT);
    const char *error = problem_learn(problem, METHOD_BELIEF, &(struct progress){.show = give_up});
    require(error);
    assert_contains(error, "cancelled");
    assert_null(problem_learn(problem, METHOD_BELIEF, NULL));
    assert_in_range(((const struct belief_parameters *)problem->learned)->sample_count, 100, 10000);
    problem_free(problem);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_is_exact_on_trees),
        cmocka_unit_test(a_rule_may_have_57_inputs),
        cmocka_unit_test(an_on_regulator_has_each_level_alike),
        cmocka_unit_test(only_what_something_bears_on_is_called),
        cmocka_unit_test(a_pin_speaks_of_its_regulators_and_a_force_does_not),
        cmocka_unit_test(it_gives_each_contribution_strongest_first),
        cmocka_unit_test(it_names_a_broken_rule),
        cmocka_unit_test(sweeps_run_from_the_measurements_to_the_result),
        cmocka_unit_test(it_says_when_it_does_not_converge),
        cmocka_unit_test(a_cohort_teaches_which_rules_hold),
        cmocka_unit_test(with_a_baseline_other_patients_change_nothing),
        cmocka_unit_test(the_fit_is_seeded_along_a_chain),
        cmocka_unit_test(learning_is_bounded_and_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
