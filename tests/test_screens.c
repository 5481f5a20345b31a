#include "base/memory.h"
#include "driver.h"
#include "session/file.h"

/* With BINSTEP_RECORD set, writes the dump instead, for a person to read before committing it. */
static void check_dump(const char *name, const char *keys)
{
    const char *path = source_path(keep(string_format("tests/screens/%s.txt", name)));
    drive_patient();
    press(keys);
    FILE *record = getenv("BINSTEP_RECORD") ? fopen(path, "w") : NULL;
    if (record) {
        fputs(screen_with_colours(), record);
        fclose(record);
    }
    assert_contains(screen_with_colours(), file_contents(path));
}

static void screens_match_their_dumps(void **state)
{
    (void)state;
    check_dump("graph", "nn/PIK<Enter>");
    check_dump("backward", "nn/BRCA1<Enter>c");
    check_dump("focus", "<Tab>xxxx");
    check_dump("table", "<Tab><Tab>r,,,");
    check_dump("sensitivity", "v");
    check_dump("why", "r/TP53<Enter>y");
}

static void forward_then_back_restores_the_screen(void **state)
{
    (void)state;
    const char *moves[][2] = {{"n", "b"}, {"s", "S"}, {"N", "B"}};
    for (int view = 0; view < 3; view++)
        for (int i = 0; i < COUNT_OF(moves); i++) {
            struct app *app = drive_patient();
            struct strings seen = {0};
            for (int tabs = 0; tabs < view; tabs++)
                press("<Tab>");
            for (; !cursor_at_end(&app->bench.place.cursor); press(moves[i][0]))
                strings_add(&seen, screen_with_colours());
            assert_true(seen.count >= 8);
            for (int at = seen.count - 1 - (i == 1); at >= 0;
                 at--) { /* The end has no assignment. */
                press(moves[i][1]);
                assert_string_equal(screen_with_colours(), seen.items[at]);
            }
            strings_free(&seen);
        }
}

static void a_change_recomputes_at_once_and_keeps_the_place(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    press("Nnn");
    struct step place = *cursor_step(&app->bench.place.cursor);
    press("e<Down><Down><Down>");
    assert_string_equal(final_profile(), "11110...10101");
    assert_true(cursor_step(&app->bench.place.cursor)->round == place.round &&
                cursor_step(&app->bench.place.cursor)->phase == place.phase);
    press("<Esc>");
    assert_string_equal(final_profile(), "00001..0..000");
    assert_contains(press("re0.1<Enter>"), "epsilon 0.1: 5 final values changed");
    assert_contains(screen(), "(PTEN 1~)");
    assert_contains(press("e0.7<Enter>"), "epsilon takes a number from 0 to below 0.5");
    assert_contains(screen(), "ε 0.1 ");
}

static void every_decision_can_be_undone_and_redone(void **state)
{
    (void)state;
    const char *decisions[] = {"/TP53<Enter>p",
                               "p",
                               "mdoubtful<Enter>",
                               "/AKT1<Enter>P",
                               "/PTEN<Enter>i",
                               "EX",
                               "jjT",
                               "f",
                               "d0.3<Enter>",
                               "ojjjjj<Enter><Esc>",
                               "F/EGFR<Enter>ll<Enter>",
                               "A<Esc>",
                               "MX<Esc>"};
    struct app *app = drive_patient();
    const char *states[COUNT_OF(decisions) + 1];
    press("o<Down><Down><Enter><Esc>u"); /* What is undone is forgotten at the next change. */
    for (int i = 0; i <= COUNT_OF(decisions); i++) {
        states[i] = keep(string_format("%s%s", keep(session_choices(&app->bench.study.session)),
                                       final_profile()));
        if (i > 0)
            assert_string_not_equal(states[i], states[i - 1]);
        if (i < COUNT_OF(decisions))
            press(decisions[i]);
    }
    for (int i = 1; i <= 2 * COUNT_OF(decisions); i++) {
        press(i <= COUNT_OF(decisions) ? "u" : "U");
        assert_string_equal(
            keep(string_format("%s%s", keep(session_choices(&app->bench.study.session)),
                               final_profile())),
            states[abs(COUNT_OF(decisions) - i)]);
    }
    assert_contains(press("U"), "nothing to redo");
}

