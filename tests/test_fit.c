#include "base/memory.h"
#include "method/cost.h"
#include "method/fit.h"
#include "method/profile.h"
#include "process.h"

#define MOST 9

/* Counts through every state of the levels. */
static bool next_state(const struct model *model, int *levels)
{
    for (int node = 0; node < model->node_count; node++)
        if ((levels[node] = (levels[node] + 1) % (model->nodes[node].max_level + 1)) != 0)
            return true;
    return false;
}

/* Works the cost out afresh, apart from what each measurement weighs. */
static double cost_by_definition(const struct costs *costs, const int *levels)
{
    const struct evidence *evidence = costs->evidence;
    value_t profile[MOST];
    double cost = 0;
    for (int node = 0; node < evidence->model->node_count; node++)
        profile[node] = levels[node] > 0;
    for (int node = 0; node < evidence->model->node_count; node++) {
        const struct rule *rule = evidence->model->nodes[node].rule;
        if (evidence->pins[node] != NA && evidence->pins[node] != profile[node])
            return INFINITY;
        cost += profile[node] != (costs->leaning[node] > 0) ? fabs(costs->leaning[node]) : 0;
        if (rule && !costs->evidence->fit->signs_only ? rule_level(rule, levels) != levels[node]
                                                      : is_confused(evidence->graph, profile, node))
            cost += costs->evidence->fit->lambda;
    }
    return cost;
}

/* Returns how many nodes are tied. */
static int compare_with_brute_force(struct evidence *evidence)
{
    int nodes = evidence->model->node_count, levels[MOST] = {0};
    struct costs costs = costs_create(evidence);
    double least[MOST][2];
    bool all[MOST];
    for (int node = 0; node < MOST; node++) {
        least[node][OFF] = least[node][ON] = INFINITY;
        all[node] = true;
    }
    do {
        double cost = cost_by_definition(&costs, levels);
        for (int node = 0; node < nodes; node++)
            least[node][levels[node] > 0] = fmin(least[node][levels[node] > 0], cost);
    } while (next_state(evidence->model, levels));
    costs_free(&costs);

    struct error error;
    struct answer answer = {0}, *result = &answer;
    answer_reset(&answer, nodes);
    evidence->margins = all;
    require_ok(fit_method.solve(evidence, &answer, NULL, &error), error);
    evidence->margins = NULL;
    const struct fit_detail *detail = answer.detail;
    assert_true(detail->proved && fabs(detail->cost - fmin(least[0][OFF], least[0][ON])) < 1e-9);
    for (int node = 0; node < nodes; node++) {
        double margin = fabs(least[node][ON] - least[node][OFF]);
        assert_int_equal(result->profile[node],
                         margin < 1e-9 ? NA : least[node][ON] < least[node][OFF]);
        assert_true(result->margins[node] == margin || fabs(result->margins[node] - margin) < 1e-9);
    }
    int ties = profile_count(result->profile, nodes, NA);
    answer_free(&answer);
    return ties;
}

static void the_fit_equals_brute_force(void **state)
{
    (void)state;
    int ties = 0;
    for (uint64_t trial = 0, seed = 5; trial < 200; trial++) {
        struct model *model =
            trial % 10 ? model_from_text(random_bnet(&seed, 2 + random_below(&seed, MOST - 2)))
                       : model_from_file(fixture_path(trial % 20 ? "models/levels.sbml"
                                                                 : "models/quirks.sbml"));
        double kappa[MOST];
        value_t pins[MOST];
        for (int node = 0; node < model->node_count; node++) {
            kappa[node] = random_below(&seed, 3) ? random_unit(&seed) : NAN;
            pins[node] = random_below(&seed, 8) ? NA : (value_t)random_below(&seed, 2);
        }
        ties += compare_with_brute_force(
            &(struct evidence){model, model->graph, &(struct cohort){0}, 0, kappa, pins,
                               .fit = &(struct fit_options){0.05 + random_unit(&seed) / 2,
                                                            trial % 3 == 0, .deadline = 600}});
        model_free(model);
    }
    assert_true(ties > 20);
}

static void measurements_weigh_more_where_the_clusters_are_clear(void **state)
{
    (void)state;
    struct model *model = model_from_text("A, B | C | D\n");
    struct evidence evidence = {model, model->graph, &(struct cohort){0},
                                .kappa = (double[]){0, 0.2, 0.8, 1}};
    struct costs costs = costs_create(&evidence);
    assert_true(fabs(costs.leaning[2] - 0.3 * 0.8 / (0.01 + 0.01) / 30) < 1e-12);
    costs_free(&costs);
    model_free(model);
}

static void a_mutation_shows_as_a_broken_rule(void **state)
{
    (void)state;
    scratch_file("chain", "B, A\nC, B\nD, C\nE, D\nF, E\n");
    scratch_file("values", "A 1\nB 0.9\nC 0.1\nD 0\nE NA\nF 0.05\n");
    struct result result = shell("binstep run chain values --method fit --margin E");
    assert_string_equal(result.out, "node\tcolumn2\nB\t1\nC\t0\nD\t0\nE\t0\nF\t0\nA\t1\n");
    assert_contains(result.err, "cost 0.250, proved optimal; breaks the rule of C\n");
    assert_contains(result.err, "the margin of E is 0.500");
}

