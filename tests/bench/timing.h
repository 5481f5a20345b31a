/* What the benchmarks share. Times are in milliseconds. */
#ifndef BINSTEP_TESTS_BENCH_TIMING_H
#define BINSTEP_TESTS_BENCH_TIMING_H

#include "../support.h"

#define RUNS 9
#define FEW_RUNS 3
#define COMMAND(...) ((const char *const[]){__VA_ARGS__, NULL})

double quantile(const double *times, int count, double fraction);
void report(const char *what, double milliseconds, const char *baseline,
            double baseline_milliseconds);
/* Reports the median of each, and the first's memory. */
void compare_commands(const char *what, const char *const *command, const char *name,
                      const char *const *baseline);
/* Random values, with a row for each node spread evenly among `rows`. Returns the path. */
const char *write_table(const struct model *model, int rows, int samples);

#endif