static void a_choice_that_the_data_refuse_is_passed_over(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    press("ojjjjjj<Enter>");
    assert_contains(said(), "needs three or more samples");
    assert_int_equal(app->bench.study.session.settings.scaling.scale, SCALE_SPLIT);
    assert_int_equal(app->bench.history.count, 1);
    press("u");
    assert_string_equal(final_profile(), "00001..0..000");
}

static void the_table_sorts_and_filters(void **state)
{
    (void)state;
    drive_patient();
    assert_contains(press("r<Tab><Tab>&NA<Enter>"), "4 with 'NA'");
    assert_lacks(screen(), "EGFR    0");
    assert_contains(press("&<Esc>,,,<Home>"), "> PTEN ");
}

static void a_long_name_cuts_no_number_short(void **state)
{
    (void)state;
    drive_files(scratch_file("model", "A, a_name_that_is_longer_than_its_column\n"),
                scratch_file("t", "A 0.125\n"), 0.1);
    assert_contains(press("F"), "0.125");
    assert_contains(press("<Esc><Esc><Tab>"), "0.125");
}

static void autoplay_steps_until_the_end(void **state)
{
    (void)state;
    struct app *app = drive_patient();
    assert_contains(press("a+"), "playing, 0.5 s");
    int beats = 0;
    for (; app->bench.place.next_beat > 0; beats++) {
        app->bench.place.next_beat = clock_seconds();
        app_tick(app);
    }
    assert_int_equal(beats, app->bench.place.cursor.steps.count - 1);
    assert_true(cursor_at_end(&app->bench.place.cursor));
}

static void a_prediction_is_judged_with_reasons(void **state)
{
    (void)state;
    drive_patient();
    assert_contains(press("nt/ERK<Enter>0/MDM2<Enter>1"), "You say: ERK12 → 0, MDM2 → 1");
    const char *verdict = press("n");
    assert_contains(verdict, "right  ERK12   0     0     activator EGFR is 0");
    assert_contains(verdict, "wrong  MDM2    1     NA    unchanged");
    assert_contains(verdict, "missed PARP1   NA    0");
    assert_contains(verdict, "1 of 4 right");
}

static void genes_are_suggested_assigned_and_saved(void **state)
{
    (void)state;
    struct app *app = drive_files(scratch_file("model", "p53, !AKT\n"),
                                  scratch_file("t", "AKT1 9\nAKT2 3\nTP53 1\nZEB1 5\n"), 0.1);
    assert_contains(screen(), "unmatched   near: TP53");
    assert_contains(screen(), "unmatched   near: AKT1, AKT2");
    press("<Enter><Enter><Home><Enter>/akt<Enter>+j+<Esc>w");
    assert_contains(press(keep(string_format("%s<Enter>", scratch_path("map")))), "wrote");
    assert_string_equal(file_contents(scratch_path("map")),
                        "node\tgenes\np53\tTP53\nAKT\tAKT1, AKT2\n");
    assert_true(app->bench.study.cohort->measured[1] == 6);
}

static void an_alias_is_suggested_but_never_used(void **state)
{
    (void)state;
    struct app *app =
        drive_files(scratch_file("model", "LFS1, 1\n"), fixture_path("tables/plain.tsv"), 0.1);
    assert_contains(press(keep(string_format("Ijjjjjjjj<Enter>/%s<Enter>M",
                                             keep(realpath(fixture_path("maps/hgnc.tsv"), NULL))))),
                    "near: TP53");
    assert_int_equal(app->bench.study.expression->matched_count, 0);
}

