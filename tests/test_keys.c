/* A key acts on what is shown, a dialog keeps its keys, and long work never holds one up. */
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "driver.h"
#include "process.h"
#include "session/file.h"
#include "session/results.h"

static struct app *drive_cohort(void)
{
    return drive_files(example_path("breast-cancer.sbml"), example_path("breast-cancer.tsv"), 0.15);
}

static void a_pin_goes_to_the_row_under_the_cursor(void **state)
{
    (void)state;
    drive_cohort();
    assert_contains(press("r]<Tab><Tab>&GSK<Enter><Esc>"), "> GSK3B");
    assert_contains(screen(), "│ GSK3B");
    assert_contains(press("p"), "pin GSK3B to 1");

    drive_cohort();
    assert_contains(press("/TP53<Enter><Tab><Home>"), "> BRCA1");
    assert_contains(press("p"), "pin BRCA1 to 1");
}

static void nothing_is_decided_where_nothing_is_selected(void **state)
{
    (void)state;
    const char *screens[] = {"C", "o", "D", "I", "<Tab><Tab>&absent<Enter>"};
    for (int i = 0; i < COUNT_OF(screens); i++) {
        struct app *app = drive_cohort();
        press(screens[i]);
        assert_contains(press("pPi"), "no node is selected");
        assert_int_equal(app->bench.study.session.decision_count, 0);
    }
    struct app *app = drive_cohort();
    drive_resize(40, 10);
    press("pf");
    assert_int_equal(app->bench.study.session.decision_count, 0);
}

static void the_picker_keeps_what_is_typed(void **state)
{
    (void)state;
    struct app *app = drive_cohort();
    scratch_file("zanuq.tsv", "TP53\tBAX\n");
    press(keep(string_format("rpIjjjjjjj<Enter>/%s<Enter>", scratch_path("."))));
    assert_contains(press("zanuq"), "> zanuq.tsv");
    assert_int_equal(app->bench.history.position, 1);
    assert_contains(press("<Enter>M"), "TP53    map         BAX");
}

static void pasted_text_is_no_command(void **state)
{
    (void)state;
    struct app *app = drive_cohort();
    app_paste(app, 'f');
    assert_int_equal(app->bench.study.session.decision_count, 0);
    press("m");
    app_paste(app, 'f');
    assert_contains(press("<Enter>"), "note \"f\"");
}

static void a_node_is_found_by_its_gene(void **state)
{
    (void)state;
    drive_files(scratch_file("model", "HER2, AKT\nERBB2IP, AKT\n"),
                scratch_file("t", "ERBB2|2064 1\nAKT 0\n"), 0.1);
    press(keep(
        string_format("Ijjjjjjj<Enter>/%s<Enter><Esc>", scratch_file("map", "HER2\tERBB2\n"))));
    assert_contains(press("/ERBB2<Enter>"), "│ HER2 ");
    assert_contains(press("<Tab><Tab>&2064<Enter>"), "1 with '2064'");
    assert_contains(press("/AKT"), "AKT is not in this list");
}

static void the_cohort_is_counted_under_each_samples_own_method(void **state)
{
    (void)state;
    struct app *app = drive_files(scratch_file("model", "B, A\nC, B\nD, D\n"),
                                  scratch_file("t", "g s t\nA 9 9\nD 1 1\n"), 0.1);
    assert_contains(press("C"), "t                        to do          0 ");
    assert_contains(press("<Esc>]Fhhll"), "[kmeans]");
    const char *list = press("A<Esc>C");
    assert_contains(list, "s                        to do          0 ");
    assert_contains(list, "t                        to do          2 ");
    press("<Esc>/A<Enter>p");
    assert_non_null(results_get(&app->bench.study, 0));
    press("e0.2<Enter>");
    assert_null(results_get(&app->bench.study, 0));
}

static const char *save_with_a_finished_sample(void)
{
    const char *path = scratch_path("work.binstep");
    drive_files(scratch_file("model", "B, A\nC, !B\n"), scratch_file("t", "g s t u\nA 1 1 1\n"),
                0.1);
    press(keep(string_format("f]fW%s<Enter>y", path)));
    return path;
}

static void a_finished_sample_opens_at_its_end(void **state)
{
    (void)state;
    drive_session(save_with_a_finished_sample());
    assert_contains(screen(), ">END<");
    assert_contains(screen(), "NA:0");
    assert_contains(press("g]"), "step 0/");
    assert_contains(press("["), ">END<");
}

static void a_changed_input_shows_which_finished_profiles_changed(void **state)
{
    (void)state;
    const char *path = save_with_a_finished_sample();
    scratch_file("t", "g s t u\nA 0 1 0\n");
    const char *remarks = shell("binstep run work.binstep").err;
    assert_contains(remarks, "1 of 2 finished profiles changed: s\n");
    assert_contains(remarks, "finished sample s: B 1 -> 0, C 0 -> 1, A 1 -> 0\n");
    drive_session(path);
    assert_contains(said(), "1 of 2 finished profiles changed: s");
    assert_contains(press("C<Home>"), "Changed since it was saved: B 1 -> 0");
}

