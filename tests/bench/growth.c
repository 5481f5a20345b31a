/* What ten times the pins or the samples, or a larger export, costs beside the smaller job. */
#include "../process.h"
#include "base/memory.h"
#include "timing.h"

/* Each writes the files for a size, under names that end in it, and returns the command. */
typedef const char *job_writer(int size);

static const char *pins_in_a_file(int size)
{
    shell("awk 'BEGIN { for (i = 0; i < %d; i++) print \"N\" i \", N\" i + 1 }' > chain%d; echo N0 "
          "1 > one;"
          "awk 'BEGIN { for (i = %d; i > 0; i--) print \"n\" i, i %% 2 }' > pins%d",
          size, size, size, size);
    return keep(string_format("binstep run -q chain%d one --pins pins%d", size, size));
}

static void write_cohort(int samples)
{
    shell("awk 'BEGIN { printf \"gene\"; for (s = 0; s < %d; s++) printf \"\\tS%%d\", s;"
          "for (g = 1; g <= 5; g++) { printf \"\\ng%%d\", g; for (s = 0; s < %d; s++) printf "
          "\"\\t%%.3f\", rand() } print \"\" }' > cohort%d",
          samples, samples, samples);
}

static const char *pins_in_a_session(int size)
{
    write_cohort(size);
    shell(
        "cp \"$E/toy.sbml\" .; awk 'BEGIN { print "
        "\"binstep-session\\t1\\nmodel\\ttoy.sbml\\nexpression\\tcohort%d\";"
        "for (s = 0; s < %d; s++) print \"pin\\tS\" s \"\\tg1\\t1\"; print \"end\" }' > session%d",
        size, size, size);
    return keep(string_format("binstep run -q session%d", size));
}

static const char *samples_compared(int size)
{
    write_cohort(size);
    shell("binstep run \"$E/toy.sbml\" cohort%d -o key%d", size, size);
    return keep(
        string_format("binstep compare -q \"$E/toy.sbml\" cohort%d --reference key%d", size, size));
}

static const char *samples_fitted(int size)
{
    write_cohort(size);
    return keep(
        string_format("binstep run -q \"$E/toy.sbml\" cohort%d --method fit --scale cohort", size));
}

static void time_growth(const char *what, job_writer *write, int size)
{
    const char *commands[] = {write(size), write(10 * size)};
    double times[2][FEW_RUNS];
    for (int run = 0; run < 2 * FEW_RUNS; run++) {
        double start = clock_seconds();
        require(shell("%s > /dev/null", commands[run % 2]).status == 0);
        times[run % 2][run / 2] = (clock_seconds() - start) * 1000;
    }
    report(keep(string_format("%d %s", 10 * size, what)), quantile(times[1], FEW_RUNS, 0.5),
           "a tenth of them", quantile(times[0], FEW_RUNS, 0.5));
}

/* A cohort of the usual size, on 100 nodes. */
static void time_maboss_folder(void)
{
    shell("awk 'BEGIN { for (i = 0; i < 100; i++) print \"g\" i \", g\" (i + 1) %% 100 \" | !g\" "
          "(i * 7 + 3) %% 100 }' > ring;"
          "awk 'BEGIN { printf \"gene\"; for (s = 0; s < 115; s++) printf \"\\tS%%d\", s;"
          "for (g = 0; g < 100; g++) { printf \"\\ng%%d\", g; for (s = 0; s < 115; s++) printf "
          "\"\\t%%.3f\", 9 * rand() } print \"\" }' > tumours");
    double times[2][FEW_RUNS];
    for (int run = 0; run < 2 * FEW_RUNS; run++) {
        double start = clock_seconds();
        require(shell("binstep run -q ring tumours --auto --format %s -o out%d",
                      run % 2 ? "maboss-cohort" : "tsv", run)
                    .status == 0);
        times[run % 2][run / 2] = (clock_seconds() - start) * 1000;
    }
    report("a MaBoSS folder, 115 samples", quantile(times[1], FEW_RUNS, 0.5), "run",
           quantile(times[0], FEW_RUNS, 0.5));
}

int main(void)
{
    time_growth("pins in a file, on as many nodes", pins_in_a_file, 9000);
    time_growth("samples of a session, each pinned", pins_in_a_session, 10000);
    time_growth("samples in compare", samples_compared, 10000);
    time_growth("samples fitted across the cohort", samples_fitted, 200);
    time_maboss_folder();
    return 0;
}
