/* The tutorial, and a teacher's own lessons. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "driver.h"
#include "process.h"
#include "tui/teach/tutorial.h"

/* The keys are those that the pages ask for, with each prediction wrong at first. */
static const struct {
    const char *keys;
    const char *correction; /* of that prediction */
    const char *outcome;    /* what the last page claims */
} lessons[] = {
    {"<Enter>13ne0.2<Enter>p", "not as low as", "s       1* "},
    {"n0n<Enter>p", "wrong  s", "s~NA"},
    {"n12nnr", "farthest from 1", "NA:3"},
    {"12nnnd0.15<Enter>", "only 0.03 more", "Reg4 ──▶       (1)~"},
    {"n13xp", "regulators are in doubt", "Reg1 1*"},
    {"nx12c", "Only initialization", "g5  NA → (1)"},
    {"12nnnrojj<Enter><Esc>", "must have passed", "1:2 0:3"},
    {"NNNr12vhhhhhhhhhh<Enter>", "different starting values", "TP53 1"},
    {"21ojjjjj<Enter><Esc>ojjjjjj<Enter><Enter><Esc>", "compares it", "1:4 0:2 NA:0"},
    {"13Mjjjjj<Enter>/ESR1<Enter><Enter><Esc>o<End><Enter><Esc>", "epiregulin", "0.850"},
    {"IA<Esc>nnr12#", "is an observation", "[AKT1 1~]"},
    {"13Z<Esc>ZAy<Esc>", "but so may", "Signal & !Drug"},
    {"r13|<Esc>p", "only Receptor", "1:5 0:3 NA:1"},
};

static void a_student_finishes_the_tutorial(void **state)
{
    (void)state;
    drive_start();
    press("<Enter>");
    for (int i = 0; i < COUNT_OF(lessons); i++) {
        struct text seen = {0};
        assert_contains(screen(), keep(string_format("Lesson %d of 13", i + 1)));
        for (const char *key = lessons[i].keys; *key;) {
            const char *start = key;
            next_key(&key);
            assert_lacks(screen(), "Enter for more");
            text_add(&seen, press(keep(xstrndup(start, (size_t)(key - start)))));
        }
        assert_contains(keep(text_take(&seen)), lessons[i].correction);
        assert_contains(screen(), lessons[i].outcome);
        assert_contains(screen(), "Enter continues");
        press("<Enter>");
    }
    assert_contains(screen(), "You have finished the tutorial");
}

static void a_teachers_lesson_is_checked_and_paged(void **state)
{
    (void)state;
    const char *heading = keep(string_format("@model %s\n@expression %s\n",
                                             keep(path_absolute(example_path("toy.sbml"))),
                                             keep(path_absolute(example_path("toy.tsv")))));
    const char *faults[][2] = {
        {"@page\n@select g9\n", ":3: the model has no node 'g9'"},
        {"@set epsilon 2\n", ":3: epsilon takes"},
        {"@page\n@until soon\n", ":4: @until takes"},
        {"@page\n@wrong no -- never\n", ":3: a page with answers needs a @right"},
        {"@page\n@right yes\n", ":4: an answer needs its reason"},
        {"@session pin\tExp1\n", ":3: this 'pin' line lacks a field"},
        {"", "needs @model, @expression and a @page"}};
    struct error error;
    for (int i = 0; i < COUNT_OF(faults); i++) {
        char *path =
            (char *)scratch_file("bad", keep(string_format("%s%s", heading, faults[i][0])));
        assert_false(tutorial_start(&drive_start()->ui, &path, 1, &error));
        assert_contains(error.message, faults[i][1]);
    }
    char *path = (char *)scratch_file(
        "long", keep(string_format("%s@page\n%0400d last\n@until end\n", heading, 0)));
    require_ok(tutorial_start(&drive_start()->ui, &path, 1, &error), error);
    assert_lacks(screen(), "last");
    assert_contains(press("<Enter>"), "last");
    assert_contains(press("<Enter>"), "Do the task first");
}

