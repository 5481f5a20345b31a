/* Mending a model in the interface: the audit, typed edits, their previews, and repairs. */
#include "base/memory.h"
#include "driver.h"
#include "process.h"

#define INPUTS "targets, factors\nAlpha, Alpha\nBeta, Beta\nGamma, Gamma\n"
#define RIGHT INPUTS "T, Alpha & !Beta\nU, T | Gamma\n"
#define FLIPPED INPUTS "T, Alpha & Beta\nU, T | Gamma\n"
#define MUTANT 8 /* a sample in which T is on without cause */

/* Every combination of the inputs, eight times over, under the RIGHT rules. */
static struct app *open_on_cohort(const char *name, const char *rules)
{
    static const char *const nodes[] = {"Alpha", "Beta", "Gamma", "T", "U"};
    struct text table = {0};
    uint64_t seed = 3;
    text_add(&table, "node");
    for (int sample = 0; sample < 64; sample++)
        text_addf(&table, "\ts%d", sample);
    for (int row = 0; row < COUNT_OF(nodes); row++) {
        text_addf(&table, "\n%s", nodes[row]);
        for (int sample = 0; sample < 64; sample++) {
            bool alpha = sample & 1, beta = sample & 2, gamma = sample & 4;
            bool t = (alpha && !beta) || sample == MUTANT;
            bool values[] = {alpha, beta, gamma, t, t || gamma};
            text_addf(&table, "\t%.3f", 0.8 * values[row] + 0.2 * random_unit(&seed));
        }
    }
    text_add(&table, "\n");
    const char *cohort = scratch_file("cohort.tsv", keep(text_take(&table)));
    return drive_files(scratch_file(name, rules), cohort, 0.3);
}

static const char *edges(const struct app *app)
{
    return edge_list(app->bench.study.model);
}

static void a_planted_fault_is_found_mended_and_gone_from_the_written_model(void **state)
{
    (void)state;
    open_on_cohort("planted.bnet", FLIPPED);
    assert_contains(press("Z"), "0  make Beta inhibit T");
    assert_contains(screen(), "↑ T");
    assert_contains(screen(), "→ Beta");
    assert_contains(screen(), "│  Alpha & Beta");
    assert_contains(press("<Enter>"), "[focus]");
    assert_contains(said(), "the audit finds Beta");

    assert_contains(press("ZA"), "will be  Alpha & !Beta");
    assert_contains(screen(), "16         1  samples at odds with this rule");
    assert_contains(press("y"), "nothing to mend");
    press("<Esc>");
    const char *mended = scratch_path("mended.sbml");
    assert_contains(press("w"), "The model with 1 edit: make Beta inhibit T");
    press(keep(string_format("<Enter>%s<Enter>", scratch_path("planted.bnet"))));
    assert_lacks(said(), "wrote");
    press(keep(string_format("<Enter>%s<Enter>", mended)));
    assert_contains(said(), "with 1 edit");
    assert_string_equal(file_contents(scratch_path("planted.bnet")), FLIPPED);

    struct app *app = drive_files(mended, scratch_path("cohort.tsv"), 0.3);
    assert_contains(edges(app), "Beta-T");
    assert_contains(press("Z"), "nothing to mend");
}

static void a_rule_broken_in_one_sample_is_offered_a_force(void **state)
{
    (void)state;
    struct app *app = open_on_cohort("right.bnet", RIGHT);
    assert_contains(press("Z<Tab>"), "1     T       s8");
    press("A");
    assert_contains(said(), "force T to 1 in s8");
    assert_contains(screen(), "#  T");
    press("<Enter>");
    assert_string_equal(open_sample_name(&app->bench), "s8");
    assert_contains(press("Z"), "[outliers]");
    assert_contains(press("<Tab>"), "network  guessing");
    assert_contains(screen(), "input  Alpha");
}

