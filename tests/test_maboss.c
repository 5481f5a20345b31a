/* The files that go to MaBoSS, and what a force means in an exported model. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "model/edit.h"
#include "model/formats/maboss_write.h"
#include "model/writer.h"
#include "process.h"

static const char *contents(const char *name)
{
    return file_contents(scratch_path(name));
}

static struct result export_cohort(const char *more)
{
    scratch_file("m.bnet", "B, A\nnode, !B\n");
    scratch_file("t.tsv", "gene\tone\t../two\tONE\nA\t1\t0\t1\n");
    scratch_file("s.binstep",
                 "binstep-session\t2\nmodel\tm.bnet\nexpression\tt.tsv\nforce\tone\tB\t0\nend\n");
    return shell("binstep run s.binstep --format maboss-cohort %s", more);
}

static void a_cohort_is_one_network_and_a_file_for_each_sample(void **state)
{
    (void)state;
    struct result result = export_cohort("-o whole --outputs node,B");
    assert_string_equal(shell("LC_ALL=C ls whole").out,
                        "ONE_2.cfg\n_._two.cfg\nchances.csv\nforces.csv\nmodel.bnd\none.cfg\n");
    assert_contains(result.err, "../two in _._two.cfg");
    assert_contains(result.err, "node as node_");
    assert_contains(contents("whole/model.bnd"), "Node B {\n  logic = A;\n  rate_up = @logic ? "
                                                 "$u_B : 0;\n  rate_down = @logic ? 0 : $d_B;\n}");
    assert_string_equal(contents("whole/one.cfg"),
                        "$u_B = 0;\n$d_B = 1;\n$u_node_ = 1;\n$d_node_ = 1;\n$u_A = 1;\n$d_A = 1;\n"
                        "[B].istate = 1 [0], 0 [1];\n[node_].istate = 0 [0], 1 [1];\n[A].istate = "
                        "0 [0], 1 [1];\nA.is_internal = 1;\n");
    assert_string_equal(contents("whole/forces.csv"),
                        "Name,B,node_,A\none,0,NA,NA\n../two,NA,NA,NA\nONE,NA,NA,NA\n");
    assert_string_equal(contents("whole/chances.csv"),
                        "Name,B,node_,A\none,0,1,1\n../two,0,1,0\nONE,1,0,1\n");
}

static void the_folder_is_whole_or_absent_and_replaces_nothing(void **state)
{
    (void)state;
    assert_contains(export_cohort("").err, "name one with -o");
    shell("mkdir full empty; echo mine > full/notes");
    assert_contains(export_cohort("-o full").err, "is not an empty folder");
    assert_int_equal(export_cohort("-o empty/").status, 0);
    assert_contains(export_cohort("-o cut --outputs Z").err, "--outputs: ");
    assert_contains(
        shell("(ulimit -f 0; binstep run s.binstep --format maboss-cohort -o cut 2>&1) | cat").out,
        "cannot write");
    assert_string_equal(shell("ls -d cut* full/* empty/*.bnd").out,
                        "empty/model.bnd\nfull/notes\n");
}

static struct result export_chain(const char *last, const char *more)
{
    struct text model = {0};
    for (int i = 1; i < 22; i++)
        text_addf(&model, "n%d, n%d\n", i, i - 1);
    text_addf(&model, "%s, n3\n", last);
    scratch_file("chain.bnet", keep(text_take(&model)));
    scratch_file("chain.tsv", "n0 1\n");
    return shell("binstep run chain.bnet chain.tsv --format maboss %s", more);
}

static void a_large_network_watches_few_nodes_for_a_finite_time(void **state)
{
    (void)state;
    struct result result = export_chain("Apoptosis", "");
    assert_contains(result.err, "watch only the phenotypes (Apoptosis), up to time 50");
    assert_contains(result.out, "n21.is_internal = 1;\n");
    assert_contains(result.out, "max_time = 50;\n");
    assert_lacks(result.out, "Apoptosis.is_internal");
    assert_contains(export_chain("n22", "").err, "the nodes without targets (n21, n22)");
    assert_lacks(export_chain("n22", "--outputs all").out, "is_internal");
    assert_contains(export_chain("n22", "--outputs n1 --format csv").err, "--outputs acts only");
}

static void parameters_come_from_another_cfg_only_where_they_must(void **state)
{
    (void)state;
    shell("mkdir other");
    const char *path =
        scratch_file("other/m.bnd", "Node A { logic = $wild ? B : !B; }\nNode B {}\n");
    assert_contains(model_refusal(path), "$wild");
    scratch_file("other/settings.cfg", "$wild = 0;\n$u = 0;\n");
    struct model *model = model_from_file(path);
    assert_contains(edge_list(model), "B-A");
    assert_contains(model->warnings.items[0], "taken from settings.cfg");
    model_free(model);
    model = model_from_file(
        scratch_file("other/n.bnd", "Node A { logic = B; rate_up = @logic ? $u : 0; }\n"));
    assert_string_equal(edge_list(model), "B+A");
    model_free(model);
    scratch_file("other/rival.cfg", "$wild = 1;\n");
    assert_contains(model_refusal(path), "$wild");
}

/* By node of `model`: the nodes of `copy` that stand for it, which are itself or one for each
 * level. */
