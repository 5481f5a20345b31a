/* The stated limits on models. */
#include <string.h>

#include "capped.h"

static void sizes_of_models(void **state)
{
    (void)state;
    check_refusal(AWK(REPEAT(100001, "print \"n\" i \", 1\"")) AS_MODEL, "limit of 100000 nodes");
    check_refusal(AWK("printf \"A, \";" REPEAT(5000, "printf \"x\"") "print \"\"") AS_MODEL,
                  "4096 bytes in a name");
    check_refusal(AWK(REPEAT(2000001, "print \"A up B\"")) AS_MODEL, "limit of 2000000 edges");
    check_refusal(AWK(SBML "print \"<qualitativeSpecies id=\\\"A\\\" maxLevel=\\\"101\\\"/>\"")
                      AS_MODEL,
                  "limit of 100");
}

static void complexity_of_rules(void **state)
{
    (void)state;
    check_refusal(AWK(SBML REPEAT(1000000, "print \"<a>\"")) AS_MODEL,
                  "nests deeper than the limit of 2000;");
    check_refusal(AWK("printf \"A, \";" REPEAT(1000000, "printf \"(\"") "print \"\"") AS_MODEL,
                  "nests deeper");
    check_refusal(AWK("printf \"A, 0\";" REPEAT(2001, "printf \"|x\" i") "print \"\"") AS_MODEL,
                  "limit of 2000 regulators");
    check_refusal(AWK("print \"B, 1\"; printf \"A, B\";" REPEAT(
                      4100000, "printf \"|B\"") "print \"\"") AS_MODEL,
                  "limit of 8000000 terms");
    /* Pairs in two unrelated orders, so that no order of the variables keeps the diagram small. */
    check_refusal(AWK("printf \"A, 0\";" REPEAT(
                      900, "printf \"|a\" i % 199 \"&b\" (i * i * 7 + i) % 211") "print \"\"")
                      AS_MODEL,
                  "work of deriving signs");
    /* Each of these rules is within the limit for one, so the line is not the first. */
    check_refusal(AWK(REPEAT(16, "{ a = a \"|a\" i; b = b \"|b\" i; ab = ab \"|a\" i \"&b\" i }")
                          REPEAT(300, "print \"T\" i \", (0\" a \")&(0\" b \")&(0\" ab \")\""))
                      AS_MODEL,
                  "big:26: the rule of T25 is past the limit");
}

#define GINML(body) AWK("print \"<gxl><graph>\";" body "print \"</graph></gxl>\"") AS_MODEL

static void limits_of_single_formats(void **state)
{
    (void)state;
    check_refusal(AWK("printf \"A, maj(B\";" REPEAT(2000, "printf \",B\"") "print \")\"") AS_MODEL,
                  "limit of 2000 operands");
    check_refusal(AWK("print \"Node A {\";" REPEAT(101, "print \"v\" i \" = 1;\"") "print \"}\"")
                      AS_MODEL,
                  "big:102: a node is past the limit of 100 variables");
    check_refusal(AWK(REPEAT(100001, "print \"Node n\" i \" {}\"")) AS_MODEL, "100000 nodes");
    check_refusal(AWK(REPEAT(3000000, "print \"$a = 1;\"")) "mv big pair.cfg;"
                                                            "echo 'Node A { logic = $a; }' > "
                                                            "pair.bnd; binstep edges pair.bnd",
                  "pair.cfg: is past the limit of 16 MiB");
    check_refusal(AWK("print \"A* = B\";" REPEAT(100001, "print \"B = True\"")) AS_MODEL,
                  "limit of 100000 start values");
    check_refusal(AWK(REPEAT(100001, "print \"A ->? n\" i")) AS_MODEL, "limit of 100000 nodes");
    check_refusal(AWK(REPEAT(1500, "print \"a\" i \" 1 and1\\nand1 1 b\" i")) AS_MODEL,
                  "limit of 2000000 edges");
    check_refusal(
        GINML("print \"<node id=\\\"A\\\">\";" REPEAT(
            3000,
            "print \"<parameter val=\\\"1\\\"/>\"") "print \"</node>\";" REPEAT(3000,
                                                                                "print \"<edge "
                                                                                "from=\\\"A\\\" "
                                                                                "to=\\\"A\\\"/"
                                                                                ">\"")),
        "limit of 8000000 terms");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_of_models),
        cmocka_unit_test(complexity_of_rules),
        cmocka_unit_test(limits_of_single_formats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
