/* From doubt to decision: the record beside the calls, groups, and coming back to a session. */
#include <string.h>

#include "base/memory.h"
#include "driver.h"

/* ER is called 1 0 1 0, so q and r conflict with their records. U has no measurement. */
static struct app *open_with_record(void)
{
    struct app *app = drive_files(scratch_file("model", "ER, ER\nT, ER\nK, K\nU, U\n"),
                                  scratch_file("first", "ER 1\n"), 0.1);
    scratch_file("t", "gene\tp\tq\tr\ts\nER\t9\t1\t9\t1\nK\t1\t9\t1\t9\n");
    press(keep(string_format("Ijjj<Enter>/%s<Enter>", scratch_path("t"))));
    const char *record =
        scratch_file("record", "sample\tER_IHC\tstain\tsite\np\tpos\tneg\tlung\nq\tpos\tneg\tbone\n"
                               "r\tneg\tneg\tlung\ns\tneg\tpos\tbone\n");
    press(keep(string_format("j<Enter>/%s<Enter><Esc>", record)));
    return app;
}

static void the_next_doubt_is_a_conflict_while_there_is_one_and_then_an_open_call(void **state)
{
    (void)state;
    struct app *app = open_with_record();
    assert_contains(press(";"), "ER is 0, but the record's ER_IHC is pos");
    assert_string_equal(open_sample_name(&app->bench), "q");
    assert_contains(press(";"), "ER is 1, but the record's ER_IHC is neg");
    assert_contains(press("f;"), "ER is 0, but");
    assert_contains(press("@;"), "U is NA");
    assert_contains(press("f;f;f;"), "nothing is in doubt");
}

static void the_table_sorts_and_filters_by_doubt(void **state)
{
    (void)state;
    open_with_record();
    const char *shown = press("]r<Tab><Tab>,");
    assert_contains(shown, "\n> ER ");
    assert_true(strstr(shown, "\n  U ") < strstr(shown, "\n  K "));
    assert_contains(press("&?<Enter>"), "2 with '?'");
    assert_contains(press("&@<Enter>"), "1 with '@'");
}

static void a_row_stays_while_its_conflict_is_settled(void **state)
{
    (void)state;
    struct app *app = open_with_record();
    assert_contains(press("C/@<Enter>"), "2 with '@'");
    press("@sf");
    assert_int_equal(study_mark(&app->bench.study, 1), MARK_DONE);
    assert_contains(press("C"), "1 with '@'");
}

static void the_record_is_pinned_in_all_samples_but_over_no_pin_of_the_user(void **state)
{
    (void)state;
    struct app *app = open_with_record();
    press("/ER<Enter>ppC@a");
    assert_contains(said(), "pin 3 recorded values in 4 samples");
    assert_int_equal(study_decision(&app->bench.study, DECISION_PIN, 0, 0)->value, OFF);
    assert_int_equal(study_decision(&app->bench.study, DECISION_PIN, 1, 0)->value, ON);
    press("u");
    assert_null(study_decision(&app->bench.study, DECISION_PIN, 1, 0));
}

static void a_pairing_is_corrected_and_the_table_done_without(void **state)
{
    (void)state;
    struct app *app = open_with_record();
    assert_contains(press("M/ER<Enter>@<Down><Enter>"), "record: stain");
    assert_contains(press("<Esc>;"), "the record's stain is neg");
    press("IjjjjX");
    assert_null(app->bench.study.measurements.clinical);
    assert_contains(press("u"), "stain beside ER");
}

static void the_heatmap_is_grouped_by_a_column_or_by_hand(void **state)
{
    (void)state;
    open_with_record();
    assert_contains(press("H"), "1 node is the same in every sample");
    const char *shown = press("Gsite<Enter>");
    assert_contains(shown, "site    AABB\n");
    assert_contains(shown, "> ER      0011");
    assert_contains(shown, "A is bone (2): 0% on; B is lung (2): 100% on");
    press(keep(string_format("wH%s<Enter>", scratch_path("map.svg"))));
    assert_contains(file_contents(scratch_path("map.svg")), "Grouped by site");
    assert_contains(press(" G"), "A is chosen (1)");
    assert_lacks(press("G<Enter>"), "A is");
}

static void a_session_resumes_where_it_was_left_without_being_saved_there(void **state)
{
    (void)state;
    open_with_record();
    const char *path = scratch_path("work.binstep");
    press(keep(string_format("W%s<Enter>", path)));
    const char *saved = file_contents(path), *left = press("]]nn/K<Enter><Tab>");
    press("q");
    assert_string_equal(file_contents(path), saved);
    drive_session(path);
    assert_string_equal(strchr(screen(), '\n'), strchr(left, '\n'));

    scratch_file("work.binstep", keep(string_format("%s# changed elsewhere\n", saved)));
    drive_session(path);
    assert_contains(screen(), "p 1/4");
}

static void a_damaged_list_of_recent_sessions_is_passed_over(void **state)
{
    (void)state;
    open_with_record();
    press(keep(string_format("W%s<Enter>y", scratch_path("kept.binstep"))));
    const char *list = file_contents(scratch_path("binstep/recent"));
    scratch_file("binstep/recent", keep(string_format("\t\t\n/gone\t1\t2\t3\t4\t5\t6\n%s", list)));
    drive_start();
    assert_contains(screen(), "Resume           kept.binstep");
    assert_lacks(screen(), "gone");
}

static void the_drugs_of_auto_share_a_row_of_the_log(void **state)
{
    (void)state;
    struct app *app =
        drive_files(scratch_file("model", "T, A & !Alpelisib & !Everolimus & !Trametinib\n"),
                    scratch_file("t", "A 1\nT 9\n"), 0.1);
    assert_contains(press("IAD"), "force 3 nodes to 0 in all samples");
    assert_contains(screen(), "force Alpelisib, Everolimus, Trametinib to 0");
    press("<Enter>jX");
    assert_int_equal(app->bench.study.session.decision_count, 2);
    press("DX");
    assert_int_equal(app->bench.study.session.decision_count, 0);
}

static void a_pane_that_is_cut_can_be_read_to_its_end(void **state)
{
    (void)state;
    struct text rule = {0};
    text_add(&rule, "Hub, first");
    for (int i = 0; i < 90; i++)
        text_addf(&rule, " | regulator%d", i);
    drive_files(
        scratch_file("model", keep(string_format("%s | very_last\n", keep(text_take(&rule))))),
        scratch_file("t", "first 1\n"), 0.1);
    assert_contains(press("/Hub<Enter>"), "| more");
    assert_contains(press("|<End>"), "very_last\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_next_doubt_is_a_conflict_while_there_is_one_and_then_an_open_call),
        cmocka_unit_test(the_table_sorts_and_filters_by_doubt),
        cmocka_unit_test(a_row_stays_while_its_conflict_is_settled),
        cmocka_unit_test(the_record_is_pinned_in_all_samples_but_over_no_pin_of_the_user),
        cmocka_unit_test(a_pairing_is_corrected_and_the_table_done_without),
        cmocka_unit_test(the_heatmap_is_grouped_by_a_column_or_by_hand),
        cmocka_unit_test(a_session_resumes_where_it_was_left_without_being_saved_there),
        cmocka_unit_test(a_damaged_list_of_recent_sessions_is_passed_over),
        cmocka_unit_test(the_drugs_of_auto_share_a_row_of_the_log),
        cmocka_unit_test(a_pane_that_is_cut_can_be_read_to_its_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
