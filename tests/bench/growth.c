/* What ten times the pins or the samples, more nodes, a larger export or one thread costs beside
 * the smaller job. */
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

static void time_beside(const char *what, const char *command, const char *name,
                        const char *baseline)
{
    double times[2][FEW_RUNS];
    for (int run = 0; run < 2 * FEW_RUNS; run++) {
        double start = clock_seconds();
        require(shell("%s > /dev/null", run % 2 ? command : baseline).status == 0);
        times[run % 2][run / 2] = (clock_seconds() - start) * 1000;
    }
    report(what, quantile(times[1], FEW_RUNS, 0.5), name, quantile(times[0], FEW_RUNS, 0.5));
}

static void time_growth(const char *what, job_writer *write, int size)
{
    const char *smaller = write(size);
    time_beside(keep(string_format("%d %s", 10 * size, what)), write(10 * size), "a tenth of them",
                smaller);
}

/* Random rules, and random values. */
static const char *random_study(int nodes, int samples)
{
    uint64_t seed = 1;
    const char *rules = random_bnet(&seed, nodes);
    scratch_file(keep(string_format("model%d", nodes)), rules);
    shell("mv '%s' table%d", write_table(model_from_text(rules), nodes + 1, samples), nodes);
    return keep(string_format("-q model%d table%d", nodes, nodes));
}

static const char *nodes_under_auto(int size)
{
    return keep(string_format("binstep run %s --auto", random_study(size, 200)));
}

static void time_large_cohort(void)
{
    const char *study = random_study(100, 20000);
    for (int automatic = 1; automatic >= 0; automatic--) {
        const char *options = automatic ? "--auto" : "",
                   *run = keep(string_format("binstep run %s %s", study, options));
        time_beside(keep(string_format("20,000 samples, all cores %s", options)), run, "one thread",
                    keep(string_format("%s --threads 1", run)));
        time_beside(keep(string_format("their report %s", options)),
                    keep(string_format("%s --format report", run)), "run", run);
    }
    study = random_study(100, 20);
    time_beside("advice, 100 nodes",
                keep(string_format("binstep advise %s --auto --sample 1", study)), "run",
                keep(string_format("binstep run %s --auto --sample 1", study)));
}

/* A cohort of the usual size, on 100 nodes. */
static void time_maboss_folder(void)
{
    shell("awk 'BEGIN { for (i = 0; i < 100; i++) print \"g\" i \", g\" (i + 1) %% 100 \" | !g\" "
          "(i * 7 + 3) %% 100 }' > ring;"
          "awk 'BEGIN { printf \"gene\"; for (s = 0; s < 115; s++) printf \"\\tS%%d\", s;"
          "for (g = 0; g < 100; g++) { printf \"\\ng%%d\", g; for (s = 0; s < 115; s++) printf "
          "\"\\t%%.3f\", 9 * rand() } print \"\" }' > tumours");
    time_beside("a MaBoSS folder, 115 samples",
                "binstep run -q ring tumours --auto --format maboss-cohort -o folder$$", "run",
                "binstep run -q ring tumours --auto -o table$$");
}

int main(void)
{
    time_growth("pins in a file, on as many nodes", pins_in_a_file, 9000);
    time_growth("samples of a session, each pinned", pins_in_a_session, 10000);
    time_growth("samples in compare", samples_compared, 10000);
    time_growth("samples fitted across the cohort", samples_fitted, 200);
    time_growth("nodes under --auto, 200 samples", nodes_under_auto, 1000);
    time_maboss_folder();
    time_large_cohort();
    return 0;
}
