/* --activities. */
#include <math.h>

#include "base/memory.h"
#include "base/path.h"
#include "process.h"

static struct result with_scores(const char *command, const char *scores, const char *options)
{
    scratch_file("m.bnet", "p53, p53\np53_rna, p53_rna\nHIF1, HIF1\nHypoxia, Hypoxia\nMYC, MYC\n");
    scratch_file("t.tsv", "gene\tfirst\tsecond\tthird\tfourth\nTP53\t2\t9\t2.2\t9.1\n"
                          "HIF1A\t2\t9\t2.1\t9\nMYC\t5\t6\t7\t8\n");
    return shell("binstep %s m.bnet t.tsv --auto --activities '%s' %s", command, scores, options);
}

static const char *scores_of(const char *name)
{
    return keep(path_absolute(fixture_path(keep(string_format("scores/%s", name)))));
}

static const char *refusal(const char *text)
{
    struct result result = with_scores("run", scratch_file("a.tsv", text), "");
    assert_int_equal(result.status, 1);
    return result.err;
}

static void every_layout_gives_the_effector_its_score(void **state)
{
    (void)state;
    static const char *const files[] = {"decoupler.tsv", "progeny.csv", "factors.tsv"};
    for (int i = 0; i < COUNT_OF(files); i++) {
        const char *chances = with_scores("run", scores_of(files[i]), "--format probabilities").out;
        assert_true(number_in(chances, "p53", "first") > 0.8);
        assert_true(number_in(chances, "p53", "second") < 0.2);
        assert_true(number_in(chances, "p53_rna", "first") < 0.5);
        assert_true(isnan(number_in(chances, "Hypoxia", "first")));
        /* Its two groups are tidy, but they lie no further apart than noise. */
        assert_true(fabs(number_in(chances, "HIF1", "first") - 0.5) < 0.1);
    }
    assert_contains(with_scores("run", scores_of(files[0]), "").err, "statistics, ulm is read");
}

static void scaled_scores_are_never_sure(void **state)
{
    (void)state;
    const char *path =
        scratch_file("a.tsv", "\tp53\nfirst\t1.5\nsecond\t-.5\nthird\t-.5\nfourth\t-.51\n");
    struct result result = with_scores("run", path, "--format probabilities");
    assert_contains(result.err, "none counts as sure");
    double chance = number_in(result.out, "p53", "first");
    assert_true(chance > 0.6 && chance < 0.9);
}

static void a_map_corrects_the_pairing(void **state)
{
    (void)state;
    const char *scores = scores_of("decoupler.tsv");
    scratch_file("map.tsv", "p53\tTP53\nMYC\tscore:p53\nHypoxia\tHypoxia\n");
    struct result result = with_scores("values", scores, "--map map.tsv");
    assert_string_equal(cell_in(result.out, "p53", "rows"), "TP53");
    assert_string_equal(cell_in(result.out, "MYC", "value"), "21");
    assert_string_equal(cell_in(result.out, "Hypoxia", "rows"), "score:Hypoxia");
    assert_contains(result.err, "these take no score: p53 (score:p53)");

    const char *values = with_scores("values", scores, "").out;
    with_scores("match", scores, ">draft.tsv");
    assert_string_equal(with_scores("values", scores, "--map draft.tsv").out, values);
}

static void bad_files_are_refused_with_the_cause(void **state)
{
    (void)state;
    assert_contains(refusal("source\tcondition\tscore\np53\tother\t1\n"),
                    "a.tsv: names samples such as other, but the table has first");
    assert_contains(refusal("source\tcondition\tscore\np53\tfirst\t1\np53\tfirst\t2\n"),
                    "a.tsv:3: gives p53 a second score in first");
    assert_contains(refusal("source\tcondition\tscore\np53\tfirst\t1\np53\tsecond\thigh\n"),
                    "a.tsv:3: the score of p53 in second is 'high'");
    assert_contains(refusal("source\tcondition\tscore\np53\tfirst\t1\np53\tsec"),
                    "a.tsv:3: has 2 cells under 3 headings");
    assert_contains(refusal("1\t2\t3\n"), "is no table of scores");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layout_gives_the_effector_its_score),
        cmocka_unit_test(scaled_scores_are_never_sure),
        cmocka_unit_test(a_map_corrects_the_pairing),
        cmocka_unit_test(bad_files_are_refused_with_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