static bool refuse(void *context, const char *task, double fraction)
{
    (void)context, (void)task, (void)fraction;
    return false;
}

static void a_fit_that_is_cut_short_says_so(void **state)
{
    (void)state;
    uint64_t seed = 6;
    struct model *model = model_from_text(random_bnet(&seed, 3000));
    double *kappa = NEW(double, model->node_count);
    value_t *pins = profile_create(model->node_count);
    for (int node = 0; node < model->node_count; node++)
        kappa[node] = random_unit(&seed);
    pins[7] = kappa[7] < 0.5;
    for (int cancelled = 0; cancelled < 2; cancelled++) {
        struct error error;
        struct answer answer = {0};
        struct evidence evidence = {
            model,
            model->graph,
            &(struct cohort){0},
            0,
            kappa,
            pins,
            .fit = &(struct fit_options){0.25, .deadline = cancelled ? 600 : 0.2}};
        answer_reset(&answer, model->node_count);
        require_ok(fit_method.solve(&evidence, &answer,
                                    cancelled ? &(struct progress){.show = refuse} : NULL, &error),
                   error);
        assert_contains(answer.summary.data, cancelled ? "not proved optimal (it was stopped)"
                                                       : "not proved optimal (time ran out");
        assert_int_equal(answer.profile[7], pins[7]);
        answer_free(&answer);
    }
    free(kappa);
    free(pins);
    model_free(model);
}

static void the_fit_is_accurate_on_noisy_samples(void **state)
{
    (void)state;
    const char *folder = keep(realpath(corpus_path("noisy"), NULL));
    struct result result = shell("for m in '%s'/*.bnet; do binstep compare \"$m\" "
                                 "\"${m%%.bnet}.expression.tsv\" --log --method fit"
                                 " --reference \"${m%%.bnet}.truth.tsv\" | sed 1d; done | awk '{ d "
                                 "+= $5 } END { print NR, d / NR }'",
                                 folder);
    assert_true(starts_with(result.out, "72 ") && strtod(result.out + 3, NULL) <= 0.12);
}

/* Every sample has B above A. Only across the cohort is A high in the last, and B low. */
static void across_a_cohort_each_node_has_its_own_divide(void **state)
{
    (void)state;
    scratch_file("free", "A, A\nB, B\nC, C\n");
    scratch_file("values", "g s t u v w\nA 0 0 0 10 6\nB 100 100 100 20 68\nC 0 0 10 10 10\n");
    assert_contains(shell("binstep run free values --method fit --scale cohort --sample w").out,
                    "A\t1\nB\t1\nC\t1\n");
    assert_contains(shell("binstep run free values --method fit --sample w").out,
                    "A\t0\nB\t1\nC\t0\n");
}

static void the_fit_follows_an_edited_edge(void **state)
{
    (void)state;
    scratch_file("pair", "B, A\n");
    scratch_file("values", "A 1\nB NA\n");
    const char *session = "binstep-session\t1\nmodel\tpair\nexpression\tvalues\nset\tmethod\tfit\n";
    scratch_file("plain", keep(string_format("%send\n", session)));
    scratch_file("flipped", keep(string_format("%sedge\tA\tB\t-\nend\n", session)));
    assert_contains(shell("binstep run plain").out, "B\t1\nA\t1\n");
    assert_contains(shell("binstep run flipped").out, "B\t0\nA\t1\n");
}

static void a_forced_node_has_no_rule_to_keep(void **state)
{
    (void)state;
    scratch_file("pair", "B, A\n");
    scratch_file("values", "A 1\nB NA\n");
    assert_contains(shell("binstep run pair values --method fit --pin B=0").err,
                    "cost 0.250, proved optimal; breaks the rule of B");
    assert_contains(shell("binstep run pair values --method fit --force B=0").err,
                    "cost 0.000, proved optimal; breaks no rule");
}

/* The cap on processor time ends the solver's process long before the deadline. */
static void a_solver_that_died_is_not_said_to_have_timed_out(void **state)
{
    (void)state;
    uint64_t seed = 6;
    scratch_file("hard", random_bnet(&seed, 3000));
    struct result result =
        shell("awk 'BEGIN { for (i = 0; i < 3000; i++) print \"n\" i, i * 37 %% 101 }' > values;"
              "ulimit -t 2; ulimit -c 0; binstep run hard values --method fit --deadline 600 "
              "--margin n1");
    assert_contains(result.err, "not proved optimal (the solver died");
    assert_contains(result.err, "the margin of n1 is not known: the solver died");
    assert_lacks(result.err, "--deadline");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fit_equals_brute_force),
        cmocka_unit_test(measurements_weigh_more_where_the_clusters_are_clear),
        cmocka_unit_test(a_mutation_shows_as_a_broken_rule),
        cmocka_unit_test(a_fit_that_is_cut_short_says_so),
        cmocka_unit_test(the_fit_is_accurate_on_noisy_samples),
        cmocka_unit_test(across_a_cohort_each_node_has_its_own_divide),
        cmocka_unit_test(the_fit_follows_an_edited_edge),
        cmocka_unit_test(a_forced_node_has_no_rule_to_keep),
        cmocka_unit_test(a_solver_that_died_is_not_said_to_have_timed_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
