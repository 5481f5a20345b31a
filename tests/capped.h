/* Passing a stated limit under a cap on memory and processor time. */
#ifndef BINSTEP_TESTS_CAPPED_H
#define BINSTEP_TESTS_CAPPED_H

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

static inline void check_refusal(const char *command, const char *message)
{
    struct result result = shell(CAPPED "%s", command);
    assert_contains(result.err, message);
    assert_int_equal(result.status, 1);
}

#endif
