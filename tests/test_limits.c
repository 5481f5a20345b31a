/* Each stated limit, passed under a cap on memory and processor time. */
#include <string.h>

#include "process.h"

/* A sanitizer reserves terabytes of address space, so it keeps the cap on memory itself. */
#define CAPPED                                                                                     \
    "ulimit -t 60; export ASAN_OPTIONS=hard_rss_limit_mb=2000;"                                    \
    "if (ulimit -v 1000000; binstep --version) > /dev/null 2>&1; then ulimit -v 1000000; fi;"

#define AWK(program) "awk 'BEGIN { " program " }' > big;"
#define REPEAT(count, statement) "for (i = 0; i < " #count "; i++) " statement ";"
#define SBML                                                                                       \
    "printf \"<sbml xmlns=\\\"http://www.sbml.org/sbml/level3/version1/qual/version1\\\">\";"
#define AS_MODEL "binstep edges big"
#define AS_TABLE "binstep run \"$E/toy.sbml\" big"

static void check_refusal(const char *command, const char *message)
{
    struct result result = shell(CAPPED "%s", command);
    assert_contains(result.err, message);
    assert_int_equal(result.status, 1);
}

static void sizes_of_files_and_lines(void **state)
{
    (void)state;
    check_refusal("dd of=big bs=1048576 seek=16385 count=0 2> /dev/null;" AS_TABLE,
                  "limit of 16 GiB");
    check_refusal("head -c 40000000 /dev/zero | tr '\\0' a > big;" AS_TABLE,
                  "big:1: the line is past the limit of 32 MiB");
    check_refusal(
        "{ echo 'A, B'; yes \"# $(printf %0999d 0)\" | head -c 270000000; } > big;" AS_MODEL,
        "limit of 256 MiB");
}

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
                  "nests deeper than the limit of 20000");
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

static void sizes_of_sessions_and_lessons(void **state)
{
    (void)state;
    /* In falling order, which is the worst for a list that is kept sorted. */
    check_refusal(AWK("print \"binstep-session\\t1\";" REPEAT(
                      1000001, "print \"mark\\t\" (9000000 - i) \"\\tdone\"")) "binstep run big",
                  "limit of 1000000 decisions");
    check_refusal(AWK("print \"@page\";" REPEAT(300000, "print \"word\"")) "binstep tutorial big",
                  "limit of 1 MiB");
}

static void sizes_of_packed_files(void **state)
{
    (void)state;
    if (strstr(shell("echo | gzip | binstep edges -").err, "needs libarchive"))
        skip();
    check_refusal("yes \"# $(printf %09999d 0)\" | head -c 80000000 | gzip > big;" AS_TABLE,
                  "limit of 300 times");
    check_refusal(": > a; yes a | head -n 10001 | tar --hard-dereference -cf big -T -;" AS_TABLE,
                  "limit of 10000 files");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_of_files_and_lines),      cmocka_unit_test(sizes_of_models),
        cmocka_unit_test(complexity_of_rules),           cmocka_unit_test(sizes_of_tables),
        cmocka_unit_test(sizes_of_sessions_and_lessons), cmocka_unit_test(sizes_of_packed_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
