/* One real patient: forces, a baseline, --auto, and belief on the screen. */
#include "base/memory.h"
#include "driver.h"
#include "process.h"

#define RULES                                                                                      \
    "ER, ER\nHER2, HER2\nAlpelisib, Alpelisib\nPTEN, p53\nPI3K, HER2 & !Alpelisib\nAKT, PI3K & "   \
    "!PTEN\nGrowth, AKT | ER\n"

/* Every other tumour has ESR1 and TP53 high, and every third ERBB2. */
static void write_cohort(void)
{
    static const char *const genes[] = {"ESR1", "ERBB2", "TP53", "PTEN", "AKT1", "PIK3CA"};
    uint64_t seed = 9;
    struct text table = {0};
    text_add(&table, "gene");
    for (int sample = 0; sample < 40; sample++)
        text_addf(&table, "\tT%d", sample);
    for (int gene = 0; gene < COUNT_OF(genes); gene++) {
        text_addf(&table, "\n%s", genes[gene]);
        for (int sample = 0; sample < 40; sample++) {
            bool is_high = sample % (gene == 1 ? 3 : 2) == 0 && gene < 4;
            text_addf(&table, "\t%.1f", (is_high ? 900 : 20) * (0.6 + random_unit(&seed)));
        }
    }
    text_add(&table, "\n");
    scratch_file("cohort.tsv", table.data);
    text_free(&table);
    scratch_file("model.bnet", RULES);
    scratch_file("tumour.tsv",
                 "gene\tTCGA-AB-0001-"
                 "01A\nESR1\t1000\nERBB2\t22\nTP53\t800\nPTEN\t950\nAKT1\t21\nPIK3CA\t19\n");
    scratch_file("calls.maf", "Hugo_Symbol\tVariant_Classification\tTumor_Sample_Barcode\n"
                              "PTEN\tNonsense_Mutation\tTCGA-AB-0001-01A-11D\nTP53\tMissense_"
                              "Mutation\tTCGA-AB-0001-01A-11D\n");
}

static void a_force_says_nothing_of_regulators_but_a_pin_does(void **state)
{
    (void)state;
    scratch_file("chain", "B, A\nC, B\nD, D\n");
    scratch_file("values", "D 1\n");
    const char *tried[] = {"propagate", "belief", "fit"};
    for (int i = 0; i < COUNT_OF(tried); i++) {
        struct result pinned = shell("binstep run chain values --method %s --pin B=0", tried[i]);
        if (find_folded(pinned.err, "needs GLPK"))
            continue;
        assert_contains(pinned.out, "B\t0\nC\t0\n");
        assert_contains(pinned.out, "A\t0\n");
        const char *forced =
            shell("binstep run chain values --method %s --force B=0", tried[i]).out;
        assert_contains(forced, "B\t0\nC\t0\n");
        assert_contains(forced, "A\tNA\n");
    }
    assert_contains(shell("binstep trace chain values --force B=0").out, "forced to 0");
    assert_lacks(shell("binstep run chain values --force B=0 --format sbml | binstep edges -").out,
                 "A\tB");
    assert_lacks(shell("binstep run chain values --force B=0 --format bnd | binstep edges -").out,
                 "A\tB");
    assert_lacks(shell("binstep run chain values --force B=0 --format dot").out, "n3 -> n0");
}

static void auto_prints_the_options_that_repeat_it_and_yields_to_the_user(void **state)
{
    (void)state;
    write_cohort();
    const char *run = "binstep run model.bnet cohort.tsv --format probabilities";
    struct result chosen = shell("%s --auto", run);
    assert_contains(chosen.err, "auto: --log (");
    assert_contains(chosen.err, "auto: --force Alpelisib=0 (");
    assert_string_equal(
        shell("%s $(%s --auto 2>&1 >/dev/null | sed -n 's/^binstep: auto: \\([^(]*\\).*/\\1/p')",
              run, run)
            .out,
        chosen.out);

    struct result told =
        shell("%s --auto --no-log --method kmeans --pin Alpelisib=1 --sample 1", run);
    assert_lacks(told.err, "auto: --log");
    assert_lacks(told.err, "auto: --method");
    assert_contains(told.out, "Alpelisib\t1.0000\n");
}

static void a_drafted_map_gives_the_same_values(void **state)
{
    (void)state;
    write_cohort();
    assert_contains(shell("binstep match model.bnet cohort.tsv | tee draft").out,
                    "\nHER2\tERBB2\t");
    assert_string_equal(shell("binstep values model.bnet cohort.tsv --map draft").out,
                        shell("binstep values model.bnet cohort.tsv --lexicon").out);
}

static void belief_is_stepped_sweep_by_sweep_and_follows_a_pin(void **state)
{
    (void)state;
    write_cohort();
    struct app *app = drive_files(scratch_path("model.bnet"), scratch_path("cohort.tsv"), 0.05);
    assert_contains(screen(), "Press I first");
    assert_contains(press("IA<Esc>n"), "measurements and pins alone");
    int growth = node_named(app->bench.study.model, "Growth");
    assert_true(workbench_looks(&app->bench)[growth].value == NA);
    assert_contains(press("n"), ">SWEEP<");
    press("r/Growth<Enter>");
    struct look before = workbench_looks(&app->bench)[growth];
    assert_true(before.provenance == FROM_NETWORK && before.chance > 0.7);
    press("/ER<Enter>pp/AKT<Enter>pp");
    assert_true(workbench_looks(&app->bench)[growth].chance < 0.3);
    press("uuuuu");
    assert_int_equal(app->bench.study.session.decision_count, 0);
    assert_true(app->bench.study.session.settings.method == METHOD_PROPAGATE &&
                !app->bench.study.session.settings.lexicon);
}

static void one_tumour_becomes_a_maboss_pair_without_leaving_the_interface(void **state)
{
    (void)state;
    write_cohort();
    drive_files(scratch_path("model.bnet"), scratch_path("tumour.tsv"), 0.05);
    press(keep(string_format("Ijjjjjj<Enter>/%s<Enter><Home>", scratch_path("cohort.tsv"))));
    assert_contains(screen(), "The method is belief");
    press(keep(string_format("Ajjjjj<Enter>/%s<Enter>", scratch_path("calls.maf"))));
    assert_contains(screen(), "p53: TP53 Missense_Mutation");
    press(keep(string_format("<Esc>wm%s<Enter>", scratch_path("patient.cfg"))));
    assert_contains(press("<Enter>"), "wrote");

    const char *states = file_contents(scratch_path("patient.cfg"));
    assert_contains(states, "[PTEN].istate = 1 [0], 0 [1];");
    assert_contains(states, "[Alpelisib].istate = 1 [0], 0 [1];");
    assert_contains(states, "[ER].istate = 0 [0], 1 [1];");
    assert_contains(states, "[Growth].istate = 0.0");
    const char *edges = shell("binstep edges patient.bnd").out;
    assert_contains(edges, "PTEN\tAKT\t-");
    assert_lacks(edges, "p53\tPTEN");

    press(keep(string_format("W%s<Enter>", scratch_path("patient.binstep"))));
    assert_string_equal(shell("binstep run patient.binstep --format maboss").out, states);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_force_says_nothing_of_regulators_but_a_pin_does),
        cmocka_unit_test(auto_prints_the_options_that_repeat_it_and_yields_to_the_user),
        cmocka_unit_test(a_drafted_map_gives_the_same_values),
        cmocka_unit_test(belief_is_stepped_sweep_by_sweep_and_follows_a_pin),
        cmocka_unit_test(one_tumour_becomes_a_maboss_pair_without_leaving_the_interface),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
