/* Models, edited or not, in each format that is written. */
#include "edit_checks.h"
#include "model/formats/bits.h"
#include "model/writer.h"
#include "process.h"

enum { SBML, BNET, BND, SIF, WRITERS };

static const char *notes; /* of the last conversion, a line each */

static const char *converted(const struct model *model, int writer)
{
    struct error error;
    struct strings lines = {0};
    const char *path = scratch_path("converted");
    FILE *stream = fopen(path, "w");
    require_ok(model_write(model, writer, stream, &lines, &error), error);
    fclose(stream);
    struct text all = {0};
    for (int i = 0; i < lines.count; i++)
        text_addf(&all, "%s\n", lines.items[i]);
    strings_free(&lines);
    notes = keep(text_take(&all));
    return path;
}

static const char *text_in(const struct model *model, int writer)
{
    return file_contents(converted(model, writer));
}

static bool has_assumed_rule(const struct model *model, int node)
{
    return !model->nodes[node].rule && in_degree(model->graph, node) > 0;
}

static void check_sbml(const struct model *model)
{
    struct model *written = model_from_file(converted(model, SBML));
    assert_int_equal(written->node_count, model->node_count);
    if (!model->is_sbml && strstr(notes, "assumed")) {
        assert_string_equal(strchr(edge_list(model), '?') ? edge_list(model) : edge_list(written),
                            edge_list(model));
        model_free(written);
        return;
    }
    assert_string_equal(edge_list(written), edge_list(model));
    for (int i = 0; i < written->contradiction_count; i++)
        assert_false(model->nodes[written->contradictions[i].target].is_edited);
    for (int node = 0; model->is_sbml && node < model->node_count; node++) {
        assert_int_equal(written->nodes[node].genes.count, model->nodes[node].genes.count);
        require(written->nodes[node].x == model->nodes[node].x);
    }
    assert_same_behaviour(model, written);
}

/* In both, a node takes one step towards the level that its rule gives. A name that is not there
 * is an input's level that no rule reads. */
static void check_bits(const struct model *model, int writer)
{
    struct model *written = model_from_file(converted(model, writer));
    struct bits bits = bits_create(model, writer == BND ? "node" : "target|targets");
    int *levels = NEW(int, model->node_count), *values = NEW(int, written->node_count);
    assert_int_equal(written->node_count, bits.names.count);
    for (uint64_t trial = 0, seed = 1; trial < 50; trial++) {
        random_levels(model, &seed, levels);
        for (int node = 0; node < model->node_count; node++)
            for (int level = 1; level <= model->nodes[node].max_level; level++)
                values[node_named(written, bit_name(&bits, node, level))] = levels[node] >= level;
        for (int node = 0; node < model->node_count; node++) {
            int aim = next_level(model, node, levels);
            int step = CLAMP(aim, levels[node] - 1, levels[node] + 1);
            for (int level = 1; level <= model->nodes[node].max_level; level++) {
                int bit = node_named(written, bit_name(&bits, node, level));
                require(has_assumed_rule(model, node) ||
                        next_level(written, bit, values) == (step >= level));
            }
        }
    }
    free(levels);
    free(values);
    bits_free(&bits);
    model_free(written);
}

static void check_sif(const struct model *model)
{
    struct model *written = model_from_file(converted(model, SIF));
    assert_int_equal(written->node_count, model->node_count);
    assert_int_equal(written->graph->edge_count, model->graph->edge_count);
    for (int i = 0; i < model->graph->edge_count; i++) {
        struct edge edge = model->graph->edges[i];
        int source = model_find_exact(written, model->nodes[edge.source].name);
        int target = model_find_exact(written, model->nodes[edge.target].name);
        if (source < 0 || target < 0) {
            assert_contains(notes, "cannot hold some names");
            continue;
        }
        const struct edge *twin = graph_edge(written->graph, source, target);
        require(twin && twin->sign == edge.sign);
    }
    model_free(written);
}

static void check_formats(const struct model *model)
{
    check_sbml(model);
    check_bits(model, BNET);
    check_bits(model, BND);
    if (model->graph->edge_count > 0)
        check_sif(model);
}

