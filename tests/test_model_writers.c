/* The files that are handed to MaBoSS, GINsim, bioLQM and BoolNet. */
#include "model/formats/maboss_write.h"
#include "model_checks.h"

static const char *bnd_of(const struct model *model, const value_t *forced)
{
    struct error error;
    FILE *stream = fopen(scratch_path("out.bnd"), "w");
    require_ok(model_write_bnd(model, forced, stream, &error), error);
    fclose(stream);
    return file_contents(scratch_path("out.bnd"));
}

static const char *cfg_of(const struct model *model, const value_t *forced, double chance)
{
    double *chances = NEW(double, model->node_count);
    for (int node = 0; node < model->node_count; node++)
        chances[node] = chance;
    FILE *stream = fopen(scratch_path("out.cfg"), "w");
    struct bits names = maboss_names(model);
    maboss_write_start(model, &names, forced, chances, stream);
    bits_free(&names);
    fclose(stream);
    free(chances);
    return file_contents(scratch_path("out.cfg"));
}

/* The document, or the error. */
static const char *sbml_of(const struct model *model, const value_t *forced)
{
    struct error error;
    FILE *stream = fopen(scratch_path("out.sbml"), "w");
    bool ok = model_write_sbml(model, forced, NULL, stream, &error);
    fclose(stream);
    return ok ? file_contents(scratch_path("out.sbml")) : keep(xstrdup(error.message));
}

static void assert_names_are_legal_and_configured(const struct model *written, const char *cfg)
{
    static const char letters[] = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    struct text expected = {0};
    for (int node = 0; node < written->node_count; node++) {
        const char *id = written->nodes[node].id;
        require(!id[strspn(id, letters)] && !strchr("0123456789", *id));
        require(!is_one_of(id, "node|and|or|xor|not|true|false"));
        text_addf(&expected, "[%s].istate = 1 [0], 0 [1];\n", id);
    }
    assert_string_equal(cfg, keep(text_take(&expected)));
}

/* In the .bnd, a node takes one step towards the level that its rule gives. */
static void assert_same_steps(const struct model *model, const struct model *written)
{
    int *levels = NEW(int, model->node_count), *bits = NEW(int, written->node_count);
    for (uint64_t trial = 0, seed = 1; trial < 100; trial++) {
        random_levels(model, &seed, levels);
        int bit = 0;
        for (int node = 0; node < model->node_count; node++)
            for (int level = 1; level <= model->nodes[node].max_level; level++)
                bits[bit++] = levels[node] >= level;
        assert_int_equal(bit, written->node_count);
        bit = 0;
        for (int node = 0; node < model->node_count; node++) {
            int aim = next_level(model, node, levels);
            int step = CLAMP(aim, levels[node] - 1, levels[node] + 1);
            bool is_assumed = !model->nodes[node].rule && in_degree(model->graph, node) > 0;
            for (int level = 1; level <= model->nodes[node].max_level; level++, bit++)
                require(is_assumed || next_level(written, bit, bits) == (step >= level));
        }
    }
    free(levels);
    free(bits);
}

static void check_exports(const char *path)
{
    struct error error;
    struct model *model = model_read(path, NULL, &error);
    if (!model) {
        assert_contains(error.message, "Petri net");
        return;
    }
    struct model *written = model_from_text(bnd_of(model, NULL));
    assert_names_are_legal_and_configured(written, cfg_of(model, NULL, 0));
    assert_same_steps(model, written);
    model_free(written);

    const char *sbml = sbml_of(model, NULL);
    assert_lacks(sbml, "<xor");
    assert_same_behaviour(model, model_from_text(sbml));
    model_free(model);
}

static void exports_behave_as_the_fixtures_do(void **state)
{
    (void)state;
    static const char *const names[] = {"quirks.sbml", "levels.sbml", "levels.ginml", "rates.bnd",
                                        "counting.bnet"};
    for (int i = 0; i < COUNT_OF(names); i++)
        check_exports(fixture_path(keep(string_format("models/%s", names[i]))));
}

static void exports_behave_as_the_corpus_does(void **state)
{
    (void)state;
    assert_true(for_corpus_models(".sbml", check_exports) > 0);
}