static void a_typed_rule_is_completed_checked_previewed_and_undone(void **state)
{
    (void)state;
    struct app *app = open_on_cohort("right.bnet", RIGHT);
    const char *before = edges(app);
    assert_contains(press("/U<Enter>L"), "U = T | Gamma");
    assert_contains(press("<Ctrl-U>al"), "Tab completes: Alpha");
    assert_contains(press("<Tab> & Bta<Enter>"), "did you mean Beta?");
    assert_int_equal(app->ui.prompt.fault, 9);
    assert_contains(press("<Right>e<Enter>"), "will be  Alpha & Beta");
    assert_string_equal(edges(app), before);
    press("n");
    assert_int_equal(app->bench.study.session.decision_count, 0);

    press("L<Ctrl-U>!Alpha<Enter>mas in the review<Enter>");
    assert_contains(edges(app), "Alpha-U");
    assert_lacks(edges(app), "T+U");
    assert_contains(press("D"), "as in the review");
    press("<Esc>L<Ctrl-U>T | Gamma<Enter>y");
    assert_int_equal(app->bench.study.session.decision_count, 0);
    press("uu");
    assert_string_equal(edges(app), before);
}

static void the_rule_pane_and_steady_states_follow_edited_edges(void **state)
{
    (void)state;
    struct app *app = open_on_cohort("right.bnet", RIGHT);
    assert_contains(press("/T<Enter>ET"), "Edited rule: !Alpha & !Beta");
    assert_contains(press("YGam<Tab><Enter>"), "(!Alpha & !Beta) | Gamma");
    assert_contains(press("oy"), "Edited rule: !Alpha & !Beta & Gamma");
    press(keep(string_format("W%s<Enter>", scratch_path("edited"))));
    assert_string_equal(shell("binstep steady edited | sort").out,
                        shell("printf '%s' | binstep steady - | sort",
                              INPUTS "T, !Alpha & !Beta & Gamma\nU, T | Gamma\n")
                            .out);
    press("uu/U<Enter>Y!Beta<Enter>y");
    assert_contains(edges(app), "Beta-U");
    press("<Home>X");
    assert_int_equal(app->bench.study.session.decision_count, 0);
}

static void a_model_of_signs_takes_new_edges(void **state)
{
    (void)state;
    struct app *app = open_on_cohort("signs.sif", "Alpha\tactivates\tT\nBeta\tactivates\tU\n");
    press("/T<Enter>EY!Beta<Enter>yYU<Enter>y");
    assert_string_equal(edges(app), "Alpha+T Beta-T Beta+U U+T");
    press("YAlpha<Enter>");
    assert_contains(said(), "Alpha already regulates T");
}

static void a_broken_rule_has_repairs(void **state)
{
    (void)state;
    struct app *app = drive_files(scratch_file("and.bnet", "A, A\nB, B\nT, A & B\n"),
                                  scratch_file("values", "A 1\nB 0\nT 1\n"), 0.05);
    assert_contains(press("r!"), "rule broken");
    assert_contains(press("R"), "> mended       0         0       0  force T to 1");
    assert_contains(screen(), "switch off B");
    press("<Enter>y");
    assert_int_equal(app->bench.solution.forced[node_named(app->bench.study.model, "T")], ON);
    assert_lacks(press("!"), "rule broken ");
}

static void an_edit_that_no_longer_applies_is_kept_and_reported(void **state)
{
    (void)state;
    open_on_cohort("right.bnet", RIGHT);
    scratch_file("old", "binstep-session\t2\nmodel\tright.bnet\nexpression\tcohort.tsv\n"
                        "rule\tT\tAlpha & Gone\nnew-edge\tT\tU\tor\nedge\tBeta\tT\t+\nend\n");
    assert_contains(shell("binstep run old").err, "2 decisions are kept but not applied");
    assert_contains(edges(drive_session(scratch_path("old"))), "Beta+T");
    assert_contains(press("D"), "give T the rule Alpha & Gone");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_planted_fault_is_found_mended_and_gone_from_the_written_model),
        cmocka_unit_test(a_rule_broken_in_one_sample_is_offered_a_force),
        cmocka_unit_test(a_typed_rule_is_completed_checked_previewed_and_undone),
        cmocka_unit_test(the_rule_pane_and_steady_states_follow_edited_edges),
        cmocka_unit_test(a_model_of_signs_takes_new_edges),
        cmocka_unit_test(a_broken_rule_has_repairs),
        cmocka_unit_test(an_edit_that_no_longer_applies_is_kept_and_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
