/* What binstep-method(7) promises, on the reference corpus. */
#include <math.h>
#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "process.h"

/* A table as `run` writes it, with its header as row 0. */
struct grid {
    char *text;
    struct cells *rows;
    int count, capacity;
};

static struct grid grid_of(const char *text)
{
    struct grid grid = {.text = xstrdup(text)};
    char *rest = NULL;
    for (char *line = strtok_r(grid.text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        struct cells cells = {0};
        cells_split(&cells, line, '\t');
        PUSH(grid.rows, grid.count, grid.capacity, cells);
    }
    require(grid.count > 1);
    return grid;
}

static void grid_free(struct grid *grid)
{
    for (int row = 0; row < grid->count; row++)
        cells_free(&grid->rows[row]);
    free(grid->rows);
    free(grid->text);
}

/* NAN for NA, and where there is no such cell. */
static double grid_value(const struct grid *grid, const char *node, const char *sample)
{
    for (int row = 1; row < grid->count; row++) {
        char *const *cells = grid->rows[row].items;
        for (int i = 1; strcmp(cells[0], node) == 0 && i < grid->rows[0].count; i++)
            if (strcmp(grid->rows[0].items[i], sample) == 0 && strcmp(cells[i], "NA") != 0)
                return strtod(cells[i], NULL);
    }
    return NAN;
}

struct score {
    double cells, right, wrong, squares, sure, sure_right;
};

static void score_cell(struct score *score, double found, double truth)
{
    double error = isnan(found) ? 0.5 : fabs(found - truth);
    score->cells++;
    score->right += error < 0.5;
    score->wrong += error > 0.5;
    score->squares += error * error;
    score->sure += fabs(error - 0.5) >= 0.4;
    score->sure_right += error <= 0.1;
}

/* Adds the cells that have a truth: of one node, or of all if that is NULL. */
static void score_run(struct score *score, struct result run, const char *truth_path,
                      const char *node)
{
    assert_int_equal(run.status, 0);
    struct grid found = grid_of(run.out), truth = grid_of(file_contents(truth_path));
    for (int row = 1; row < truth.count; row++) {
        const char *name = truth.rows[row].items[0];
        for (int i = 1; (!node || strcmp(name, node) == 0) && i < found.rows[0].count; i++) {
            const char *sample = found.rows[0].items[i];
            double value = grid_value(&truth, name, sample);
            if (!isnan(value))
                score_cell(score, grid_value(&found, name, sample), value);
        }
    }
    require(score->cells > 0);
    grid_free(&found);
    grid_free(&truth);
}

/* The files that match a pattern, without `suffix`. */
static struct strings stems_of(const char *folder, const char *pattern, const char *suffix)
{
    struct strings stems = {0};
    char *list = xstrdup(shell("ls '%s'/%s%s", corpus_path(folder), pattern, suffix).out);
    char *rest = NULL;
    for (char *line = strtok_r(list, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        line[strlen(line) - strlen(suffix)] = '\0';
        strings_add(&stems, line);
    }
    free(list);
    require(stems.count > 0);
    return stems;
}

/* The means over a folder's sets. */
struct means {
    double net, brier, sure, sure_right;
};

static struct means score_folder(const char *folder)
{
    struct strings sets = stems_of(folder, "*", "/truth.tsv");
    struct means means = {0};
    int with_sure_calls = 0;
    for (int i = 0; i < sets.count; i++) {
        struct score score = {0};
        score_run(&score,
                  shell("cd '%s' && binstep run model.* expression.tsv* --auto --format "
                        "probabilities $(ls | sed -En 's/^(map|genes).tsv.*/--\\1 &/p')",
                        sets.items[i]),
                  keep(string_format("%s/truth.tsv", sets.items[i])), NULL);
        means.net += (score.right - score.wrong) / score.cells / sets.count;
        means.brier += score.squares / score.cells / sets.count;
        means.sure += score.sure / score.cells / sets.count;
        means.sure_right += score.sure > 0 ? score.sure_right / score.sure : 0;
        with_sure_calls += score.sure > 0;
    }
    means.sure_right /= with_sure_calls;
    strings_free(&sets);
    return means;
}

static void auto_is_right_and_calibrated_on_real_samples(void **state)
{
    (void)state;
    struct means means = score_folder("real");
    assert_true(means.net >= 0.68 && means.brier <= 0.13 && means.sure_right >= 0.9);
}

static void auto_claims_no_more_than_it_knows_on_whole_tables(void **state)
{
    (void)state;
    if (strstr(shell("gzip </dev/null >x.gz; binstep edges x.gz").err, "libarchive"))
        skip();
    struct means means = score_folder("real-more");
    assert_true(means.net >= 0.68 && means.brier <= 0.13);
    means = score_folder("whole");
    assert_true(means.net >= 0.45 && means.brier <= 0.18);
    assert_true(means.sure >= 0.28 && means.sure_right >= 0.92);
}

static void belief_recovers_noisy_steady_states(void **state)
{
    (void)state;
    struct strings models = stems_of("noisy", "*", ".bnet");
    double d = 0, sure = 0, sure_right = 0;
    for (int i = 0; i < models.count; i++) {
        const char *stem = models.items[i];
        struct score score = {0};
        score_run(&score,
                  shell("binstep run '%s.bnet' '%s.expression.tsv' --method belief --log "
                        "--scale sample --format probabilities",
                        stem, stem),
                  keep(string_format("%s.truth.tsv", stem)), NULL);
        d += (1 - score.right / score.cells) / models.count;
        sure += score.sure;
        sure_right += score.sure_right;
    }
    assert_true(d <= 0.10);
    assert_true(sure_right >= 0.96 * sure);
    strings_free(&models);
}

/* Every other tumour is the baseline. */
static void a_baseline_gives_a_lone_tumour_its_receptors(void **state)
{
    (void)state;
    const char *set = corpus_path("real/scanb-zanudo");
    const char *command = keep(string_format(
        "binstep run '%s/model.sbml' --map '%s/map.tsv' --auto --baseline odd.tsv", set, set));
    shell("cut -f \"1,$(seq 2 2 151 | paste -sd, -)\" '%s/expression.tsv' >odd.tsv", set);
    shell("cut -f \"$(seq 1 2 151 | paste -sd, -)\" '%s/expression.tsv' >even.tsv", set);
    struct result all = shell("%s even.tsv", command);
    static const char *const receptors[] = {"ESR1", "HER2"};
    for (int i = 0; i < COUNT_OF(receptors); i++) {
        struct score score = {0};
        score_run(&score, all, corpus_path("real/scanb-zanudo/truth.tsv"), receptors[i]);
        assert_true(score.right >= 0.9 * score.cells);
    }
    assert_lacks(all.err, "different units");
    assert_string_equal(shell("cut -f 1,9 even.tsv >one.tsv && %s one.tsv", command).out,
                        shell("%s even.tsv | cut -f 1,9", command).out);
    assert_string_equal(
        shell("%s even.tsv | grep -E '^(Fulvestrant|[A-Za-z]*(ib|mus|clax)|S63845)\t' | cut -f 2- "
              "| tr '\t' '\n' | sort -u",
              command)
            .out,
        "0\n");
}

static void edge_and_basc_equal_their_references(void **state)
{
    (void)state;
    static const char *const names[] = {"edge", "basc"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *folder = corpus_path("steps");
        struct score score = {0};
        score_run(
            &score,
            shell("cd '%s' && binstep run model.bnet expression.tsv --method %s", folder, names[i]),
            keep(string_format("%s/%s.tsv", folder, names[i])), NULL);
        assert_true(score.right == score.cells);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(auto_is_right_and_calibrated_on_real_samples),
        cmocka_unit_test(auto_claims_no_more_than_it_knows_on_whole_tables),
        cmocka_unit_test(belief_recovers_noisy_steady_states),
        cmocka_unit_test(a_baseline_gives_a_lone_tumour_its_receptors),
        cmocka_unit_test(edge_and_basc_equal_their_references),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
