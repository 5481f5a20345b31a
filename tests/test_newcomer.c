/* The three jobs from the empty start screen, by a user who presses only what the screen shows. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "driver.h"
#include "process.h"
#include "session/records.h"
#include "session/results.h"
#include "tui/widgets.h"

static struct app *app;

/* All that is drawn as a key or as a question, with a space at each gap. */
static const char *keys_on_screen(void)
{
    const struct canvas *canvas = &app->ui.canvas;
    struct text text = {0};
    screen();
    text_add(&text, " ");
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        struct cell cell = canvas->cells[i];
        bool is_key = (cell.style & ~STYLE_UNDERLINE) == KEY_STYLE && i % canvas->width > 0;
        if (is_key && (cell.code == U'↑' || cell.code == U'↓'))
            text_add(&text, cell.code == U'↑' ? " Up " : " Down ");
        else
            text_addf(&text, "%c", is_key && cell.code < 0x80 ? (int)cell.code : ' ');
    }
    text_add(&text, " ");
    return keep(text_take(&text));
}

static const char *follow(const char *keys)
{
    while (*keys) {
        const char *start = keys;
        struct text name = {0};
        text_add(&name, " ");
        name_key(next_key(&keys), &name);
        text_add(&name, " ");
        if (!strstr(keys_on_screen(), keep(text_take(&name))))
            fail_test(__FILE__, __LINE__, "%.1s is not shown on\n%s", start, screen());
        press(keep(xstrndup(start, (size_t)(keys - start))));
    }
    return screen();
}

static const char *go_down_to(const char *row)
{
    const char *marked = keep(string_format("\n> %s", row));
    for (int i = 0; i < 20 && !strstr(screen(), marked); i++)
        follow("<Down>");
    assert_contains(screen(), marked);
    return follow("<Enter>");
}

/* Text is no key, so it needs only a place to be typed in. */
static const char *answer(const char *text)
{
    require(app->ui.prompt.question && !app->ui.prompt.question->keys);
    press(text);
    return follow("<Enter>");
}

static const char *pick(const char *path)
{
    follow("/");
    return answer(path);
}

static const char *from_corpus(const char *relative)
{
    return keep(path_absolute(corpus_path(relative)));
}

static void a_teacher_steps_the_patient_and_exports_a_figure(void **state)
{
    (void)state;
    app = drive_start();
    go_down_to("The patient");
    assert_contains(follow("nnn"), ">TEST<");
    follow("bnwg");
    answer(scratch_path("step.svg"));
    assert_contains(file_contents(scratch_path("step.svg")), "patient: step 3 of 27, test");
    assert_contains(follow("rw"), "> g  svg");
    follow("a");
    answer(scratch_path("around.svg"));
    assert_contains(file_contents(scratch_path("around.svg")), " of the 13 nodes");
}

static int count_all_conflicts(void)
{
    int count = 0;
    for (int sample = 0; sample < study_sample_count(&app->bench.study); sample++)
        count += count_conflicts(&app->bench.study, sample,
                                 results_get(&app->bench.study, sample)->profile);
    return count;
}

static void a_curator_settles_three_conflicts_quits_resumes_and_exports(void **state)
{
    (void)state;
    const char *model = from_corpus("models/zanudo-breast.sbml");
    app = drive_start();
    go_down_to("Open files");
    pick(model);
    pick(from_corpus("cohort/tcga_brca_cpm.tsv"));
    follow("IA");
    go_down_to("Clinical");
    assert_contains(pick(from_corpus("cohort/receptor_status.tsv")), "ESR1 beside ESR1");
    follow("C");
    int before = count_all_conflicts();
    for (int i = 0; i < 3; i++) {
        assert_contains(follow(";"), "but the record's");
        assert_contains(follow("@f"), " done");
    }
    assert_contains(follow("C"), "112 to do, 3 done");
    assert_int_equal(count_all_conflicts(), before - 3);
    const char *left_at = keep(xstrdup(open_sample_name(&app->bench)));
    follow("<Esc>qy");
    answer(scratch_path("curated.binstep"));
    assert_true(app->ui.quit);

    app = drive_start();
    assert_contains(go_down_to("Resume"), ">END<");
    assert_string_equal(open_sample_name(&app->bench), left_at);
    follow("wT");
    answer(scratch_path("curated.tsv"));
    assert_string_equal(file_contents(scratch_path("curated.tsv")),
                        shell("binstep run curated.binstep").out);
}

static void a_modeller_finds_mends_and_writes_a_planted_fault(void **state)
{
    (void)state;
    app = drive_start();
    go_down_to("Open files");
    pick(keep(path_absolute(source_path("data/lessons/planted.bnet"))));
    pick(keep(path_absolute(source_path("data/lessons/cohort.tsv"))));
    assert_contains(follow("Z"), "make Drug inhibit Kinase");
    assert_contains(follow("A"), "will be  Signal & !Drug");
    assert_contains(follow("y"), "nothing to mend");
    follow("w2");
    answer(scratch_path("mended.bnet"));
    assert_contains(file_contents(scratch_path("mended.bnet")), "Kinase, Signal & !Drug\n");
}

static void a_letter_means_one_thing_on_every_page(void **state)
{
    (void)state;
    const struct keymap *keymap = &drive_start()->keymap;
    for (const struct keymap_entry *a = keymap->entries; a < keymap->entries + keymap->count; a++)
        for (const struct keymap_entry *b = keymap->entries; b < a; b++) {
            int key = a->action->keys[0];
            if (key > ' ' && key < PRESS_BACKSPACE && key == b->action->keys[0] &&
                a->action->hint && b->action->hint && !(a->only_in && a->only_in->is_dialog))
                assert_string_equal(a->action->hint, b->action->hint);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_teacher_steps_the_patient_and_exports_a_figure),
        cmocka_unit_test(a_curator_settles_three_conflicts_quits_resumes_and_exports),
        cmocka_unit_test(a_modeller_finds_mends_and_writes_a_planted_fault),
        cmocka_unit_test(a_letter_means_one_thing_on_every_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
