/* No command replaces a file that it was given. */
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/memory.h"
#include "export/writers.h"
#include "model/writer.h"
#include "process.h"
#include "session/file.h"

#define SIDE_FILES                                                                                 \
    "--map in/map --genes in/genes --baseline in/baseline --pins in/pins --mutations "             \
    "in/mutations --clinical in/record"

static void write_inputs(void)
{
    shell("rm -rf in; mkdir -p in/samples");
    scratch_file(
        "in/m.bnd",
        "Node TP53 { logic = MYC; rate_up = @logic ? $u : 0; }\nNode MYC { logic = !TP53; }\n");
    scratch_file("in/m.cfg", "$u = 1;\n");
    scratch_file("in/samples/one.tsv", "TP53\t1\nMYC\t9\n");
    scratch_file("in/samples/two.tsv", "TP53\t8\nMYC\t2\n");
    scratch_file("in/map", "MYC\tMYC\n");
    scratch_file("in/genes", "probe\tsymbol\np1\tTP53\n");
    scratch_file("in/baseline", "gene\ta\tb\tc\nTP53\t1\t9\t8\nMYC\t9\t1\t2\n");
    scratch_file("in/pins", "node\tvalue\nMYC\t1\n");
    scratch_file("in/mutations", "Hugo_Symbol\tTumor_Sample_Barcode\tVariant_"
                                 "Classification\nTP53\tone\tNonsense_Mutation\n");
    scratch_file("in/record", "sample\tMYC\none\tpos\ntwo\tneg\n");
}

/* Aims the command at each input, at a symbolic link to it and at a hard one. */
static void expect_refusals(const char *command, const char *inputs)
{
    struct result usual = shell("rm -rf fresh; binstep %s -o fresh", command);
    if (usual.status != 0)
        fail_test(__FILE__, __LINE__, "%s: %s", command, usual.err);
    const char *before = shell("cksum %s", inputs).out;
    struct result result = shell(
        "for f in %s; do rm -f soft hard; ln -s $f soft; ln $f hard; for o in $f soft hard; do "
        "binstep %s -o $o 2>&1 | grep -q 'is one of the inputs\\|not an empty folder' || echo $f "
        "as $o; done; done",
        inputs, command);
    assert_string_equal(result.out, "");
    assert_string_equal(shell("cksum %s", inputs).out, before);
}

static void no_writer_replaces_any_input(void **state)
{
    (void)state;
    write_inputs();
    for (int writer = 0; writer_name(writer); writer++)
        expect_refusals(
            keep(string_format("run in/m.bnd in/samples --sample one --format %s " SIDE_FILES,
                               writer_name(writer))),
            "$(find in -type f)");
    for (int writer = 0; model_writer_name(writer); writer++)
        expect_refusals(
            keep(string_format("convert in/m.bnd --format %s", model_writer_name(writer))),
            "in/m.*");
    static const char *const commands[] = {"trace --sample one",
                                           "values --sample one",
                                           "sensitivity --sample one",
                                           "advise --sample one",
                                           "match",
                                           "audit --outliers",
                                           "compare --reference in/pins"};
    for (int i = 0; i < COUNT_OF(commands); i++)
        expect_refusals(keep(string_format("%s in/m.bnd in/samples", commands[i])),
                        "in/m.* in/samples/*");
}

static void a_command_on_the_model_spares_the_tables_of_its_session(void **state)
{
    (void)state;
    write_inputs();
    scratch_file("in/s.binstep",
                 "binstep-session\t1\nmodel\tm.bnd\nexpression\tsamples\nmap\tmap\nend\n");
    expect_refusals("edges in/s.binstep", "in/s.binstep in/m.* in/map in/samples/*");
    expect_refusals("convert in/s.binstep", "in/s.binstep in/m.* in/map in/samples/*");
}

static void a_session_replaces_a_session_but_no_table(void **state)
{
    (void)state;
    const char *table = scratch_file("kept.tsv", "A 1\n"), *path = scratch_path("own.binstep");
    struct study study = study_from(scratch_file("kept.bnet", "A, B\n"), table, "");
    struct error error;
    assert_false(session_write(&study.session, table, false, &error));
    assert_string_equal(file_contents(table), "A 1\n");
    require_ok(session_write(&study.session, path, false, &error), error);
    assert_true(is_session_file(path));
    require_ok(session_write(&study.session, path, false, &error), error);
    study_free(&study);
}

static void a_result_among_the_samples_does_not_become_one(void **state)
{
    (void)state;
    write_inputs();
    const char *expected = shell("binstep run in/m.bnd in/samples").out;
    for (int i = 0; i < 2; i++)
        assert_contains(
            shell("binstep run in/m.bnd in/samples --sample one -o in/samples/result.tsv").err,
            "is inside in/samples, whose files are read as samples");
    struct result result = shell("binstep run in/m.bnd in/samples");
    assert_string_equal(result.out, expected);
    assert_contains(result.err, "results of binstep");
}

static void a_replaced_file_keeps_its_group(void **state)
{
    (void)state;
    gid_t groups[64] = {0};
    int count = getgroups(COUNT_OF(groups), groups);
    gid_t other = geteuid() == 0 ? getegid() + 1 : groups[MAX(count, 1) - 1];
    const char *path = scratch_file("shared.tsv", "old\n");
    if (other == getegid() || chown(path, (uid_t)-1, other) != 0)
        skip();
    shell("chmod 660 shared.tsv; binstep edges $E/toy.sbml -o shared.tsv");
    struct stat status;
    require(stat(path, &status) == 0);
    assert_contains(file_contents(path), "source");
    assert_int_equal(status.st_gid, other);
    assert_int_equal(status.st_mode & 0777, 0660);
}

static void an_ending_that_misleads_is_remarked_on(void **state)
{
    (void)state;
    assert_contains(shell("binstep run $E/toy.sbml $E/toy.tsv -o p.svg").err,
                    "p.svg is written as TSV, whatever its ending; add --format svg");
    assert_true(starts_with(file_contents(scratch_path("p.svg")), "node\t"));
    assert_lacks(shell("binstep run $E/toy.sbml $E/toy.tsv --outpu p.txt").err, "output");
    assert_true(starts_with(file_contents(scratch_path("p.txt")), "node\t"));
    assert_contains(shell("binstep convert $E/toy.sbml -o m.aeon").err, "--format chooses");
    assert_lacks(shell("binstep convert $E/toy.sbml -o m.xml").err, "--format");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_writer_replaces_any_input),
        cmocka_unit_test(a_command_on_the_model_spares_the_tables_of_its_session),
        cmocka_unit_test(a_session_replaces_a_session_but_no_table),
        cmocka_unit_test(a_result_among_the_samples_does_not_become_one),
        cmocka_unit_test(a_replaced_file_keeps_its_group),
        cmocka_unit_test(an_ending_that_misleads_is_remarked_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
