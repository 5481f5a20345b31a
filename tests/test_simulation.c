#include <signal.h>
#include <string.h>

#include "base/memory.h"
#include "process.h"
#include "sim/robustness.h"

static int occurrences(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void the_tabled_snapshots_are_reproduced_and_a_small_sweep_is_exact(void **state)
{
    (void)state;
    struct result result = shell("binstep validate --trials 300 --threads 1");
    assert_int_equal(occurrences(result.out, "\tyes\t0\n"), 9);
    assert_contains(result.out, "\nd>0\t0\n");
    long unsettled = strtol(strstr(result.out, "unsettled\t") + strlen("unsettled\t"), NULL, 10);
    assert_in_range(unsettled, 25, 75);
    assert_contains(result.out, keep(string_format("\nsettled\t%ld\n", 300 - unsettled)));
    assert_string_equal(shell("binstep validate --trials 300 --threads 3").out, result.out);
}

/* All three nodes are on, but scaling puts the lowest at 0 and no edge can correct that. */
static void the_sweep_counts_a_model_that_defeats_the_method(void **state)
{
    (void)state;
    struct model *model = model_from_text("A, 1\nB, 1\nC, 1\n");
    struct validation_options options = {.seed = 1, .trials = 100, .parameters.epsilon = 0.05};
    struct robustness_counts tally;
    struct error error;
    require_ok(robustness_sweep(model, (double[]){9, 9, 9}, &options, NULL, &tally, &error), error);
    assert_true(tally.settled == 100 && tally.wrong == 100);
    model_free(model);
}

static void an_interrupted_run_leaves_no_file_behind(void **state)
{
    (void)state;
    struct terminal terminal =
        terminal_start("mkdir out; exec \"$BINSTEP\" validate --trials 1e9 -o out/table");
    terminal_expect(&terminal, "% sweeping parameters");
    terminal_type(&terminal, "\003");
    assert_int_equal(terminal_finish(&terminal), 128 + SIGINT);
    assert_string_equal(shell("ls out").out, "");
}

/* !(A & B) is !A | !B, a sum of two; and each level has a variable that settles at k F / gamma. */
static void negations_are_pushed_to_the_leaves(void **state)
{
    (void)state;
    struct model *model = model_from_text("T, !(A & B)\nU, A ^ T\n");
    struct error error;
    struct ode *ode = ode_create(model, &error);
    require_ok(ode && ode_advance(ode, 60, &error), error);
    assert_true(fabs(ode->x[0] - 8) < 1e-6 && fabs(ode->x[1] - 4) < 1e-6 && ode->x[2] == 0);
    ode_free(ode);
    model_free(model);
}

static void an_exercise_is_seeded_and_has_its_truth(void **state)
{
    (void)state;
    const char *command = "binstep simulate \"$E/breast-cancer.sbml\" --samples 20 --truth truth";
    struct result clean = shell("%s --force PTEN=0 --time 40 | tee clean", command);
    assert_int_equal(occurrences(clean.out, "NA"), 0);
    assert_contains(file_contents(scratch_path("truth")),
                    "PTEN\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\t0\n");
    /* Every theta lies from 0.35 to 0.65, so a value outside that tells its truth. */
    struct result agreement = shell("paste clean truth | awk 'NR > 1 { for (i = 2; i <= 21; i++) {"
                                    "if ($i > 0.65) on += $(i + 21) == 1; else if ($i < 0.35) off "
                                    "+= $(i + 21) == 0; else near++ } }"
                                    "END { print on + off + near, (on > 60), (off > 60) }'");
    assert_string_equal(agreement.out, "260 1 1\n");

    struct result noisy = shell("%s --noise 0.5 --missing 0.2 --seed 2", command);
    assert_in_range(occurrences(noisy.out, "NA"), 30, 75);
    assert_string_equal(shell("%s --noise 0.5 --missing 0.2 --seed 2", command).out, noisy.out);
    assert_string_not_equal(shell("%s --noise 0.5 --missing 0.2 --seed 3", command).out, noisy.out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tabled_snapshots_are_reproduced_and_a_small_sweep_is_exact),
        cmocka_unit_test(the_sweep_counts_a_model_that_defeats_the_method),
        cmocka_unit_test(an_interrupted_run_leaves_no_file_behind),
        cmocka_unit_test(negations_are_pushed_to_the_leaves),
        cmocka_unit_test(an_exercise_is_seeded_and_has_its_truth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