struct counterpart {
    const struct model *model, *copy;
    int *nodes; /* by node * MOST_LEVELS + level - 1; -1 past the last */
};

#define MOST_LEVELS 16

static bool is_steady(const struct model *model, const value_t *forced, int node, const int *levels)
{
    if (forced && forced[node] != NA)
        return (levels[node] > 0) == (forced[node] == ON);
    return !model->nodes[node].rule || rule_level(model->nodes[node].rule, levels) == levels[node];
}

/* Bits with a gap, such as level 3 without level 2, stand for no level and must not last. */
static void check_gap_is_unsteady(const struct counterpart *pair, int node, int *copied,
                                  uint64_t *seed)
{
    const int *own = &pair->nodes[(ptrdiff_t)node * MOST_LEVELS];
    bool has_gap = false, rests = true;
    for (int i = 0; own[1] >= 0 && own[i] >= 0; i++) {
        copied[own[i]] = random_below(seed, 2);
        has_gap |= i > 0 && copied[own[i]] > copied[own[i - 1]];
    }
    for (int i = 0; has_gap && own[i] >= 0; i++)
        rests &= is_steady(pair->copy, NULL, own[i], copied);
    assert_false(has_gap && rests);
}

/* Steady states are equal if each node is at rest in the same states, which needs no solver. */
static void compare_at_random(const struct counterpart *pair, const value_t *forced, uint64_t *seed)
{
    const struct model *model = pair->model;
    int *levels = NEW(int, model->node_count), *copied = NEW(int, pair->copy->node_count);
    for (int node = 0; node < model->node_count; node++) {
        const int *own = &pair->nodes[(ptrdiff_t)node * MOST_LEVELS];
        levels[node] = random_below(seed, model->nodes[node].max_level + 1);
        for (int i = 0; own[i] >= 0; i++)
            copied[own[i]] = own[1] >= 0 ? levels[node] > i : levels[node];
    }
    for (int node = 0; node < model->node_count; node++) {
        bool rests = true;
        for (const int *own = &pair->nodes[(ptrdiff_t)node * MOST_LEVELS]; *own >= 0; own++)
            rests &= is_steady(pair->copy, NULL, *own, copied);
        if (rests != is_steady(model, forced, node, levels))
            fail_test(__FILE__, __LINE__, "%s of %s differs in %s", model->nodes[node].name,
                      model->path, pair->copy->path);
    }
    for (int node = 0; node < model->node_count; node++)
        check_gap_is_unsteady(pair, node, copied, seed);
    free(levels);
    free(copied);
}

