/* Against public files and the authors' published output. Skipped where the corpus is absent. */
#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "base/path.h"
#include "process.h"

static const char *corpus(const char *folder, const char *name, const char *suffix)
{
    return keep(path_absolute(corpus_path(keep(string_format("%s/%s%s", folder, name, suffix)))));
}

/* Steps through a TSV file, from the line after its header. */
static bool next_row(char **rest, struct cells *cells)
{
    *rest = strchr(*rest, '\n');
    if (!*rest || !*++*rest)
        return false;
    cells_split(cells, (char *)keep(xstrndup(*rest, strcspn(*rest, "\n"))), '\t');
    return true;
}

static void all_published_outputs_are_reproduced(void **state)
{
    (void)state;
    char *rest = (char *)file_contents(corpus("published", "sets", ".tsv"));
    struct cells row = {0};
    int outputs = 0;
    while (next_row(&rest, &row)) {
        const char *expected = file_contents(corpus("published", row.items[0], ".expected.tsv"));
        assert_string_equal(shell("binstep run '%s' '%s' --epsilon %s --delta %s",
                                  corpus("published", row.items[1], ""),
                                  corpus("published", row.items[0], ".expression.tsv"),
                                  row.items[2], row.items[3])
                                .out,
                            expected);
        for (; *expected != '\n'; expected++)
            outputs += *expected == '\t';
    }
    assert_int_equal(outputs, 22);
    cells_free(&row);
}

static void table_1_matches_round_by_round(void **state)
{
    (void)state;
    char *rest = (char *)file_contents(corpus("published", "patient", ".rounds.tsv"));
    struct study study =
        study_from(example_path("breast-cancer.sbml"), example_path("patient.tsv"), "epsilon 0.2");
    struct solution solution = {0};
    struct cells row = {0};
    solution_propagate(&solution, &study, 0);
    while (next_row(&rest, &row)) {
        assert_int_equal(solution.trace.round_count, row.count - 2);
        for (int round = 0; round < row.count - 1; round++)
            assert_string_equal(value_name(trace_round_end(
                                    &solution.trace, round)[node_named(study.model, row.items[0])]),
                                row.items[round + 1]);
    }
    cells_free(&row);
    solution_free(&solution);
    study_free(&study);
}

static void every_model_loads_with_the_right_edges(void **state)
{
    (void)state;
    char *rest = (char *)file_contents(corpus("models", "SOURCES", ".tsv"));
    struct cells row = {0};
    int compared = 0;
    while (next_row(&rest, &row)) {
        const char *edges = corpus("models", keep(path_stem(row.items[0])), ".edges.tsv");
        struct result result = shell("binstep edges '%s'", corpus("models", row.items[0], ""));
        if (strstr(result.err, "needs libarchive"))
            continue;
        assert_int_equal(result.status, strcmp(row.items[3], "petri") == 0);
        if (result.status)
            assert_contains(result.err, "Petri net");
        if (path_exists(edges) && strcmp(result.out, file_contents(edges)) != 0)
            fail_test(__FILE__, __LINE__, "the edges of %s differ", row.items[0]);
        compared += path_exists(edges);
    }
    assert_true(compared >= 29);
    cells_free(&row);
}

static void check_value(const struct cells *row, const struct study *study)
{
    struct error error;
    const char *name = row->items[1], *key = row->items[3];
    int sample = *name == '(' ? 0 : expression_find_sample(study->expression, name, &error);
    require_ok(sample >= 0, error);
    const struct match *match =
        &study->expression->matches[node_named(study->model, row->items[2])];
    int found = 0;
    for (int i = 0; i < match->row_count; i++) {
        const struct expression_row *kept = &study->expression->rows[match->rows[i]];
        found += strcmp(kept->key, key) == 0 &&
                 fabs(kept->values[sample] - strtod(row->items[4], NULL)) < 1e-9;
    }
    assert_int_equal(found, 1);
}

static void every_expression_file_is_read_right(void **state)
{
    (void)state;
    char *rest = (char *)file_contents(corpus("expression", "expected", ".tsv"));
    struct cells row = {0};
    while (next_row(&rest, &row)) {
        const char *genes =
            corpus("expression",
                   strstr(row.items[0], "GPL571") ? "geo_GPL96_probe_map" : "hgnc_genes", ".tsv");
        struct study study;
        struct error error;
        bool ok = study_try(
            &study, scratch_file("model", keep(string_format("%s, 1\n", row.items[2]))),
            corpus("expression", row.items[0], ""), keep(string_format("genes %s", genes)), &error);
        if (ok)
            check_value(&row, &study);
        else if (!strstr(error.message, "needs libarchive"))
            assert_contains(error.message, strstr(row.items[0], "no_table") ? "GEO series is empty"
                                           : strcmp(row.items[4], "ABSENT") == 0
                                               ? "absent from the file"
                                           : strcmp(row.items[4], "UNMAPPED") == 0 ? "give --genes"
                                                                                   : "a value");
        study_free(&study);
    }
    cells_free(&row);
}

static void the_authors_graph_runs_on_a_gdc_download(void **state)
{
    (void)state;
    struct result result =
        shell("binstep run '%s' '%s'", corpus("models", "authors-example", ".sif"),
              keep(path_absolute(fixture_path("tables/gdc-star.tsv"))));
    assert_contains(result.out, "\nJUN\t1\n");
    assert_contains(result.err, "6 of 15 nodes matched");
}

static void the_cohort_gives_a_profile_for_each_tumour(void **state)
{
    (void)state;
    assert_string_equal(shell("binstep run '%s' '%s' --map '%s' | awk '{ print NF - 1 }' | uniq",
                              corpus("models", "zanudo-breast", ".sbml"),
                              corpus("cohort", "tcga_brca_cpm", ".tsv"),
                              corpus("cohort", "zanudo", ".map.tsv"))
                            .out,
                        "115\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_published_outputs_are_reproduced),
        cmocka_unit_test(table_1_matches_round_by_round),
        cmocka_unit_test(every_model_loads_with_the_right_edges),
        cmocka_unit_test(every_expression_file_is_read_right),
        cmocka_unit_test(the_authors_graph_runs_on_a_gdc_download),
        cmocka_unit_test(the_cohort_gives_a_profile_for_each_tumour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
