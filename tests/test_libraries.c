/* Library size and single cells. */
#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "process.h"

#define MARKERS 8 /* g0 to g7 are the nodes; the even ones are high in even samples */
#define GENES 1200

static void write_model(void)
{
    struct text text = {0};
    for (int gene = 0; gene < MARKERS; gene++)
        text_addf(&text, "g%d, g%d\n", gene, gene);
    scratch_file("m.bnet", keep(text_take(&text)));
}

/* `count` gives a cell from its gene's mean in that kind of sample. */
static void write_counts(const char *name, int samples, int (*count)(int, int, uint64_t *))
{
    struct text text = {0};
    uint64_t seed = 3;
    text_add(&text, "gene");
    for (int sample = 0; sample < samples; sample++)
        text_addf(&text, "\ts%d", sample);
    for (int gene = 0; gene < GENES; gene++) {
        text_addf(&text, "\ng%d", gene);
        for (int sample = 0; sample < samples; sample++)
            text_addf(&text, "\t%d", count(gene % 2 == sample % 2, sample, &seed));
    }
    text_add(&text, "\n");
    scratch_file(name, keep(text_take(&text)));
    write_model();
}

static int even_depth(int is_high, int sample, uint64_t *seed)
{
    (void)sample;
    return (is_high ? 200 : 100) + random_below(seed, 20);
}

static int uneven_depth(int is_high, int sample, uint64_t *seed)
{
    return even_depth(is_high, sample, seed) * (1 + sample % 5);
}

static int one_failure(int is_high, int sample, uint64_t *seed)
{
    return even_depth(is_high, sample, seed) / (sample == 3 ? 50 : 1);
}

static int dropouts(int is_high, int sample, uint64_t *seed)
{
    (void)sample;
    return random_below(seed, 100) < (is_high ? 45 : 1) ? 2 + random_below(seed, 9) : 0;
}

static int count_right(const char *profiles, int samples)
{
    int right = 0;
    for (int gene = 0; gene < MARKERS; gene++)
        for (int sample = 0; sample < samples; sample++)
            right += number_in(profiles, keep(string_format("g%d", gene)),
                               keep(string_format("s%d", sample))) == (gene % 2 == sample % 2);
    return right;
}

static void depth_does_not_change_the_calls(void **state)
{
    (void)state;
    write_counts("even.tsv", 20, even_depth);
    write_counts("uneven.tsv", 20, uneven_depth);
    struct result corrected = shell("binstep run m.bnet uneven.tsv --auto");
    assert_contains(corrected.err, "auto: --depth (");
    assert_int_equal(count_right(corrected.out, 20), MARKERS * 20);
    assert_string_equal(corrected.out, shell("binstep run m.bnet even.tsv --auto").out);

    struct result raw = shell("binstep run m.bnet uneven.tsv --auto --no-depth");
    assert_contains(raw.err, "these look like raw counts");
    assert_in_range(count_right(raw.out, 20), 0, MARKERS * 16);
}

static void a_patient_is_brought_to_the_depth_of_the_baseline(void **state)
{
    (void)state;
    write_counts("even.tsv", 20, even_depth);
    write_counts("uneven.tsv", 20, uneven_depth);
    struct result result = shell(
        "cut -f 1,6 uneven.tsv >one.tsv; binstep run m.bnet one.tsv --auto --baseline even.tsv");
    assert_string_equal(result.out,
                        "node\ts4\ng0\t1\ng1\t0\ng2\t1\ng3\t0\ng4\t1\ng5\t0\ng6\t1\ng7\t0\n");
    assert_lacks(result.err, "different units");
}

static void a_few_genes_have_no_library_size(void **state)
{
    (void)state;
    write_counts("uneven.tsv", 20, uneven_depth);
    shell("head -n 30 uneven.tsv >few.tsv");
    assert_lacks(shell("binstep run m.bnet few.tsv --auto").err, "--depth");
    assert_contains(shell("binstep run m.bnet few.tsv --depth").err, "only 29 genes");
}

static void a_failed_sample_is_named(void **state)
{
    (void)state;
    write_counts("failed.tsv", 20, one_failure);
    assert_contains(shell("binstep run m.bnet failed.tsv --auto").err,
                    "s3 has under a tenth of the usual counts");
}

static void single_cells_borrow_from_their_like(void **state)
{
    (void)state;
    write_counts("cells.tsv", 100, dropouts);
    struct result pooled = shell("binstep run m.bnet cells.tsv --auto");
    assert_contains(pooled.err, "auto: --pool 15 (");
    assert_in_range(count_right(pooled.out, 100), MARKERS * 95, MARKERS * 100);

    struct result alone = shell("binstep run m.bnet cells.tsv --auto --pool 0");
    assert_contains(alone.err, "as in single cells");
    assert_in_range(count_right(alone.out, 100), 0, MARKERS * 80);
    assert_contains(shell("binstep run m.bnet cells.tsv --auto --format report --sample 1").out,
                    "pooled with similar cells");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(depth_does_not_change_the_calls),
        cmocka_unit_test(a_patient_is_brought_to_the_depth_of_the_baseline),
        cmocka_unit_test(a_few_genes_have_no_library_size),
        cmocka_unit_test(a_failed_sample_is_named),
        cmocka_unit_test(single_cells_borrow_from_their_like),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