static void a_run_is_saved_as_a_lesson_with_its_decisions(void **state)
{
    (void)state;
    drive_files(example_path("toy.sbml"), example_path("toy.tsv"), 0.15);
    press("]/g2<Enter>pma private note<Enter>[/g1<Enter>##/g5<Enter>EXr");
    const char *profile = final_profile();
    char *path = (char *)scratch_path("toy.lesson");
    press(keep(string_format("wl%s<Enter>", path)));
    assert_lacks(file_contents(path), "private");

    struct error error;
    struct app *app = drive_start();
    require_ok(tutorial_start(&app->ui, &path, 1, &error), error);
    assert_int_equal(app->bench.study.session.decision_count, 2);
    assert_string_equal(final_profile(), profile);
    int asked = 0;
    for (; find_folded(screen(), "Predict "); asked++) {
        assert_contains(press("n"), "missed");
        press("<Enter>");
    }
    assert_in_range(asked, 2, 12);
    assert_contains(press("r"), "That is the result");
}

static void a_run_of_belief_makes_a_lesson_too(void **state)
{
    (void)state;
    assert_int_equal(shell("cp \"$E/breast-cancer.sbml\" \"$E/patient.tsv\" .; binstep run "
                           "breast-cancer.sbml patient.tsv --auto --format lesson > belief")
                         .status,
                     0);
    char *path = (char *)scratch_path("belief");
    struct error error;
    require_ok(tutorial_start(&drive_start()->ui, &path, 1, &error), error);
    assert_contains(press("n<Enter>"), "Predict sweep");
}

static void a_step_taken_early_can_be_taken_again(void **state)
{
    (void)state;
    drive_start();
    assert_contains(press("<Enter><Enter>n3"), "is in the lower. Press n to");
    assert_contains(press("n"), "Widen the bands");
}

static void follow_a_hint(const struct ui *ui, int turn)
{
    if (!ui_shows_steps(ui) || ui->prompt.question)
        press("<Esc>");
    else if (strstr(screen(), "press a number"))
        press((char[]){(char)('1' + turn % 4), '\0'});
    else if (strstr(screen(), "your turn") || strstr(screen(), "Enter continues") ||
             strstr(screen(), "Enter for more") || strstr(screen(), "Enter again"))
        press("<Enter>");
    else
        fail_test(__FILE__, __LINE__, "no hint in\n%s", screen());
}

static void after_any_keys_the_hints_lead_to_the_end_of_a_lesson(void **state)
{
    (void)state;
    static const char keys[] = "nnnbrNBp#xcuU[]jkhl123oEXICMZvHD;|w\t";
    for (uint64_t walk = 0; walk < 39; walk++) {
        uint64_t seed = walk + 1;
        char *number = (char *)keep(string_format("%d", (int)(walk % 13) + 1));
        struct ui *ui = &drive_start()->ui;
        struct error error;
        require_ok(tutorial_start(ui, &number, 1, &error), error);
        const char *next = keep(string_format("Lesson %d of", (int)(walk % 13) + 2));
        int turn = 0;
        for (; turn < 300 && ui->tutorial && !strstr(screen(), next); turn++) {
            char key = keys[random_below(&seed, (int)strlen(keys))];
            if (turn < 40 && random_below(&seed, 4) > 0)
                press(key == '\t' ? "<Tab>" : (char[]){key, '\0'});
            else
                follow_a_hint(ui, turn);
        }
        assert_true(turn < 300);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_student_finishes_the_tutorial),
        cmocka_unit_test(a_teachers_lesson_is_checked_and_paged),
        cmocka_unit_test(a_run_is_saved_as_a_lesson_with_its_decisions),
        cmocka_unit_test(a_run_of_belief_makes_a_lesson_too),
        cmocka_unit_test(a_step_taken_early_can_be_taken_again),
        cmocka_unit_test(after_any_keys_the_hints_lead_to_the_end_of_a_lesson),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
