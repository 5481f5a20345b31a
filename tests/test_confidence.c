/* What belief may claim: switched proteins, calibration, and unsure calls. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "driver.h"
#include "process.h"

#define SAMPLES 24
#define BELIEF "--method belief --scale split --lexicon"
#define CASCADE "EGF, EGF\nERK, EGF\nERK_rna, EGF\nFOS, ERK\nEGR1, ERK\n"

/* Rows as "GENE+" for one that is high in even samples, "GENE-" in odd ones, "GENE0" for one that
 * is absent, and "GENE?" for noise. The last sample, "empty", has no values. */
static void write_table(const char *rows)
{
    struct text text = {0};
    uint64_t seed = 5;
    text_add(&text, "gene");
    for (int sample = 0; sample < SAMPLES; sample++)
        text_addf(&text, "\ts%d", sample);
    text_add(&text, "\tempty\n");
    for (char *rest = (char *)keep(xstrdup(rows)); rest;) {
        const char *row = strsep(&rest, " ");
        char kind = row[strlen(row) - 1];
        text_add_bytes(&text, row, strlen(row) - 1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            int is_high = kind == '?' ? random_below(&seed, 2) : (kind == '+') == (sample % 2 == 0);
            text_addf(&text, "\t%.2f", kind == '0' ? 0 : 4 + 3 * is_high + random_unit(&seed));
        }
        text_add(&text, "\tNA\n");
    }
    scratch_file("t.tsv", keep(text_take(&text)));
}

static struct result run(const char *model, const char *options)
{
    scratch_file("m.bnet", model);
    struct result result = shell("binstep run m.bnet t.tsv --format probabilities %s", options);
    assert_int_equal(result.status, 0);
    return result;
}

static double chance(const char *model, const char *options, const char *node)
{
    return number_in(run(model, options).out, node, "s0");
}

static void a_kinase_follows_its_targets_and_not_its_mrna(void **state)
{
    (void)state;
    write_table("MAPK1- MAPK3- FOS+ EGR1+ ACTB? GAPDH?");
    assert_true(chance(CASCADE, BELIEF, "ERK") < 0.5);
    assert_true(chance(CASCADE, BELIEF " --switched", "ERK") > 0.5);
    assert_true(chance(CASCADE, BELIEF " --switched", "ERK_rna") < 0.5);
    assert_true(chance(CASCADE, BELIEF " --switched --mrna ERK=1", "ERK") < 0.5);
    assert_true(chance(CASCADE, BELIEF " --mrna ERK=0", "ERK") > 0.5);
    assert_contains(run(CASCADE, "--auto").err, "auto: --switched (");
    double calibrated = chance(CASCADE, "--auto", "ERK");
    assert_true(calibrated > 0.5 && calibrated < 0.9);
}

static void an_absent_kinase_is_off(void **state)
{
    (void)state;
    write_table("MAPK10 MAPK30 FOS? EGR1? ACTB? GAPDH?");
    assert_contains(shell("binstep values %s t.tsv --auto", scratch_file("m.bnet", CASCADE)).out,
                    "\t0\t0.15");
}

static void a_table_of_proteins_is_exempt(void **state)
{
    (void)state;
    write_table("MAPK1- MAPK3- FOS+ EGR1+ ACTB? GAPDH?");
    shell("awk '{ print $1 \"\\t\" (NR == 1 ? \"Peptides\" : 3) substr($0, length($1) + 1) }' "
          "t.tsv >u.tsv && mv u.tsv t.tsv");
    assert_contains(run(CASCADE, "--auto").err, "--no-switched (the table seems to measure prot");
}

static void the_why_pane_says_so_and_a_key_overrules_it(void **state)
{
    (void)state;
    write_table("MAPK1- MAPK3- FOS+ EGR1+ ACTB? GAPDH?");
    drive_files(scratch_file("m.bnet", CASCADE), scratch_path("t.tsv"), 0.05);
    drive_resize(140, 45);
    assert_contains(press("IA|"), "Kinases and other switches are inferred from their neighbours");
    assert_contains(press("<Esc><Esc>r/ERK<Enter>"), "It is switched after");
    assert_contains(press("M/ERK<Enter>"), "(mRNA left out)");
    assert_lacks(press("i"), "(mRNA left out)");
    assert_contains(said(), "trust the mRNA of ERK");
}

static void a_gene_that_feeds_several_nodes_counts_once(void **state)
{
    (void)state;
    write_table("X+ P? Q? R?");
    const char *one = "A, A\nT, A\n", *four = "A, A\nB, A\nC, A\nD, A\nT, A\n";
    scratch_file("map.tsv", "A\tX\nB\tX\nC\tX\nD\tX\n");
    const char *options = BELIEF " --map map.tsv --calibrate";
    assert_true(chance(four, BELIEF " --map map.tsv", "A") >
                chance(one, BELIEF " --map map.tsv", "A"));
    assert_true(chance(four, options, "A") > 0.8);
    assert_true(chance(four, options, "A") <= chance(one, options, "A"));
}

