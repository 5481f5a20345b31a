/* The stated limits on tables. */
#include "capped.h"
#include "data/expression.h"

static void sizes_of_tables(void **state)
{
    (void)state;
    check_refusal(AWK("printf \"g1\";" REPEAT(1000001, "printf \"\\t1\"") "print \"\"") AS_TABLE,
                  "limit of 1000000 columns");
    check_refusal(AWK(REPEAT(10000, "row = row \"\\t1\"") REPEAT(2600, "print \"g1\" row"))
                      AS_TABLE,
                  "limit of 25000000 values");
    check_refusal(
        AWK(REPEAT(5000001,
                   "print \"p\\tA\"")) "binstep run \"$E/toy.sbml\" \"$E/toy.tsv\" --genes big",
        "limit of 5000000 names");
}

static void sizes_of_long_tables_and_folders(void **state)
{
    (void)state;
    check_refusal(AWK("print \"sample,gene,value\";" REPEAT(1000001, "print \"s\" i \",g1,1\""))
                      AS_TABLE,
                  "limit of 1000000 samples");
    check_refusal(AWK(REPEAT(2000001, "print \"g1,1\"")) AS_TABLE, "2000000 rows");
    check_refusal("mkdir loop; ln -s . loop/again; binstep run \"$E/toy.sbml\" loop",
                  "limit of 6 levels");
    check_refusal("mkdir maze; for i in $(seq 100); do ln -s . maze/$i; done;"
                  "binstep run \"$E/toy.sbml\" maze",
                  "limit of 200000 files");
}

/* Reads `big` for 5,001 nodes, of which it measures n1. */
static struct expression *read_big(const char *spare_sample, struct error *error)
{
    struct text rules = {0};
    for (int i = 0; i <= 5000; i++)
        text_addf(&rules, "n%d, n0\n", i);
    struct model *model = model_from_text(keep(text_take(&rules)));
    struct expression *table = expression_read(
        &(struct expression_request){scratch_path("big"), .model = model,
                                     .spare_sample = spare_sample, .with_totals = true},
        error);
    model_free(model);
    return table;
}

static void check_spared(const char *command, const char *spare_sample)
{
    struct error error;
    require(shell("%s", command).status == 0);
    require(!read_big(NULL, &error));
    assert_contains(error.message, "read one with --sample");
    require(!read_big("absent", &error));
    assert_contains(error.message, "give a number from 1 to 5000");

    struct expression *table = read_big(spare_sample, &error);
    require_ok(table, error);
    assert_int_equal(table->samples.count, 1);
    assert_string_equal(table->samples.items[0], "s41");
    assert_true(table->rows[table->matches[1].rows[0]].values[0] == 41);
    assert_true(table->totals[0] == 41);
    assert_contains(table->warnings.items[table->warnings.count - 1], "only s41 is read");
    assert_int_equal(expression_find_sample(table, spare_sample, &error), 0);
    assert_int_equal(expression_find_sample(table, "1", &error), -1);
    expression_free(table);
}

static void one_sample_is_spared_of_a_table_too_large(void **state)
{
    (void)state;
    check_spared(AWK("printf \"gene\";" REPEAT(5000, "printf \",s\" i") "printf \"\\nn1\";" REPEAT(
                     5000, "printf \",\" i") "print \"\""),
                 "42");
    check_spared(AWK("print \"sample,n1,n2\";" REPEAT(5000, "print \"s\" i \",\" i \",0\"")),
                 "s41");
    check_spared(AWK("print \"sample,gene,value\";" REPEAT(5000, "print \"s\" i \",n1,\" i")),
                 "S41");
}

static void a_table_that_fits_keeps_every_sample(void **state)
{
    (void)state;
    struct error error;
    shell("%s", AWK("print \"sample,n1,n2\";" REPEAT(300, "print \"s\" i \",\" i \",0\"")));
    struct expression *table = read_big("7", &error);
    require_ok(table, error);
    assert_int_equal(table->samples.count, 300);
    assert_true(table->rows[table->matches[1].rows[0]].values[299] == 299);
    expression_free(table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_of_tables),
        cmocka_unit_test(sizes_of_long_tables_and_folders),
        cmocka_unit_test(one_sample_is_spared_of_a_table_too_large),
        cmocka_unit_test(a_table_that_fits_keeps_every_sample),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
