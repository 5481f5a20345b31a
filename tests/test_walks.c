/* The three jobs, each from start to finish. */
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/path.h"
#include "driver.h"
#include "process.h"

#define COHORT "exec \"$BINSTEP\" \"$E/breast-cancer.sbml\" \"$E/breast-cancer.tsv\""

static void a_curator_is_killed_and_loses_nothing(void **state)
{
    (void)state;
    struct terminal terminal = terminal_start(COHORT " --epsilon 0.15");
    terminal_expect(&terminal, "quit");
    terminal_type(
        &terminal,
        "/TP53\rpmfirst note\rf]/EGFR\rppmsecond note\rffCj\r/BAX\rpmthird note\r/PTEN\ri\f");
    terminal_expect(&terminal, "ignore the measurement of PTEN");
    kill(terminal.process, SIGKILL);
    assert_int_equal(terminal_finish(&terminal), 128 + SIGKILL);

    terminal = terminal_start(COHORT);
    terminal_expect(&terminal, "Recover it?");
    terminal_type(&terminal, "yw\rcurated.tsv\rqycurated.binstep\r");
    assert_int_equal(terminal_finish(&terminal), 0);

    const char *session = file_contents(scratch_path("curated.binstep"));
    assert_contains(session, "set\tepsilon\t0.15\n");
    assert_contains(session, "pin\tExp1\tTP53\t1\tfirst note\nmark\tExp1\tdone\n"
                             "pin\tExp2\tEGFR\t0\tsecond note\nmark\tExp2\tflagged\n"
                             "pin\tExp3\tBAX\t1\tthird note\nignore\tExp3\tPTEN\nnodes\t");
    assert_contains(session, "\nprofile\tExp1\t11110.11.0101\nview\tExp3\nend\n");
    const char *exported = file_contents(scratch_path("curated.tsv"));
    assert_contains(exported, "\nTP53\t1\t");
    assert_string_equal(shell("binstep run curated.binstep").out, exported);
    assert_string_equal(shell("ls binstep").out, "recent\n");
}

static void a_modeller_traces_the_cycle_and_repairs_it(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    assert_contains(press("r"), "a cycle: round 6 repeats round 4");
    assert_contains(press("!jj"), "> cycling              TP53");
    assert_contains(press("<Enter>"), ">TEST<");
    assert_string_equal(node_name(&app->bench, app->bench.place.selected), "TP53");
    const char *chain = press("y");
    assert_contains(chain, "reset by the confusion at TP53");
    assert_contains(chain, "BAX  0  step 1 measured: κ 0.126 ≤ ε 0.2");

    assert_contains(press("<Esc>R"),
                    "> mended       3         4       0  ignore the measurement of PTEN");
    assert_contains(press("<Enter>"), "Preview: ignore the measurement of PTEN");
    press("n");
    assert_int_equal(app->bench.solution.trace.ending, ENDING_CYCLE);
    press("<Enter>y");
    assert_int_equal(app->bench.solution.trace.ending, ENDING_FIXED_POINT);
    assert_lacks(final_profile(), ".");
}

static void a_broken_rule_and_a_pinned_confusion_are_listed(void **state)
{
    (void)state;
    drive_files(scratch_file("model", "T, A & B\nU, A\n"), scratch_file("t", "T 1\nA 1\nB 0\n"),
                0.1);
    assert_contains(press("!"),
                    "rule broken          T      it ends 1, but its rule gives 0: A & B");
    assert_contains(press("<Esc>/A<Enter>p/U<Enter>pp!"),
                    "confusion left       U      U is 0, but activator A is 1");
    assert_contains(press("<Esc>gx"), "confusion at U, but pinned nodes are never reset");
}

static const char *save_as(const char *name)
{
    return press(keep(string_format("W%s<Enter>", scratch_path(name))));
}

static void a_note_of_origin_goes_with_its_value(void **state)
{
    (void)state;
    struct app *app =
        drive_files(scratch_file("model", "A, B\n"), scratch_file("t", "gene s t\nA 0 1\n"), 0.1);
    press("Cj=<Enter><Esc><Esc>");
    assert_string_equal(study_decision(&app->bench.study, DECISION_PIN, 0, 0)->note,
                        "adopted from t");
    press("p");
    assert_null(study_decision(&app->bench.study, DECISION_PIN, 0, 0)->note);
    press("ppmby staining<Enter>p");
    assert_string_equal(study_decision(&app->bench.study, DECISION_PIN, 0, 0)->note, "by staining");
}

static void an_export_passes_on_its_remark(void **state)
{
    (void)state;
    drive_patient();
    press(keep(string_format("w<Enter>%s<Enter>", scratch_path("profiles"))));
    assert_contains(said(), "profiles; patient: a cycle");
}

static void a_report_names_the_inputs_as_they_were_read(void **state)
{
    (void)state;
    drive_files(scratch_file("model", "A, B\n"), scratch_file("t", "A 1\n"), 0.1);
    const char *checksum = shell("printf '(cksum %%s)' \"$(cksum < t)\"").out;
    scratch_file("t", "A 0\n");
    press(keep(string_format("wR%s<Enter>", scratch_path("report"))));
    assert_contains(said(), "t has changed on disk");
    assert_contains(file_contents(scratch_path("report")), checksum);
}

static void a_read_only_folder_loses_no_work(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    press("p");
    require(mkdir(scratch_path("locked"), 0555) == 0);
    bool is_root = geteuid() == 0; /* who could write there */
    require(!is_root || seteuid(65534) == 0);
    press(keep(string_format("qy%s<Enter>", scratch_path("locked/work"))));
    require(!is_root || seteuid(0) == 0);
    assert_contains(said(), "Permission denied");
    assert_true(!app->ui.quit && path_exists(app->bench.saved.recovery.path));
    assert_lacks(save_as("elsewhere"), "unsaved");
    assert_contains(file_contents(scratch_path("elsewhere")), "pin\tpatient\tAKT1\t1\n");
}

static void changes_on_disk_are_noticed_at_a_save(void **state)
{
    (void)state;
    drive_files(scratch_file("model", "A, B\n"), scratch_file("t", "A 1\n"), 0.1);
    assert_contains(save_as("work"), "saved");
    assert_contains(press("pW<Enter>"), "saved");
    scratch_file("work", "another's edit");
    press("pW<Enter>");
    assert_contains(said(), "work has changed on disk");
    press("n");
    assert_string_equal(file_contents(scratch_path("work")), "another's edit");
    scratch_file("t", "A 0\n");
    press("W<Enter>y");
    assert_contains(said(), "t has changed on disk");
    save_as("t");
    assert_contains(said(), "is one of the inputs");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_curator_is_killed_and_loses_nothing),
        cmocka_unit_test(a_modeller_traces_the_cycle_and_repairs_it),
        cmocka_unit_test(a_broken_rule_and_a_pinned_confusion_are_listed),
        cmocka_unit_test(a_note_of_origin_goes_with_its_value),
        cmocka_unit_test(an_export_passes_on_its_remark),
        cmocka_unit_test(a_report_names_the_inputs_as_they_were_read),
        cmocka_unit_test(a_read_only_folder_loses_no_work),
        cmocka_unit_test(changes_on_disk_are_noticed_at_a_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
