/* Which biomarker to measure next. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "driver.h"
#include "process.h"
#include "session/advice.h"
#include "session/reference.h"

#define PINS 3

static struct result advice_on(const char *more)
{
    scratch_file("m.bnet", "B, A\nC, !B\nY, X\nE, D\nZ, Trametinib\n");
    scratch_file("t.tsv", "X 1\nY 0.99\nQ 0\n");
    return shell("binstep advise m.bnet t.tsv %s", more);
}

static void the_node_that_settles_most_comes_first(void **state)
{
    (void)state;
    const char *table = advice_on("--scale none").out;
    assert_true(starts_with(table, "sample\tnode\tchance\tgain\tif_on\tif_off\ncolumn2\tB\t0."
                                   "500\t3.00\tA=1, C=0\tA=0, C=1\n"));
    assert_contains(table, "\tD\t0.500\t2.00\tE=1\tE=0\n");
    assert_lacks(table, "\tX\t");
    assert_lacks(table, "\tTrametinib\t");
}

static void a_fixed_node_is_not_advised(void **state)
{
    (void)state;
    assert_lacks(advice_on("--scale none --method belief --force B=1").out, "\tB\t");
    assert_lacks(advice_on("--scale none --method belief --pin D=0").out, "\tD\t");
    assert_contains(advice_on("--scale none --method belief").out, "\tD\t");
}

enum strategy { NO_PINS, AT_RANDOM, MOST_UNSURE, ADVISED, STRATEGIES };

static int choose_node(struct study *study, const struct solution *solution, enum strategy strategy,
                       uint64_t *seed)
{
    int nodes = study->model->node_count, best = random_below(seed, nodes);
    while (solution->pins[best] != NA)
        best = random_below(seed, nodes);
    const double *chances = solution->answer.probabilities;
    for (int node = 0; strategy != AT_RANDOM && node < nodes; node++)
        if (fabs(chances[node] - 0.5) < fabs(chances[best] - 0.5))
            best = node;
    if (strategy == ADVISED) {
        struct advice advice;
        struct error error;
        require_ok(advise(&advice, solution, study, NULL, &error), error);
        best = advice.count ? advice.biomarkers[0].node : best;
        advice_free(&advice);
    }
    return best;
}

/* The share of the nodes that differ from the truth, once the pins have been taken from it. */
static double distance_after(struct study *study, int sample, const value_t *truth,
                             enum strategy strategy, uint64_t *seed)
{
    struct solution solution = {0};
    struct error error;
    solution_propagate(&solution, study, sample);
    require_ok(solution_finish(&solution, study, NULL, &error), error);
    for (int i = 0; strategy != NO_PINS && i < PINS; i++) {
        int node = choose_node(study, &solution, strategy, seed);
        solution.pins[node] = truth[node];
        propagate(solution.graph, solution.kappa, solution.pins,
                  &study->session.settings.parameters, &solution.trace);
        require_ok(solution_finish(&solution, study, NULL, &error), error);
    }
    int wrong = 0;
    for (int node = 0; node < study->model->node_count; node++)
        wrong += solution.answer.profile[node] != truth[node];
    solution_free(&solution);
    return (double)wrong / study->model->node_count;
}

static void add_distances(const char *stem, double *sums)
{
    struct study study = study_from(keep(string_format("%s.bnet", stem)),
                                    keep(string_format("%s.expression.tsv", stem)),
                                    "method belief log yes scale sample");
    struct error error;
    struct expression *reference =
        reference_read(keep(string_format("%s.truth.tsv", stem)), study.model, NULL, &error);
    require_ok(reference, error);
    value_t *truth = NEW(value_t, study.model->node_count);
    uint64_t seed = 1;
    for (int sample = 0; sample < study_sample_count(&study); sample++) {
        reference_profile(
            reference, strings_find(&reference->samples, study_sample_name(&study, sample)), truth);
        for (enum strategy strategy = NO_PINS; strategy < STRATEGIES; strategy++)
            sums[strategy] +=
                distance_after(&study, sample, truth, strategy, &seed) / study_sample_count(&study);
    }
    free(truth);
    expression_free(reference);
    study_free(&study);
}

static void advised_pins_beat_others_on_noisy_samples(void **state)
{
    (void)state;
    const char *folder = corpus_path("noisy");
    struct strings names = {0};
    double sums[STRATEGIES] = {0};
    int models = 0;
    path_list(folder, &names);
    for (int i = 0; i < names.count; i++)
        if (ends_with(names.items[i], ".bnet")) {
            add_distances(keep(string_format("%s/%s", folder, keep(path_stem(names.items[i])))),
                          sums);
            models++;
        }
    strings_free(&names);
    require(models > 0);
    print_message("mean d: no pins %.4f, random %.4f, most unsure %.4f, advised %.4f\n",
                  sums[NO_PINS] / models, sums[AT_RANDOM] / models, sums[MOST_UNSURE] / models,
                  sums[ADVISED] / models);
    assert_true(sums[ADVISED] / models <= 0.050);
    assert_true(sums[ADVISED] < sums[MOST_UNSURE] && sums[MOST_UNSURE] < sums[AT_RANDOM]);
}

static void the_pane_has_the_advice_at_the_end_of_a_run(void **state)
{
    (void)state;
    drive_files(scratch_file("c.bnet", "B, A\nY, X\n"), scratch_file("c.tsv", "X 1\nY 0\n"), 0.1);
    assert_contains(press("r"), "│ Measure next\n");
    assert_contains(press("|"), "B; 1 there gives A=1; 0 there gives A=0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_node_that_settles_most_comes_first),
        cmocka_unit_test(a_fixed_node_is_not_advised),
        cmocka_unit_test(advised_pins_beat_others_on_noisy_samples),
        cmocka_unit_test(the_pane_has_the_advice_at_the_end_of_a_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