static void maboss_names_are_legal_and_apart(void **state)
{
    (void)state;
    struct model *model = model_from_text("Node\tup\tNode_\nNOT\tdown\t1a\nIL-2\tup\tIL_2\n");
    const char *bnd = bnd_of(model, NULL);
    assert_contains(bnd, "Node Node_ { // assumed from the signs\n  logic = Node__;\n");
    assert_contains(bnd, "  logic = !NOT_;\n");
    assert_contains(cfg_of(model, NULL, 0.25), "[IL_2].istate = 0.75 [0], 0.25 [1];\n");
    struct model *written = model_from_text(bnd);
    assert_int_equal(written->node_count, 6);
    assert_names_are_legal_and_configured(written, cfg_of(model, NULL, 0));
    model_free(written);
    model_free(model);

    model = model_from_text(replaced(model_fixture("levels.ginml"), "DNA damage", "p53_b2"));
    assert_contains(cfg_of(model, NULL, 1), "[p53_b2].istate = 0 [0], 1 [1];\n"
                                            "[p53_b1].istate = 0 [0], 1 [1];\n"
                                            "[p53_b2_].istate = 1 [0], 0 [1];\n");
    model_free(model);
}

static void inputs_are_constant_in_sbml(void **state)
{
    (void)state;
    struct model *model = model_from_text("A, B\n");
    const char *sbml = sbml_of(model, NULL);
    model_free(model);
    assert_contains(sbml, "qual:name=\"A\" qual:compartment=\"cell\" qual:constant=\"false\"");
    assert_contains(sbml, "qual:name=\"B\" qual:compartment=\"cell\" qual:constant=\"true\"");

    model = model_from_text(replaced(sbml, "qual:constant=\"true\"", "qual:constant=\"false\""));
    assert_contains(sbml_of(model, NULL), "qual:constant=\"true\"");
    model_free(model);
}

static void a_forced_node_has_no_rule_and_no_regulator(void **state)
{
    (void)state;
    struct model *model = model_from_text("A, B\nB, !A\n");
    const value_t forced[] = {NA, ON};
    assert_edges(bnd_of(model, forced), "B+A");
    assert_contains(cfg_of(model, forced, 0.5), "[B].istate = 0 [0], 1 [1];");
    assert_edges(sbml_of(model, forced), "B+A");
    const char *plain = scratch_file("plain.sbml", sbml_of(model, NULL));
    model_free(model);

    model = model_from_file(plain);
    const char *sbml = sbml_of(model, forced);
    assert_edges(sbml, "B+A");
    assert_contains(sbml, "qual:initialLevel=\"1\"");
    assert_contains(sbml, "<true/>");
    assert_lacks(sbml_of(model, (value_t[]){OFF, ON}), "qual:input");
    model_free(model);
}

static const char *sbml_of_nesting(int pairs)
{
    struct text text = {0};
    text_add(&text, "A, ");
    for (int i = 0; i < pairs; i++)
        text_add(&text, "B & (C | ");
    text_add(&text, "D");
    for (int i = 0; i < pairs; i++)
        text_add(&text, ")");
    struct model *model = model_from_text(keep(text_take(&text)));
    const char *sbml = sbml_of(model, NULL);
    model_free(model);
    return sbml;
}

static void what_cannot_be_read_back_is_not_written(void **state)
{
    (void)state;
    assert_edges(sbml_of_nesting(995), "B+A C+A D+A");
    assert_contains(sbml_of_nesting(996), "would nest deeper than the limit of 2000");
    struct text text = {0};
    text_add(&text, "A, B");
    for (int i = 0; i < 40; i++)
        text_addf(&text, " ^ x%d", i);
    struct model *model = model_from_text(keep(text_take(&text)));
    assert_contains(sbml_of(model, NULL), "limit of 500000 repeated terms");
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exports_behave_as_the_fixtures_do),
        cmocka_unit_test(exports_behave_as_the_corpus_does),
        cmocka_unit_test(maboss_names_are_legal_and_apart),
        cmocka_unit_test(inputs_are_constant_in_sbml),
        cmocka_unit_test(a_forced_node_has_no_rule_and_no_regulator),
        cmocka_unit_test(what_cannot_be_read_back_is_not_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