/* A written name may have gained a "_", where the format reserves it. */
static int written_node(const struct model *copy, const char *stem, int level)
{
    const char *name = level ? keep(string_format("%s_b%d", stem, level)) : stem;
    int longer = index_get(&copy->by_id, keep(string_format("%s_", name))),
        node = index_get(&copy->by_id, name);
    require(node >= 0 || longer >= 0);
    return node >= 0 ? node : longer;
}

static void compare_with_copy(const struct model *model, const value_t *forced, const char *path,
                              bool is_sbml)
{
    struct model *copy = model_from_file(path);
    struct counterpart pair = {model, copy, NEW(int, (ptrdiff_t)model->node_count *MOST_LEVELS)};
    struct strings names = {0};
    model_identifiers(model, false, &names);
    for (int node = 0; node < model->node_count; node++) {
        int *own = &pair.nodes[(ptrdiff_t)node * MOST_LEVELS],
            count = is_sbml ? 1 : model->nodes[node].max_level;
        require(count < MOST_LEVELS);
        for (int i = 0; i < count; i++)
            own[i] = is_sbml ? node : written_node(copy, names.items[node], count > 1 ? i + 1 : 0);
        own[count] = -1;
    }
    uint64_t seed = 1;
    for (int trial = 0; trial < 200; trial++)
        compare_at_random(&pair, forced, &seed);
    strings_free(&names);
    free(pair.nodes);
    model_free(copy);
}

/* The three of `convert`, and the two that `run` writes for a sample. */
static void check_forced_exports(const struct model *model)
{
    value_t *forced = NEW(value_t, model->node_count);
    for (int node = 0; node < model->node_count; node++)
        forced[node] = node % 5 == 1                                                     ? OFF
                       : node % 5 == 0 || (model->nodes[node].max_level > 1 && node % 2) ? ON
                                                                                         : NA;
    struct model *held = model_forced(model, forced);
    static const char *const names[] = {"out.sbml", "out.bnet", "out.bnd", "run.sbml", "run.bnd"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        struct strings notes = {0};
        struct error error;
        FILE *stream = fopen(scratch_path(names[i]), "w");
        require(stream);
        bool ok = i < 3    ? model_write(held, i, stream, &notes, &error)
                  : i == 3 ? model_write_sbml(model, forced, NULL, stream, &error)
                           : model_write_bnd(model, forced, stream, &error);
        fclose(stream);
        require_ok(ok, error);
        compare_with_copy(model, forced, scratch_path(names[i]), ends_with(names[i], "sbml"));
        strings_free(&notes);
    }
    model_free(held);
    free(forced);
}

static void a_forced_export_has_the_steady_states_of_the_forced_model(void **state)
{
    (void)state;
    const char *folder = corpus_path("models");
    struct strings files = {0};
    int checked = 0, with_levels = 0;
    path_list_files(folder, &files);
    for (int i = 0; i < files.count; i++) {
        struct error error;
        struct model *model =
            model_read(keep(string_format("%s/%s", folder, files.items[i])), NULL, &error);
        if (model && !model_assumes_rules(model, NULL)) {
            check_forced_exports(model);
            checked++;
            for (int node = 0; node < model->node_count; node++)
                with_levels += model->nodes[node].max_level > 1;
        }
        model_free(model);
    }
    print_message("%d models\n", checked);
    assert_true(checked > 10 && with_levels > 0);
    strings_free(&files);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cohort_is_one_network_and_a_file_for_each_sample),
        cmocka_unit_test(the_folder_is_whole_or_absent_and_replaces_nothing),
        cmocka_unit_test(a_large_network_watches_few_nodes_for_a_finite_time),
        cmocka_unit_test(parameters_come_from_another_cfg_only_where_they_must),
        cmocka_unit_test(a_forced_export_has_the_steady_states_of_the_forced_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
