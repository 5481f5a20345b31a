/* The stated limits on files of any kind, sessions and lessons. */
#include <string.h>

#include "capped.h"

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
        cmocka_unit_test(sizes_of_files_and_lines),
        cmocka_unit_test(sizes_of_sessions_and_lessons),
        cmocka_unit_test(sizes_of_packed_files),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
