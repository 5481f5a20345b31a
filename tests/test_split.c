/* The split scale, baselines, and the choices of --auto. */
#include <math.h>

#include "base/memory.h"
#include "method/auto_choices.h"
#include "solving.h"

#define MODEL "A, B | C | D | E | F\n"
#define SAMPLES 100

/* A is on in every other sample, and B in one of ten. C has one wide mode, and D a narrow one, but
 * for a failed first sample. E is never expressed. */
static const char *cohort_table(void)
{
    struct text table = {0};
    uint64_t seed = 11;
    for (int gene = 0; gene < 5; gene++) {
        text_addf(&table, "%c", 'A' + gene);
        for (int i = 0; i < SAMPLES; i++) {
            double noise = random_normal(&seed) / 2;
            double values[] = {4 + 5 * (i % 2) + noise, 6 + 5 * (i % 10 == 1) + noise,
                               8 + 2 * noise, i ? 12 + noise : 0, i % 7 ? 0 : 0.1};
            text_addf(&table, " %.2f", values[gene]);
        }
        text_add(&table, "\n");
    }
    return keep(text_take(&table));
}

static int count_between(const struct problem *problem, const char *node, double low, double high)
{
    int count = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        double kappa = problem_kappa(problem, sample, node);
        count += kappa >= low && kappa <= high;
    }
    return count;
}

static void only_two_modes_make_a_gene_sure(void **state)
{
    (void)state;
    struct problem *problem = problem_from(MODEL, cohort_table(), NULL, SCALE_SPLIT);
    assert_int_equal(count_between(problem, "A", 0.95, 1), 50);
    assert_int_equal(count_between(problem, "A", 0, 0.05), 50);
    assert_int_equal(count_between(problem, "B", 0.95, 1), 10);
    assert_int_equal(count_between(problem, "C", 0.1, 0.9), SAMPLES);
    assert_int_equal(count_between(problem, "D", 0.2, 0.8), SAMPLES - 1);
    assert_int_equal(count_between(problem, "E", 0, 0.1), SAMPLES);
    assert_true(isnan(problem_kappa(problem, 0, "F")));
    problem_free(problem);
}

static void replicates_lean_on_the_level_among_genes(void **state)
{
    (void)state;
    struct problem *problem =
        problem_from(MODEL, "A 9.1 9.4 8.8 9\nB 2 2.3 2.1 1.7\nC 10 9.5 9.8 9.7\nD 3 2.6 2.9 3.3\n",
                     NULL, SCALE_SPLIT);
    for (int sample = 0; sample < 4; sample++)
        assert_true(problem_kappa(problem, sample, "A") > 0.5 &&
                    problem_kappa(problem, sample, "D") < 0.5);
    problem_free(problem);
}

static void a_lone_sample_is_split_across_its_nodes(void **state)
{
    (void)state;
    struct problem *problem =
        problem_from(MODEL, "A 1\nB 2\nC 9\nD 10\nE 1.5\nF 900\n", NULL, SCALE_SPLIT);
    assert_true(problem_kappa(problem, 0, "D") < 0.05);
    double kappa[6];
    cohort_kappa(problem->cohort, 0, (bool[6]){[5] = true}, kappa);
    assert_true(kappa[0] < 0.05 && kappa[3] > 0.95 && isnan(kappa[5]));
    problem_free(problem);
}

static void few_or_extreme_values_are_not_sure(void **state)
{
    (void)state;
    static const char *const tables[] = {"A 3\nB 9\n", "A 7\nB 7\n", "A -1e308\nB 1e308\nC 0\n"};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        struct problem *problem = problem_from(MODEL, tables[i], NULL, SCALE_SPLIT);
        assert_near(problem_kappa(problem, 0, "A"), 0.45, 0.1);
        problem_free(problem);
    }
}

static void a_patient_is_judged_against_the_baseline(void **state)
{
    (void)state;
    const char *patient = "A 9\nB 6\nC 20\nD 12\nE 9\nF 5\n";
    struct problem *problem = problem_from(MODEL, patient, cohort_table(), SCALE_SPLIT);
    assert_true(problem_kappa(problem, 0, "A") > 0.95 && problem_kappa(problem, 0, "B") < 0.05);
    assert_true(problem_kappa(problem, 0, "E") > 0.9);
    assert_true(isnan(problem_kappa(problem, 0, "F")));
    assert_string_equal(problem_warnings(problem),
                        "the baseline lacks F, so it counts as unmeasured\n");
    problem_learn(problem, METHOD_KMEANS, NULL);
    assert_memory_equal(problem_solve(problem, 0), "101", 3);
    problem_free(problem);

    problem = problem_from(MODEL, "A 3\nB 99\n", "A 2 4 6\nB 1 2 90\n", SCALE_COHORT);
    assert_true(problem_kappa(problem, 0, "A") == 0.25 && problem_kappa(problem, 0, "B") == 1);
    problem_free(problem);
}