static void a_missing_input_is_asked_for(void **state)
{
    (void)state;
    const char *path = save_with_a_finished_sample();
    require(rename(scratch_path("t"), scratch_path("moved")) == 0);
    drive_session(path);
    assert_contains(screen(), "Choose where t is now");
    assert_contains(press(keep(string_format("/%s<Enter>", scratch_path("moved")))), "t 2/3 done");
    assert_contains(screen(), "unsaved");
    press("W<Enter>");
    assert_int_equal(shell("binstep run work.binstep").status, 0);
}

static void the_picker_asks_about_an_ambiguous_table(void **state)
{
    (void)state;
    drive_start();
    press(keep(string_format("j<Enter>/%s<Enter>", scratch_file("model", "B, A\n"))));
    press(keep(string_format("/%s<Enter>", scratch_file("t", "gene\ts\nA\t1,234\nB\t5,678\n"))));
    assert_contains(said(), "--decimal (auto|point|comma)");
    assert_contains(press("comma<Enter>"), "from 1.234");
}

/* The work is so large that no machine ends it within a slice. */
static void long_work_shows_progress_and_esc_stops_it(void **state)
{
    (void)state;
    uint64_t seed = 4;
    struct text table = {0};
    for (int node = 0; node < 5000; node++) {
        text_addf(&table, "n%d", node);
        for (int sample = 0; sample < 200; sample++)
            text_addf(&table, " %d", random_below(&seed, 100));
        text_add(&table, "\n");
    }
    struct app *app = drive_files(scratch_file("large", random_bnet(&seed, 5000)),
                                  scratch_file("t", table.data), 0.2);
    text_free(&table);
    const char *keys[] = {"vv", "F", "C"};
    for (int i = 0; i < COUNT_OF(keys); i++) {
        assert_contains(press_without_waiting(keys[i]), "%, Esc stops");
        assert_contains(press_without_waiting("<Esc>"), "was stopped");
        assert_false(workbench_is_busy(&app->bench));
        assert_contains(press_without_waiting("<Esc>"), "[graph]");
    }
}

static void the_heatmap_pins_and_marks_many_as_one_undo(void **state)
{
    (void)state;
    struct app *app =
        drive_files(scratch_file("model", "A, A\nB, B\nC, C\n"),
                    scratch_file("t", "g s t u v\nA 1 0 1 0\nB 0 1 0 1\nC 1 0 1 0\n"), 0.1);
    const char *shown = press("H");
    assert_true(strstr(shown, "A       1100") || strstr(shown, "A       0011"));
    assert_contains(press("~"), "Keys act on 2 samples and 1 node");
    assert_contains(press(",<Home>**pp"), "pin 2 nodes in 2 samples to 0");
    assert_contains(press("f"), "mark 2 samples as done");
    assert_contains(
        keep(session_choices(&app->bench.study.session)),
        "pin\ts\tA\t0\npin\ts\tB\t0\nmark\ts\tdone\npin\tu\tA\t0\npin\tu\tB\t0\nmark\tu\tdone\n");
    press(keep(string_format("w<Enter>%s<Enter>", scratch_path("chosen"))));
    assert_string_equal(file_contents(scratch_path("chosen")), "node\ts\tu\nA\t0\t0\nB\t0\t0\n");
    press("uuu");
    assert_int_equal(app->bench.study.session.decision_count, 0);
    assert_contains(press("<Esc>l<Enter>"), "t 2/4");
}

static void help_starts_with_the_screen_at_hand_and_runs_an_action_by_name(void **state)
{
    (void)state;
    struct app *app = drive_cohort();
    assert_contains(press("<Tab><Tab>?"), "─\n> On this screen");
    assert_contains(screen(), "sort by model order");
    assert_contains(press("q:every sample pin<Enter>"), "to 1 in all samples");
    assert_contains(press(":margin<Enter>"), "here, press $");
    assert_int_equal(app->bench.history.position, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pin_goes_to_the_row_under_the_cursor),
        cmocka_unit_test(nothing_is_decided_where_nothing_is_selected),
        cmocka_unit_test(the_picker_keeps_what_is_typed),
        cmocka_unit_test(pasted_text_is_no_command),
        cmocka_unit_test(a_node_is_found_by_its_gene),
        cmocka_unit_test(the_cohort_is_counted_under_each_samples_own_method),
        cmocka_unit_test(a_finished_sample_opens_at_its_end),
        cmocka_unit_test(a_changed_input_shows_which_finished_profiles_changed),
        cmocka_unit_test(a_missing_input_is_asked_for),
        cmocka_unit_test(the_picker_asks_about_an_ambiguous_table),
        cmocka_unit_test(long_work_shows_progress_and_esc_stops_it),
        cmocka_unit_test(the_heatmap_pins_and_marks_many_as_one_undo),
        cmocka_unit_test(help_starts_with_the_screen_at_hand_and_runs_an_action_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
