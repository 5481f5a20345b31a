#include "base/memory.h"
#include "data/series.h"
#include "support.h"

static struct study study_of(const char *table, const char *settings)
{
    return study_from(scratch_file("model", "A, B | C | D | E | F | G | H | I | J\n"),
                      scratch_file("table", table), settings);
}

static const char *kappas(const char *table, const char *settings, const bool *ignored)
{
    struct study study = study_of(table, settings);
    double kappa[10];
    cohort_kappa(study.cohort, 0, ignored, kappa);
    study_free(&study);
    return keep(string_format("%g %g %g", kappa[0], kappa[1], kappa[2]));
}

static void a_sample_is_scaled_over_the_models_nodes(void **state)
{
    (void)state;
    assert_string_equal(kappas("A 2\nB 4\nC 10\nother 1000\n", "", NULL), "0 0.25 1");
    assert_string_equal(kappas("A 0.2\nB 0.4\nother 1000\n", "", NULL), "0.2 0.4 nan");
    assert_string_equal(kappas("A 7\nB 7\n", "", NULL), "0.5 0.5 nan");
    assert_string_equal(kappas("A -1e308\nB 0\nC 1e308\n", "", NULL), "0 0.5 1");
}

static void an_ignored_value_leaves_the_range(void **state)
{
    (void)state;
    assert_string_equal(kappas("A 2\nB 4\nC 1000\n", "", (bool[10]){[2] = true}), "0 1 nan");
}

static void a_cohort_is_scaled_node_by_node(void **state)
{
    (void)state;
    assert_string_equal(kappas("A 2 0 8\nB 9 1 NA\nC 5 5 5\n", "scale cohort", NULL), "0.25 1 0.5");
    struct study study;
    struct error error;
    assert_false(study_try(&study, scratch_path("model"), scratch_file("two", "A 1 2\n"),
                           "scale cohort", &error));
    assert_contains(error.message, "three or more samples");
    study_free(&study);
    assert_false(
        study_try(&study, scratch_path("model"), scratch_path("two"), "scale none", &error));
    assert_contains(error.message, "two:1: A is 2");
    study_free(&study);
}

static bool seems_copy_number(const char *table)
{
    struct study study = study_of(table, "");
    const struct strings *warnings = &study.cohort->warnings;
    bool warns = warnings->count > 0 && find_folded(warnings->items[0], "copy number");
    study_free(&study);
    return warns;
}

static void calls_of_copy_number_get_a_warning(void **state)
{
    (void)state;
    assert_true(seems_copy_number("A -1 0\nB 2 NA\nC 0 1\n"));
    assert_false(seems_copy_number("A -1 0\nB 1 NA\nC 0 1\n"));
    assert_false(seems_copy_number("A 1 0\nB 2 NA\nC 0 1\n"));
    assert_false(seems_copy_number("A -1 0\nB 2 NA\nC 0 1.5\n"));
}

static void one_huge_count_is_diagnosed_and_the_remedy_works(void **state)
{
    (void)state;
    for (int logged = 0; logged < 2; logged++) {
        struct study study =
            study_of("A 1\nB 30\nC 80\nD 200\nE 500\nF 90000\n", logged ? "log yes" : "");
        struct text advice = {0};
        assert_int_equal(
            cohort_diagnose(study.cohort, study.model, study.cohort->kappa, 0.05, &advice),
            !logged);
        if (!logged)
            assert_contains(advice.data, "since F dwarfs them; try --auto");
        text_free(&advice);
        study_free(&study);
    }
}

static const char *thresholded(const char *table, const char *settings, int sample)
{
    struct study study = study_of(table, settings);
    const char *profile = study_profile(&study, sample);
    study_free(&study);
    return profile;
}

static void the_thresholds_differ_as_defined(void **state)
{
    (void)state;
    const char *table = "A 0\nB 1\nC 2\nD 3\nE 4\nF 14\nG 15\nH 16\nI 17\nJ 31\n";
    assert_string_equal(thresholded(table, "method midrange", 0), "0000000111");
    assert_string_equal(thresholded(table, "method kmeans", 0), "0000011111");
    assert_string_equal(
        thresholded("A 0\nB 1\nC 2\nD 3\nE 4\nF 5\nG 6\nH 7\nI 8\nJ 99\n", "method top", 0),
        "0000000111");
    assert_string_equal(thresholded("A 1 2 9\nB 90 20 10\n", "method kmeans scale cohort", 2),
                        "10........");
}

static double squares(struct series series, int lower)
{
    double sum = 0;
    for (int i = 0; i < series.count; i++)
        sum += pow(series.values[i] - (i < lower ? series_mean(series, 0, lower)
                                                 : series_mean(series, lower, series.count)),
                   2);
    return sum;
}

static void two_means_is_exact(void **state)
{
    (void)state;
    for (uint64_t trial = 0, seed = 2; trial < 200; trial++) {
        double values[12];
        for (int i = 0; i < COUNT_OF(values); i++)
            values[i] = pow(random_unit(&seed), 3);
        struct series series = series_gather(values, COUNT_OF(values), 1);
        for (int lower = 1; lower < series.count; lower++)
            assert_true(squares(series, series_two_means(series)) <=
                        squares(series, lower) + 1e-12);
        free(series.values);
    }
}

/* A has two modes, with one sample between them. B has one mode, and an outlier on each side. */
static void the_mixture_falls_back_on_quartiles(void **state)
{
    (void)state;
    struct text table = {0};
    uint64_t seed = 3;
    text_add(&table, "A 5");
    for (int i = 1; i <= 200; i++)
        text_addf(&table, " %.2f", (i % 2 ? 1 : 7) + 2 * random_unit(&seed));
    text_add(&table, "\nB 5 10.5 0");
    for (int i = 3; i <= 200; i++)
        text_addf(&table, " %.2f",
                  2 + 2 * (random_unit(&seed) + random_unit(&seed) + random_unit(&seed)));
    text_add(&table, "\n");
    assert_string_equal(thresholded(table.data, "method mixture", 0), "..........");
    assert_string_equal(thresholded(table.data, "method mixture", 1), "01........");
    assert_string_equal(thresholded(table.data, "method mixture", 2), "10........");
    text_free(&table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sample_is_scaled_over_the_models_nodes),
        cmocka_unit_test(an_ignored_value_leaves_the_range),
        cmocka_unit_test(a_cohort_is_scaled_node_by_node),
        cmocka_unit_test(calls_of_copy_number_get_a_warning),
        cmocka_unit_test(one_huge_count_is_diagnosed_and_the_remedy_works),
        cmocka_unit_test(the_thresholds_differ_as_defined),
        cmocka_unit_test(two_means_is_exact),
        cmocka_unit_test(the_mixture_falls_back_on_quartiles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
