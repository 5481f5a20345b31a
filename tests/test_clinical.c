#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "process.h"

static const char *record(const char *name)
{
    return keep(path_absolute(fixture_path(keep(string_format("clinical/%s", name)))));
}

/* ESR1 is on in the first sample alone, and HER2 in the others. */
static struct result run(const char *option, const char *path, const char *more)
{
    scratch_file("m.bnet", "ESR1, ESR1\nHER2, HER2\np53, p53\n");
    scratch_file("t.tsv",
                 "gene\tfirst\tsecond\tthird\nESR1\t1\t0\t0\nHER2\t0\t1\t1\np53\t0\t0\t0\n");
    return shell("binstep run m.bnet t.tsv --%s '%s' %s", option, path, more);
}

static void a_status_stands_beside_the_call_and_changes_nothing(void **state)
{
    (void)state;
    static const char *const files[] = {"portal.txt", "signs.csv"};
    for (int i = 0; i < COUNT_OF(files); i++) {
        struct result result = run("clinical", record(files[i]), "");
        assert_string_equal(result.out, shell("binstep run m.bnet t.tsv").out);
        assert_contains(result.err, "passed over 1 row of other patients, such as other");
        assert_contains(result.err, "2 of 3 samples conflict with the clinical record");
    }
    struct result report = run("clinical", record("portal.txt"), "--format report");
    assert_contains(report.err, "read ER_IHC as ESR1, HER2.Final.Status as HER2\n");
    assert_contains(report.err, "no node is paired with TP53_MUTATED;");
    assert_true(ends_with(report.out,
                          "Conflicts with the clinical record\n"
                          "  first: ESR1 is called 1, but ER_IHC is neg\n"
                          "  third: HER2 is called 1, but HER2.Final.Status is Negative\n"));
}

static void the_user_corrects_a_pair(void **state)
{
    (void)state;
    const char *path = record("portal.txt");
    const char *report =
        run("clinical", path, "--pair p53=ER_IHC --pair HER2=none --format report").out;
    assert_contains(report, "compare p53 with the record's ER_IHC");
    assert_true(ends_with(report, "clinical record\n  none\n"));
    assert_contains(
        run("clinical", path, "--pair HER2=HER2_SCORE").err,
        "has no column 'HER2_SCORE' of 0 and 1, or positive and negative; give ER_IHC,");
}

static void as_pins_it_gives_each_sample_its_own_values(void **state)
{
    (void)state;
    static const char *const files[] = {"portal.txt", "signs.csv"};
    for (int i = 0; i < COUNT_OF(files); i++)
        assert_string_equal(
            run("pins", record(files[i]), "").out,
            "node\tfirst\tsecond\tthird\nESR1\t0\t0\t0\nHER2\t0\t1\t0\np53\t0\t0\t0\n");
    assert_contains(run("pins", scratch_file("c.tsv", "id\tsmoker\nfirst\tyes\n"), "").err,
                    "no column of 0 and 1 that is named after a node");
}

static void doubtful_rows_are_told(void **state)
{
    (void)state;
    const char *path = scratch_file("c.tsv", "id\tER\rfirst\tpos\rfirst\tneg\rsecond\tpos\r");
    assert_contains(run("clinical", path, "").err,
                    "rows disagree on ER for 1 sample, so there it is NA");
    assert_contains(run("clinical", scratch_file("c.tsv", "sample\tER\nP1\tpos\n"), "").err,
                    "c.tsv: has no row for any sample: it names 'P1', and the table first");
    assert_contains(
        run("clinical", scratch_file("c.tsv", "sample,note,ER\nfirst,a, b,pos\nsecond,,neg\n"), "")
            .err,
        "c.tsv:2: has 4 cells under 3 headings");
    assert_contains(
        run("clinical", scratch_file("c.tsv", "sample,age,ER\nfirst,3,pos\nsecond,4"), "").err,
        "c.tsv:3: has only 2 cells");
    struct text wide = {0};
    for (int i = 0; i <= 2000; i++)
        text_add(&wide, "sample\t");
    assert_contains(run("clinical", scratch_file("c.tsv", keep(text_take(&wide))), "").err,
                    "past the limit of 2000 columns");
}

static void real_records_are_paired_unaided(void **state)
{
    (void)state;
    struct result result =
        shell("cd '%s' && binstep run model.sbml expression.tsv --map map.tsv --auto "
              "--clinical clinical.txt --format report | sed -n '/^Conflicts/,$p'",
              corpus_path("real-more/metabric-zanudo"));
    assert_contains(result.err, "read ER_IHC as ESR1");
    assert_contains(result.out, ", but ER_IHC is neg\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_status_stands_beside_the_call_and_changes_nothing),
        cmocka_unit_test(the_user_corrects_a_pair),
        cmocka_unit_test(as_pins_it_gives_each_sample_its_own_values),
        cmocka_unit_test(doubtful_rows_are_told),
        cmocka_unit_test(real_records_are_paired_unaided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
