/* Times the same values as a wide table, a long one and a file for each sample, beside wc -l; and
 * the pooling of single cells, beside a run without options.
 * Times are of the processor, and each is the best of a few runs. */
#include <math.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../support.h"
#include "base/memory.h"
#include "base/path.h"

#define GENES 20000
#define NODES 100
#define RUNS 5

struct cost {
    double milliseconds;
    long megabytes;
};

/* The best so far, after one more run. The shell expands a pattern, and then gives way. */
static struct cost run_again(struct cost best, const char *command)
{
    int status;
    struct rusage usage;
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    require(wait4(child, &status, 0, &usage) == child && status == 0);
    double seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
    return (struct cost){fmin(best.milliseconds, seconds * 1000), usage.ru_maxrss / 1000};
}

static void write_value(FILE *stream, int gene, int sample)
{
    uint64_t seed = (uint64_t)sample * GENES + (uint64_t)gene;
    int value = random_below(&seed, 100000);
    fprintf(stream, "\t%d.%03d", value / 1000, value % 1000);
}

static void write_gene(FILE *stream, int gene)
{
    int stride = GENES / NODES;
    if (gene % stride == 0)
        fprintf(stream, "n%d", gene / stride);
    else
        fprintf(stream, "GENE%d", gene);
}

static long write_wide(const char *path, int samples)
{
    FILE *stream = fopen(path, "w");
    require(stream);
    fputs("gene", stream);
    for (int sample = 0; sample < samples; sample++)
        fprintf(stream, "\tS%04d", sample);
    for (int gene = 0; gene < GENES; gene++) {
        fputc('\n', stream);
        write_gene(stream, gene);
        for (int sample = 0; sample < samples; sample++)
            write_value(stream, gene, sample);
    }
    fputc('\n', stream);
    long bytes = ftell(stream);
    fclose(stream);
    return bytes;
}

static long write_samples(const char *path, int first, int count, bool names_them)
{
    FILE *stream = fopen(path, "w");
    require(stream);
    fputs(names_them ? "sample\tgene\tTPM\n" : "gene\tTPM\n", stream);
    for (int sample = first; sample < first + count; sample++) {
        for (int gene = 0; gene < GENES; gene++) {
            if (names_them)
                fprintf(stream, "S%04d\t", sample);
            write_gene(stream, gene);
            write_value(stream, gene, sample);
            fputc('\n', stream);
        }
    }
    long bytes = ftell(stream);
    fclose(stream);
    return bytes;
}

static long write_long(const char *path, int samples)
{
    return write_samples(path, 0, samples, true);
}

static long write_folder(const char *path, int samples)
{
    long bytes = 0;
    require(path_make_folders(path));
    for (int sample = 0; sample < samples; sample++)
        bytes += write_samples(keep(string_format("%s/S%04d.tsv", path, sample)), sample, 1, false);
    return bytes;
}

static const struct form {
    const char *name, *pattern;
    long (*write)(const char *path, int samples);
} forms[] = {{"wide", "", write_wide}, {"long", "", write_long}, {"files", "/*", write_folder}};

/* Returns the profiles, which every form must agree on. */
static const char *time_form(const struct form *form, const char *model, int samples)
{
    const char *path = scratch_path("table"), *result = scratch_path("result");
    double megabytes = (double)form->write(path, samples) / 1e6;
    const char *command =
        keep(string_format("exec \"$BINSTEP\" run -q '%s' '%s' > '%s'", model, path, result));
    const char *baseline =
        keep(string_format("exec wc -l '%s'%s > /dev/null", path, form->pattern));
    struct cost cost = {INFINITY, 0}, counting = cost;
    for (int run = 0; run < RUNS; run++) {
        counting = run_again(counting, baseline);
        cost = run_again(cost, command);
    }
    printf("%-5s %d x %-4d %5.0f MB %8.1f ms %6.2f ms/MB %4ld MB held   wc -l %6.1f ms   x %.2f\n",
           form->name, GENES, samples, megabytes, cost.milliseconds, cost.milliseconds / megabytes,
           cost.megabytes, counting.milliseconds, cost.milliseconds / counting.milliseconds);
    run_again(cost, keep(string_format("rm -r '%s'", path)));
    return file_contents(result);
}

/* Five kinds of cell, in which a tenth of the counts are above zero. */
static void write_cells(const char *path, int cells)
{
    FILE *stream = fopen(path, "w");
    require(stream);
    uint64_t seed = 2;
    fputs("gene", stream);
    for (int cell = 0; cell < cells; cell++)
        fprintf(stream, "\tC%d", cell);
    for (int gene = 0; gene < GENES; gene++) {
        fputc('\n', stream);
        write_gene(stream, gene);
        int kind = random_below(&seed, 5);
        for (int cell = 0; cell < cells; cell++) {
            bool is_seen = random_below(&seed, 100) < (cell % 5 == kind ? 30 : 5);
            fputc('\t', stream);
            fputc(is_seen ? '1' + random_below(&seed, 9) : '0', stream);
        }
    }
    fputc('\n', stream);
    fclose(stream);
}

static void time_cells(const char *model, int cells)
{
    const char *path = scratch_path("cells");
    write_cells(path, cells);
    const char *plain =
        keep(string_format("exec \"$BINSTEP\" run -q '%s' '%s' >/dev/null", model, path));
    const char *pooled = keep(string_format("%s --auto", plain));
    struct cost cost = {INFINITY, 0}, baseline = cost;
    for (int run = 0; run < RUNS; run++) {
        baseline = run_again(baseline, plain);
        cost = run_again(cost, pooled);
    }
    printf("cells %d x %-5d --auto %8.1f ms %4ld MB held   no options %6.1f ms   x %.1f\n", GENES,
           cells, cost.milliseconds, cost.megabytes, baseline.milliseconds,
           cost.milliseconds / baseline.milliseconds);
    unlink(path);
}

int main(void)
{
    require(getenv("BINSTEP"));
    uint64_t seed = 1;
    const char *model = scratch_file("model.bnet", random_bnet(&seed, NODES));
    for (int samples = 100; samples <= 1000; samples *= 10) {
        const char *wide = time_form(&forms[0], model, samples);
        for (int i = 1; i < COUNT_OF(forms); i++)
            require(strcmp(time_form(&forms[i], model, samples), wide) == 0);
    }
    for (int cells = 1000; cells <= 10000; cells *= 10)
        time_cells(model, cells);
    return 0;
}