static void the_start_screen_opens_examples_and_files(void **state)
{
    (void)state;
    drive_start();
    assert_contains(press("jj<Enter>"), "breast-cancer  patient");
    const char *examples = keep(realpath(example_path("."), NULL));
    assert_contains(press(keep(string_format("Oj<Enter>/%s/toy.s<Tab><Enter>", examples))),
                    "Choose the expression table");
    assert_contains(press(keep(string_format("/%s<Enter><End><Enter>", examples))),
                    "toy  Exp1 1/3");
    assert_contains(press("Cj="), "Exp1 against Exp2: 5 of 5 agree");
}

static void contradicted_signs_are_shown(void **state)
{
    (void)state;
    drive_files(fixture_path("models/quirks.sbml"), scratch_file("t", "p53 1\n"), 0.1);
    assert_contains(press("Ijj"), "p53 ──▶ S_3, though declared -");
}

static void hostile_names_stay_text_on_screen(void **state)
{
    (void)state;
    struct app *app = drive_files(scratch_file("m", "漢字\033[2J\tup\té\u0301\n"),
                                  scratch_file("t", "g\t\033]0;x\a\n漢字\033[2J\t1\n"), 0.1);
    assert_contains(press("r"), "漢字?[2J 1");
    assert_lacks(screen(), "\033");
    app->ui.canvas.ascii = true;
    drive_resize(81, 24);
    for (const char *at = screen(); *at; at++)
        assert_true(*at == '\n' || (*at >= ' ' && *at <= '~'));
}

static void every_action_is_in_the_help_and_has_its_key_to_itself(void **state)
{
    (void)state;
    const struct keymap *keymap = &drive_patient()->keymap;
    struct text help = {0};
    text_add(&help, press("?"));
    for (int page = 0; page < 10; page++)
        text_add(&help, press("<PgDn>"));
    for (const struct keymap_entry *entry = keymap->entries;
         entry < keymap->entries + keymap->count; entry++) {
        const int *keys = entry->action->keys;
        assert_contains(help.data, entry->action->help);
        for (const struct keymap_entry *other = keymap->entries; other < entry; other++)
            for (int i = 0; i < 4 && other->only_in == entry->only_in; i++)
                assert_true(!keys[i / 2] || keys[i / 2] != other->action->keys[i % 2]);
    }
    text_free(&help);
}

static void the_least_terminal_shows_every_phase(void **state)
{
    (void)state;
    drive_patient();
    drive_resize(60, 16);
    assert_contains(press("r"), "test >END<  step 27/27\n");
}

static void a_tiny_terminal_says_so(void **state)
{
    (void)state;
    drive_patient();
    drive_resize(40, 10);
    assert_contains(screen(), "too small");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(screens_match_their_dumps),
        cmocka_unit_test(forward_then_back_restores_the_screen),
        cmocka_unit_test(a_change_recomputes_at_once_and_keeps_the_place),
        cmocka_unit_test(every_decision_can_be_undone_and_redone),
        cmocka_unit_test(a_choice_that_the_data_refuse_is_passed_over),
        cmocka_unit_test(the_table_sorts_and_filters),
        cmocka_unit_test(a_long_name_cuts_no_number_short),
        cmocka_unit_test(autoplay_steps_until_the_end),
        cmocka_unit_test(a_prediction_is_judged_with_reasons),
        cmocka_unit_test(genes_are_suggested_assigned_and_saved),
        cmocka_unit_test(an_alias_is_suggested_but_never_used),
        cmocka_unit_test(the_start_screen_opens_examples_and_files),
        cmocka_unit_test(contradicted_signs_are_shown),
        cmocka_unit_test(hostile_names_stay_text_on_screen),
        cmocka_unit_test(every_action_is_in_the_help_and_has_its_key_to_itself),
        cmocka_unit_test(the_least_terminal_shows_every_phase),
        cmocka_unit_test(a_tiny_terminal_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