static const char *warnings_of(const char *table, const char *baseline, enum scale scale)
{
    struct problem *problem = problem_from(MODEL, table, baseline, scale);
    const char *warnings = problem_warnings(problem);
    problem_free(problem);
    return warnings;
}

static void other_units_are_reported(void **state)
{
    (void)state;
    const char *tpm = "A 10 30 20 14\nB 200 90 120 150\nC 55 40 70 90\n";
    assert_string_equal(warnings_of("A 25\nB 100\nC 900\n", tpm, SCALE_SPLIT), "");
    assert_contains(warnings_of("A 4.5\nB 7\nC 6\n", tpm, SCALE_SPLIT),
                    "far lower, like logarithms against counts or TPM");
    assert_contains(warnings_of("A 800\nB 5000\nC 2400\n", tpm, SCALE_SPLIT), "different units");
    assert_contains(warnings_of("A 25\nB 100\nC 60\n", tpm, SCALE_SAMPLE),
                    "does not look at the baseline");
}

static void samples_scaled_in_two_ways_are_reported(void **state)
{
    (void)state;
    assert_contains(warnings_of("A 0.9 1.01\nB 0.8 0.8\n", NULL, SCALE_SAMPLE), "--scale split");
    assert_string_equal(warnings_of("A 0.9 NA 1\nB 0.8 NA 0\n", NULL, SCALE_SAMPLE), "");
}

static const char *chosen(const char *table, const char *baseline, struct auto_choices choices)
{
    static const char *const scales[] = {"sample", "cohort", "none", "split"};
    struct problem *problem = problem_from(MODEL, table, baseline, SCALE_SAMPLE);
    choose_automatically(problem->expression, problem->baseline, problem->model, false, &choices);
    problem_free(problem);
    assert_true(choices.log.is_fixed == !choices.log.reason);
    return keep(string_format("%s%s %s", choices.log.value ? "log " : "",
                              scales[choices.scale.value], method_name(choices.method.value)));
}

static void auto_suits_the_values_and_their_number(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"A 3.1 5 8 2 9\nB 14 12 13 9 9\n", "split belief"},
        {"A 3 50 800 2 9\nB 0 12 13 9 9\n", "log split belief"},
        {"A 0.4\nB 2.5\nC 31\nD 1\n", "log split belief"},
        {"A 24.5\nB 31\nC 27\n", "split belief"},
        {"A -1.2 0.3 75 0 1\n", "split belief"},
        {"A 30 500 80\nB 1 2 3\n", "log split belief"},
        {"A 0.1 0.9\nB 0.7 0.2\n", "none belief"},
        {"A 0.001\nB 0.02\n", "split belief"},
        {"A 1 1 1 1 1\nB 0 1 0 1 1\n", "none belief"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(chosen(cases[i][0], NULL, (struct auto_choices){0}), cases[i][1]);
    assert_string_equal(chosen("A 3\n", "A 3 50 800\n", (struct auto_choices){0}),
                        "log split belief");
}

static void the_users_choices_win(void **state)
{
    (void)state;
    struct auto_choices fixed = {.log = {false, true, NULL}, .method = {METHOD_FIT, true, NULL}};
    assert_string_equal(chosen("A 3\nB 900\n", NULL, fixed), "split fit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_two_modes_make_a_gene_sure),
        cmocka_unit_test(replicates_lean_on_the_level_among_genes),
        cmocka_unit_test(a_lone_sample_is_split_across_its_nodes),
        cmocka_unit_test(few_or_extreme_values_are_not_sure),
        cmocka_unit_test(a_patient_is_judged_against_the_baseline),
        cmocka_unit_test(other_units_are_reported),
        cmocka_unit_test(samples_scaled_in_two_ways_are_reported),
        cmocka_unit_test(auto_suits_the_values_and_their_number),
        cmocka_unit_test(the_users_choices_win),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