static void rules_count_less_where_they_do_not_predict(void **state)
{
    (void)state;
    const char *chain = "A, A\nB, A\nC, B\nD, C\nE, D\nT, E\n";
    write_table("A+ B+ C+ D+ E+");
    struct result fitting = run(chain, BELIEF " --calibrate");
    assert_lacks(fitting.err, "poorly");
    assert_true(number_in(fitting.out, "T", "s0") > 0.9);
    write_table("A+ B- C+ D- E+");
    struct result misfit = run(chain, BELIEF " --calibrate");
    assert_contains(misfit.err, "predicts this cohort's measurements poorly");
    assert_true(number_in(misfit.out, "T", "s0") < 0.8);
    drive_files(scratch_path("m.bnet"), scratch_path("t.tsv"), 0.05);
    assert_contains(press("IA|"), "predicts this cohort's measurements poorly");
}

static void a_node_without_evidence_is_na(void **state)
{
    (void)state;
    const char *model = "A, A\nB, B\nDrug, Drug\nT, A & B & !Drug\nL, L | T\nU, Drug\nV, U | B\n";
    write_table("A+ B+");
    assert_true(number_in(run(model, BELIEF).out, "T", "empty") < 0.3);
    struct result result = run(model, BELIEF " --calibrate --force Drug=0");
    assert_contains(result.err, "empty has no value for any node");
    for (const char *node = "ABTL"; *node; node++)
        assert_string_equal(cell_in(result.out, keep(xstrndup(node, 1)), "empty"), "NA");
    assert_true(number_in(result.out, "U", "empty") < 0.3);
    assert_true(number_in(run(model, BELIEF " --calibrate --pin A=0").out, "T", "empty") < 0.3);
}

static void unsure_calls_are_counted_and_can_be_withheld(void **state)
{
    (void)state;
    write_table("MAPK1- MAPK3- FOS+ EGR1+ ACTB? GAPDH?");
    assert_contains(run(CASCADE, "--auto").err, "are unsure; --sure 0.9 writes NA for those");
    const char *command = "binstep run m.bnet t.tsv --auto --sure 0.9 --sample s0 --format %s";
    struct result table = shell(command, "tsv");
    assert_string_equal(cell_in(table.out, "ERK", "s0"), "NA");
    assert_string_equal(cell_in(table.out, "FOS", "s0"), "1");
    assert_contains(table.err, "less likely than 0.9, and so are NA");
    assert_string_equal(cell_in(shell(command, "probabilities").out, "ERK", "s0"), "NA");
    assert_contains(shell(command, "maboss").out, "[ERK].istate = 0.5 [0], 0.5 [1]");
    assert_contains(shell(command, "report").out, "node ERK = NA");
    assert_contains(shell("binstep run m.bnet t.tsv --sure 0.9").err, "--sure does nothing");

    struct app *app = drive_files(scratch_path("m.bnet"), scratch_path("t.tsv"), 0.05);
    assert_contains(press("IA<Esc>wj"), "% writes NA");
    press("%");
    assert_int_equal(app->bench.solution.answer.profile[node_named(app->bench.study.model, "ERK")],
                     NA);
}

static void an_overruled_measurement_is_drawn_as_inferred(void **state)
{
    (void)state;
    scratch_file("m.bnet", "A, A\nB, A\nC, B\n");
    scratch_file("one.tsv", "gene\ts\nA\t0.99\nB\t0.4\nC\t0.99\n");
    const char *figure =
        shell("binstep run m.bnet one.tsv --method belief --scale none --format svg").out;
    const char *value = strstr(strstr(figure, ">B<"), "class=\"value\"");
    assert_true(starts_with(strchr(value, '>'), ">(1)"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_kinase_follows_its_targets_and_not_its_mrna),
        cmocka_unit_test(an_absent_kinase_is_off),
        cmocka_unit_test(a_table_of_proteins_is_exempt),
        cmocka_unit_test(the_why_pane_says_so_and_a_key_overrules_it),
        cmocka_unit_test(a_gene_that_feeds_several_nodes_counts_once),
        cmocka_unit_test(rules_count_less_where_they_do_not_predict),
        cmocka_unit_test(a_node_without_evidence_is_na),
        cmocka_unit_test(unsure_calls_are_counted_and_can_be_withheld),
        cmocka_unit_test(an_overruled_measurement_is_drawn_as_inferred),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
