/* The stated limits on tables. */
#include "capped.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_of_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