static void check_model(const char *path)
{
    struct error error;
    struct model *model = model_read(path, NULL, &error);
    if (!model) {
        require(strstr(error.message, "Petri net") || strstr(error.message, "libarchive"));
        return;
    }
    check_formats(model);
    struct model_edit edits[12];
    bool passed_over[COUNT_OF(edits)];
    uint64_t seed = 1;
    for (int i = 0; i < COUNT_OF(edits); i++)
        edits[i] = random_edit(model, &seed);
    struct model *edited = model_edited_leniently(model, edits, COUNT_OF(edits), passed_over);
    assert_true(edited->edits.count > 0);
    check_formats(edited);
    model_free(edited);
    model_free(model);
}

static void the_fixtures_survive_each_format(void **state)
{
    (void)state;
    static const char *const names[] = {"quirks.sbml", "levels.sbml",   "levels.ginml",
                                        "rates.bnd",   "counting.bnet", "loop.sif",
                                        "loop.aeon",   "drawn.sbml"};
    for (int i = 0; i < COUNT_OF(names); i++)
        check_model(fixture_path(keep(string_format("models/%s", names[i]))));
}

static void the_corpus_survives_each_format(void **state)
{
    (void)state;
    static const char *const endings[] = {".sbml", ".zginml", ".bnd", ".sif"};
    for (int i = 0; i < COUNT_OF(endings); i++)
        assert_true(for_corpus_models(endings[i], check_model) > 0);
}

static void sbml_keeps_all_that_was_not_edited(void **state)
{
    (void)state;
    struct model *model = model_from_file(fixture_path("models/drawn.sbml"));
    assert_string_equal(text_in(model, SBML), model_fixture("drawn.sbml"));
    assert_string_equal(notes, "");

    struct model *flipped =
        edit_or_fail(model, (struct model_edit){EDIT_SIGN, 0, 2, .sign = SIGN_MINUS});
    struct model *edited = edit_or_fail(flipped, (struct model_edit){EDIT_DROP, 1, .target = 2});
    const char *sbml = text_in(edited, SBML);
    assert_contains(sbml, "qual:id=\"a_c\" qual:qualitativeSpecies=\"A\" "
                          "qual:transitionEffect=\"none\" qual:sign=\"negative\"");
    assert_contains(sbml, "<li>make A inhibit C</li><li>drop B as a regulator of C</li>");
    static const char *const kept[] = {"About the model",    "About the rule",     "About the edge",
                                       "initialLevel=\"1\"", "reference=\"to_c\"", "<xor/>"};
    for (int i = 0; i < COUNT_OF(kept); i++)
        assert_contains(sbml, kept[i]);
    assert_lacks(sbml, "\"b_c\"");
    assert_lacks(sbml, "sboTerm");
    assert_contains(text_in(edited, BNET), "# 2. drop B as a regulator of C\n");
    assert_contains(notes, "edit 1: make A inhibit C\n");
    assert_contains(notes, "the layout is not written");
    assert_contains(text_in(edited, BND), "// 1. make A inhibit C\n");
    model_free(edited);
    model_free(flipped);
    model_free(model);
}

static void the_notes_say_what_a_format_cannot_hold(void **state)
{
    (void)state;
    struct model *model =
        model_from_text("IL-2\tup\tall\nand1x\tdual\tall\n=1+1\tdown\tIL-2\nlone\n");
    assert_string_equal(text_in(model, BNET), "targets, factors\n"
                                              "# assumed from the signs:\nIL_2, !_1_1\n"
                                              "# assumed from the signs:\nall_, IL_2\n"
                                              "and1x, and1x\n_1_1, _1_1\nlone, lone\n");
    assert_contains(notes, "is assumed from the signs: IL-2, all\n");
    assert_contains(notes, "dual or unknown sign: and1x -> all\n");
    assert_contains(notes, "cannot hold some names: IL-2 as IL_2, all as all_");
    assert_contains(notes, "by a loop: and1x, _1_1, lone\n");
    assert_string_equal(text_in(model, SIF),
                        "_1_1\tinhibits\tIL-2\nand1x\tdual\tall\nIL-2\tactivates\tall\nlone\n");
    assert_string_equal(notes, "SIF cannot hold some names: =1+1 as _1_1\n");
    model_free(model);

    model = model_from_text("and1, !B\nC, and1\nB, 1\n");
    check_sif(model);
    assert_contains(notes, "SIF holds no rules");
    assert_contains(notes, "constant nodes are free: B\n");
    model_free(model);

    model = model_from_file(fixture_path("models/levels.sbml"));
    converted(model, BNET);
    assert_contains(notes, "bnet has no levels, so each is a node of its own: A as A_b1 to A_b2");
    model_free(model);
}

