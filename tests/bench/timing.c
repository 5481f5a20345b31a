#include "timing.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"
#include "data/series.h"

double quantile(const double *times, int count, double fraction)
{
    struct series series = series_gather(times, count, 1);
    double value = series_quantile(series, fraction);
    free(series.values);
    return value;
}

void report(const char *what, double milliseconds, const char *baseline,
            double baseline_milliseconds)
{
    printf("%-46s %9.4f ms   %-16s %9.4f ms   x %.2f\n", what, milliseconds, baseline,
           baseline_milliseconds, milliseconds / baseline_milliseconds);
    fflush(stdout);
}

static double time_command(const char *const *arguments, long *kibibytes)
{
    double start = clock_seconds();
    pid_t process = fork();
    if (process == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execvp(arguments[0], (char *const *)arguments);
        _exit(127);
    }
    int status;
    struct rusage usage;
    require(wait4(process, &status, 0, &usage) == process && status == 0);
    *kibibytes = usage.ru_maxrss;
    return (clock_seconds() - start) * 1000;
}

/* The two take turns, so that a busy moment hits both. */
void compare_commands(const char *what, const char *const *command, const char *name,
                      const char *const *baseline)
{
    double times[2][RUNS];
    long kibibytes = 0;
    for (int run = 0; run < RUNS; run++) {
        times[1][run] = time_command(baseline, &kibibytes);
        times[0][run] = time_command(command, &kibibytes);
    }
    report(keep(string_format("%s (%ld MB)", what, kibibytes / 1000)),
           quantile(times[0], RUNS, 0.5), name, quantile(times[1], RUNS, 0.5));
}

const char *write_table(const struct model *model, int rows, int samples)
{
    const char *path = scratch_path("table.tsv");
    FILE *stream = fopen(path, "w");
    uint64_t seed = 1;
    fputs("gene", stream);
    for (int sample = 0; sample < samples; sample++)
        fprintf(stream, "\tS%d", sample);
    for (int row = 0, stride = rows / model->node_count; row < rows; row++) {
        if (row % stride == 0 && row / stride < model->node_count)
            fprintf(stream, "\n%s", model->nodes[row / stride].id);
        else
            fprintf(stream, "\nGENE%d", row);
        for (int sample = 0; sample < samples; sample++)
            fprintf(stream, "\t%d.%03d", random_below(&seed, 100), random_below(&seed, 1000));
    }
    fputc('\n', stream);
    fclose(stream);
    return path;
}
