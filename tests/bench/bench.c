/* Measures each speed figure of the manual beside its baseline. Every time is a median. */
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "../process.h"
#include "base/memory.h"
#include "base/path.h"
#include "timing.h"

#define KEYS 60
#define GENES 20000

static void time_engine(const char *model, const char *table)
{
    struct study study = study_from(model, table, "");
    struct error error;
    require_ok(study_learn(&study, METHOD_KMEANS, NULL, &error), error);
    struct solution solution = {0};
    solution_propagate(&solution, &study, 0);
    struct evidence evidence = solution_evidence(&solution, &study, METHOD_KMEANS);
    double times[2][RUNS];
    for (int run = 0; run < 2 * RUNS; run++) {
        double start = clock_seconds();
        for (int sample = 0; sample < study.cohort->sample_count; sample++) {
            evidence.kappa = study.cohort->kappa + cohort_cell(study.cohort, sample, 0);
            if (run % 2)
                methods[METHOD_KMEANS]->solve(&evidence, &solution.answer, NULL, &error);
            else
                propagate(study.graph, evidence.kappa, NULL, &study.session.settings.parameters,
                          &solution.trace);
        }
        times[run % 2][run / 2] = (clock_seconds() - start) * 1000 / study.cohort->sample_count;
    }
    report(keep(string_format("engine, one sample, %d nodes", study.model->node_count)),
           quantile(times[0], RUNS, 0.5), "two-means", quantile(times[1], RUNS, 0.5));
    solution_free(&solution);
    study_free(&study);
}

/* From the key until the screen has arrived, which ncurses writes once it is whole. */
static double time_key(struct terminal *terminal, const char *key)
{
    char block[65536];
    struct pollfd output = {terminal->master, POLLIN, 0};
    double start = clock_seconds(), end = start;
    terminal_type(terminal, key);
    for (int patience = 10000; poll(&output, 1, patience) > 0; patience = 20) {
        require(read(terminal->master, block, sizeof block) > 0);
        end = clock_seconds();
    }
    return (end - start) * 1000;
}

static void time_interface(const char *model, const char *table, int nodes)
{
    const char *command = keep(string_format("exec \"$BINSTEP\" '%s' '%s'", model, table));
    double first[RUNS], bare[RUNS], repaint[KEYS], step[KEYS], nudge[KEYS];
    for (int run = 0; run < 2 * RUNS; run++) {
        double start = clock_seconds();
        struct terminal terminal = terminal_start(run % 2 ? command : "exec \"$BINSTEP\"");
        terminal_expect(&terminal, "quit");
        (run % 2 ? first : bare)[run / 2] = (clock_seconds() - start) * 1000;
        for (int i = 0; run == 1 && i < KEYS; i++) {
            repaint[i] = time_key(&terminal, "\f");
            step[i] = time_key(&terminal, i < KEYS / 3 || i % 2 ? "n" : "b");
        }
        if (run == 1)
            time_key(&terminal, "re");
        for (int i = 0; run == 1 && i < KEYS; i++)
            nudge[i] = time_key(&terminal, i < KEYS / 2 ? "\033OA" : "\033OB");
        kill(terminal.process, SIGKILL);
        terminal_finish(&terminal);
        close(terminal.master);
    }
    double baseline = quantile(repaint, KEYS, 0.5);
    report(keep(string_format("first screen, %d nodes", nodes)), quantile(first, RUNS, 0.5),
           "start screen", quantile(bare, RUNS, 0.5));
    report(keep(string_format("  a step (slowest %.1f ms)", quantile(step, KEYS, 1))),
           quantile(step, KEYS, 0.5), "repaint", baseline);
    report(keep(string_format("  a change of epsilon (slowest %.1f ms)", quantile(nudge, KEYS, 1))),
           quantile(nudge, KEYS, 0.5), "repaint", baseline);
}

static void time_model(const char *path)
{
    struct model *model = model_from_file(path);
    const char *table = write_table(model, GENES, model->node_count > 100 ? 10 : 100);
    const char *program = getenv("BINSTEP");
    if (model->is_sbml && model->node_count > 100)
        compare_commands(keep(string_format("edges, %d nodes", model->node_count)),
                         COMMAND(program, "edges", "-q", path), "xmllint",
                         COMMAND("xmllint", "--huge", "--noout", path));
    time_engine(path, table);
    time_interface(path, table, model->node_count);
    model_free(model);
}

int main(void)
{
    const char *program = getenv("BINSTEP"),
               *small = keep(path_absolute(example_path("breast-cancer.sbml")));
    require(program);
    struct model *model = model_from_file(small);
    for (int samples = 1000; samples <= 10000; samples *= 10) {
        const char *table = write_table(model, GENES, samples);
        compare_commands(keep(string_format("run, %d x %d table", GENES, samples)),
                         COMMAND(program, "run", "-q", small, table), "wc -l",
                         COMMAND("wc", "-l", table));
    }
    model_free(model);
    time_model(small);

    const char *large = keep(string_format("%s/models/casq-243.sbml", corpus_folder()));
    if (path_exists(large))
        time_model(keep(path_absolute(large)));
    else
        puts("casq-243.sbml: skipped, since the corpus is absent");
    for (int nodes = 1000; nodes <= 10000; nodes *= 10) {
        uint64_t seed = 2;
        puts("random rules:");
        scratch_file("random.bnet", random_bnet(&seed, nodes - 1));
        require(shell("echo n0 1 > one; binstep run random.bnet one --format sbml -o random.sbml")
                    .status == 0);
        time_model(scratch_path("random.sbml"));
    }
    return 0;
}