static void the_command_chooses_a_format_and_spares_its_inputs(void **state)
{
    (void)state;
    scratch_file("own.bnet", "A, !B\nB, A\n");
    assert_contains(shell("binstep convert own.bnet").out, "<sbml ");
    assert_string_equal(shell("binstep convert own.bnet -o x.SIF && cat x.SIF").out,
                        "B\tinhibits\tA\nA\tactivates\tB\n");
    assert_contains(shell("binstep --form bnd convert own.bnet -o x.sif && cat x.sif").out, "Node");
    struct result forced = shell("binstep convert own.bnet --force B=1 --format bnet");
    assert_string_equal(forced.out, "targets, factors\nA, !B\nB, 1\n"
                                    "# Edited with binstep:\n# 1. force B to 1\n");
    assert_contains(forced.err, "force B to 1");

    assert_contains(shell("binstep convert own.bnet -o ./own.bnet").err, "is one of the inputs");
    assert_int_equal(shell("binstep convert own.bnet --format tsv").status, 2);
    assert_int_equal(shell("binstep run own.bnet own.bnet --format sif").status, 2);
    assert_contains(shell("binstep convert --help").out, "--format sbml|bnet|bnd|sif");
    assert_lacks(shell("binstep run --help").out, "|bnd|sif");
    assert_contains(shell("binstep convert own.bnet --force A=0 --force B=0 -o none.sif; ls").err,
                    "has no edges");
    assert_int_not_equal(shell("test -e none.sif").status, 0);
    assert_contains(shell("cat $E/toy.sbml | binstep convert -").out, "</sbml>");
}

static void an_old_session_takes_its_edit_to_every_format(void **state)
{
    (void)state;
    scratch_file("model.bnet", file_contents(fixture_path("sessions/model.bnet")));
    scratch_file("table.csv", file_contents(fixture_path("sessions/table.csv")));
    const char *session = file_contents(fixture_path("sessions/version-1.binstep"));
    scratch_file("old.binstep", replaced(session, "edge\tC\tC\toff", "edge\tA\tC\t-"));
    static const char *const commands[] = {
        "convert --format sbml", "convert --format bnet",          "convert --format bnd",
        "convert --format sif",  "run --sample one --format sbml", "run --sample one --format bnd"};
    for (int i = 0; i < COUNT_OF(commands); i++) {
        struct result result = shell("binstep %s old.binstep", commands[i]);
        assert_int_equal(result.status, 0);
        assert_edges(result.out, "A-C A+D B-A C+B C+C C+D");
        assert_contains(strstr(commands[i], "sif") ? result.err : result.out, "make A inhibit C");
    }
    assert_contains(shell("binstep convert old.binstep --format bnet").out, "C, C & !A\n");
    assert_contains(shell("binstep run old.binstep --sample one --format dot").out,
                    "n0 -> n2 [arrowhead=tee]");
    assert_contains(shell("binstep convert old.binstep -o model.bnet").err, "one of the inputs");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fixtures_survive_each_format),
        cmocka_unit_test(the_corpus_survives_each_format),
        cmocka_unit_test(sbml_keeps_all_that_was_not_edited),
        cmocka_unit_test(the_notes_say_what_a_format_cannot_hold),
        cmocka_unit_test(the_command_chooses_a_format_and_spares_its_inputs),
        cmocka_unit_test(an_old_session_takes_its_edit_to_every_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
