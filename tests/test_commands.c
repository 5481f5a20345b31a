/* The program as a script sees it. The columns and statuses here are a contract. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "process.h"

#define PATIENT "\"$E/breast-cancer.sbml\" \"$E/patient.tsv\" --epsilon 0.2"
#define TOY "\"$E/toy.sbml\" \"$E/toy.tsv\" --epsilon 0.15"

static void run_writes_results_to_one_stream_and_remarks_to_the_other(void **state)
{
    (void)state;
    struct result result = shell("binstep run " TOY);
    assert_string_equal(result.out, "node\tExp1\tExp2\tExp3\ng1\t0\t0\t0\ng2\t0\t0\t0\ng3\t1\t1\t1"
                                    "\ng4\t0\t0\t0\ng5\t1\t1\t1\n");
    assert_string_equal(result.err, "binstep: 5 of 5 nodes matched\n");
    assert_contains(shell("binstep run " PATIENT).err, "NA since they vary: BRCA1, PARP1, TP53");
    assert_string_equal(shell("cat \"$E/toy.tsv\" | binstep run \"$E/toy.sbml\" - --sample 3 --pin "
                              "G1=1 --pin g5=0 --format csv -o out; cat out")
                            .out,
                        "sample,g1,g2,g3,g4,g5\nExp3,1,1,0,1,0\n");
}

static void the_other_commands_have_their_columns(void **state)
{
    (void)state;
    assert_contains(shell("binstep trace " PATIENT).out,
                    "round\tphase\tnode\tfrom\tto\treason\n0\tinit\tAKT1\tNA\t1\tkappa 0.897 >= 1 "
                    "- epsilon = 0.8\n");
    assert_contains(shell("binstep values " PATIENT).out,
                    "node\trows\tvalue\tscaled\nEGFR\tEGFR\t5.5972\t0.175619");
    assert_contains(shell("binstep values " PATIENT " --guesses").err,
                    "separator: tab (--separator)");
    assert_contains(shell("binstep edges \"$E/toy.sbml\"").out,
                    "source\ttarget\tsign\ng1\tg2\t+\ng2\tg3\t-\n");
    assert_contains(shell("binstep sensitivity " PATIENT).out,
                    "\nepsilon\t0.11\t12\t1\t1\t1\t1\t0\tNA\t");
    scratch_file("reference", "node\tideal\ng1\t0\ng2\t1\ng3\t1\ng4\tNA\ng5\t1\n");
    assert_string_equal(
        shell("binstep compare " TOY " --sample Exp2 --reference reference").out,
        "sample\treference\tdiffering\tnodes\td\tgiven\tright\twrong\tundecided\td_given\n"
        "Exp2\tideal\t2\t5\t0.4000\t4\t3\t1\t0\t0.2500\n");
}

static void bad_usage_is_2_and_bad_input_is_1(void **state)
{
    (void)state;
    const struct {
        const char *arguments;
        int status;
        const char *message;
    } cases[] = {
        {"run", 2, "run takes MODEL EXPRESSION"},
        {"run \"$E/toy.sbml\"", 2, "give the expression table"},
        {"run " TOY " --epsilon 0.5", 2, "--epsilon takes a number from 0 to below 0.5"},
        {"run " TOY " --delta nan", 2, "--delta takes a number"},
        {"run " TOY " --schedule any", 2, "one of gene|phase"},
        {"run " TOY " --pin g1=2", 2, "NODE=0 or NODE=1"},
        {"run " TOY " --colour", 2, "option '--colour'"},
        {"edges \"$E/toy.sbml\" --log", 2, "--log does not apply to edges"},
        {"trase " TOY, 2, "did you mean 'trace'?"},
        {TOY, 2, "use 'binstep run"},
        {"run " TOY " --pin gg1=1", 1, "did you mean g1?"},
        {"run " TOY " --sample 4", 1, "a number from 1 to 3"},
        {"run " TOY " --method mixture --sample 1 --samples-in rows", 1, "0 of 5 nodes matched"},
        {"run " PATIENT " --method mixture", 1, "needs a cohort"},
        {"absent.sbml \"$E/toy.tsv\"", 1, "absent.sbml: cannot read"},
        {"run \"$E/toy.sbml\" empty", 1, "empty: is empty"},
        {"edges cut", 1, "is cut off"},
        {"run \"$E/toy.tsv\" \"$E/toy.sbml\"", 1, "the model comes before"},
        {"run \"$E/toy.sbml\" table -o ./table", 1, "is one of the inputs"},
        {"run " TOY " -o absent/out", 1, "absent/out: cannot write"},
        {"run " TOY " > /dev/full", 1, "No space left"},
        {"--help > /dev/full", 1, "No space left"},
    };
    shell(": > empty; head -c 2000 \"$E/toy.sbml\" > cut; cp \"$E/toy.tsv\" table");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        if (strstr(cases[i].arguments, "/dev/full") && !path_exists("/dev/full"))
            continue;
        struct result result = shell("binstep %s", cases[i].arguments);
        assert_contains(result.err, cases[i].message);
        assert_int_equal(result.status, cases[i].status);
        assert_string_equal(result.out, "");
    }
}

static void a_closed_pipe_ends_quietly(void **state)
{
    (void)state;
    struct result result = shell("awk 'BEGIN { for (i = 0; i < 30000; i++) print \"n\" i \", m\" i "
                                 "}' > big; binstep edges big | head -n 1");
    assert_string_equal(result.out, "source\ttarget\tsign\n");
    assert_string_equal(result.err, "");
}

static void an_optional_feature_works_or_names_its_library(void **state)
{
    (void)state;
    const char *cases[][3] = {
        {"binstep steady \"$E/toy.sbml\"", "g5\t1\n", "needs GLPK"},
        {"binstep run " TOY " --method fit", "g3\t1\t1\t1\n", "needs GLPK"},
        {"binstep simulate \"$E/toy.sbml\"", "node\tsample1\t", "needs GSL"},
        {"binstep validate \"$E/breast-cancer.sbml\"", "state2\t3\t25\t0\t13\t0\n", "needs G"},
        {"gzip < \"$E/toy.sbml\" | binstep edges -", "g1\tg2\t+\n", "needs libarchive"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        struct result result = shell("%s", cases[i][0]);
        assert_contains(result.status ? result.err : result.out, cases[i][result.status ? 2 : 1]);
    }
}

static void sbml_export_sets_levels_and_keeps_the_rest(void **state)
{
    (void)state;
    scratch_file("values", "p53 1\n");
    const char *model = keep(path_absolute(fixture_path("models/quirks.sbml")));
    const char *out = shell("binstep run '%s' values --format sbml | tee out", model).out;
    assert_contains(out, "q:name=\" p53 \" q:constant=\"true\" q:initialLevel=\"1\">");
    assert_contains(out, "q:name=\"Protéine, active\" q:constant=\"true\">");
    assert_contains(out, "Kept on export.");
    assert_contains(out, "<!-- One small model");
    assert_string_equal(shell("binstep edges out").out, shell("binstep edges '%s'", model).out);
}

static void a_converted_model_keeps_its_meaning(void **state)
{
    (void)state;
    scratch_file("values", "n0 1\n");
    for (uint64_t trial = 0, seed = 8; trial < 10; trial++) {
        scratch_file("model", random_bnet(&seed, 20));
        assert_string_equal(shell("binstep run model values --format sbml | binstep edges -").out,
                            shell("binstep edges model").out);
    }
}

static void the_report_and_maboss_say_what_is_known(void **state)
{
    (void)state;
    scratch_file("pins", "BAX\t0\tby staining\n");
    const char *report = shell("binstep run " PATIENT " --pins pins --format report").out;
    assert_contains(report, "pin BAX to 0 in all samples: by staining");
    assert_contains(report, "node EGFR = 0\n    measured  5.5972 in EGFR, kappa 0.176\n"
                            "    cause     kappa 0.176 <= epsilon 0.2\n    stable    for epsilon "
                            "0.18 to 0.49, any delta\n");
    assert_contains(shell("binstep run " PATIENT " --format maboss").out,
                    "[GSK3B].istate = 0 [0], 1 [1];\n[MDM2].istate = 0.5 [0], 0.5 [1];\n");
}

static void hostile_names_stay_text_in_every_export(void **state)
{
    (void)state;
    scratch_file("model", "=cmd|x\tup\ta\"b\\<&>\n漢\033[2J\tdown\t=cmd|x\n");
    scratch_file("values", "gene\t@sum\033]0;x\n=cmd|x\t1\n");
    const char *cases[][2] = {
        {"run --format tsv", "node\t'@sum?]0;x\n'=cmd|x\t1\n\"a\"\"b\\<&>\"\t1\n漢?[2J\t0\n"},
        {"run --format csv", "sample,'=cmd|x,\"a\"\"b\\<&>\",漢?[2J\n'@sum?]0;x,1,1,0\n"},
        {"run --format dot", "label=\"a\\\"b\\\\<&amp;>\\n1\""},
        {"run --format sbml", "qual:id=\"a_b____\" qual:name=\"a&quot;b\\&lt;&amp;&gt;\""},
        {"run --format maboss", "[_cmd_x].istate"},
        {"run --format report", "  node =cmd|x = 1"},
        {"trace", "\t'=cmd|x is 1 and needs"},
        {"values", "'=cmd|x\t'=cmd|x\t1\t1\n"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        struct result result = shell("binstep %s model values", cases[i][0]);
        assert_contains(result.out, cases[i][1]);
        assert_lacks(result.out, "\033");
    }
    assert_lacks(shell("binstep run model \"$(printf 'a\\033b')\"").err, "\033");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(run_writes_results_to_one_stream_and_remarks_to_the_other),
        cmocka_unit_test(the_other_commands_have_their_columns),
        cmocka_unit_test(bad_usage_is_2_and_bad_input_is_1),
        cmocka_unit_test(a_closed_pipe_ends_quietly),
        cmocka_unit_test(an_optional_feature_works_or_names_its_library),
        cmocka_unit_test(sbml_export_sets_levels_and_keeps_the_rest),
        cmocka_unit_test(a_converted_model_keeps_its_meaning),
        cmocka_unit_test(the_report_and_maboss_say_what_is_known),
        cmocka_unit_test(hostile_names_stay_text_in_every_export),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
