#include "model/rule_text.h"
#include "model_checks.h"

static void signs_go_by_meaning(void **state)
{
    (void)state;
    assert_edges("T, !B & A | B\n", "A+T B+T");
    assert_edges("T, A & B | A & !B\n", "A+T");
    assert_edges("T, A & !B | !A & B\n", "A?T B?T");
    assert_edges("T, !(A & !B) & (C | 1)\nC, C\nD, false\n", "A-T B+T C+C");
}

static enum sign sign_by_truth_table(const struct model *model, int source, int target)
{
    enum sign sign = SIGN_NONE;
    int levels[8];
    for (int bits = 0; bits < 1 << model->node_count; bits++) {
        for (int node = 0; node < model->node_count; node++)
            levels[node] = bits >> node & 1;
        levels[source] = 0;
        int low = rule_level(model->nodes[target].rule, levels);
        levels[source] = 1;
        int high = rule_level(model->nodes[target].rule, levels);
        if (high != low)
            sign = sign_union(sign, high > low ? SIGN_PLUS : SIGN_MINUS);
    }
    return sign;
}

static void signs_equal_those_of_the_truth_table(void **state)
{
    (void)state;
    for (uint64_t trial = 0, seed = 1; trial < 300; trial++) {
        struct model *model = model_from_text(random_bnet(&seed, 4));
        for (int target = 0; target < 4; target++)
            for (int source = 0; source < model->node_count; source++) {
                const struct edge *edge = graph_edge(model->graph, source, target);
                assert_int_equal(edge ? edge->sign : SIGN_NONE,
                                 sign_by_truth_table(model, source, target));
            }
        model_free(model);
    }
}

static void a_rule_too_wide_for_a_truth_table_is_read(void **state)
{
    (void)state;
    struct text text = {0};
    text_add(&text, "T, 0");
    for (int i = 0; i < 300; i++)
        text_addf(&text, " | a%d & !b%d", i, i);
    text_add(&text, "\n");
    struct model *model = model_from_text(keep(text_take(&text)));
    assert_int_equal(model->graph->edge_count, 600);
    assert_int_equal(graph_edge(model->graph, node_named(model, "b7"), 0)->sign, SIGN_MINUS);
    model_free(model);
}

static void bnet_is_read_however_it_was_saved(void **state)
{
    (void)state;
    const char *forms[] = {
        "targets, factors\nA, B & !C\n",
        "A,B&!C",
        "A, B\u00a0&\u00a0!C\n",
        "My model\n\nTARGETS,FACTORS\r\n# a comment\r\nA, B and not C # another\r\n,\r\n",
        "\"targets\";\"factors\";\n\"A\";\"(B) && ~C\";\n",
        "targets\tfactors\nA\tB & !C\t\n",
        "v_A, v_B & !v_C\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_edges(forms[i], "B+A C-A");
}

static void bnet_faults_name_their_line(void **state)
{
    (void)state;
    assert_contains(refusal("A, B\nB, A\n\nA, !B\n"), "model:4: A already has a rule on line 1");
    assert_contains(refusal("A, B\nB, (A | B\n"), "model:2: the brackets do not match");
    assert_contains(refusal("A, B\nB, A)\n"), "model:2: the brackets do not match");
    assert_contains(refusal("A, B\nB, A &"), "model:2: expected a name, not the end");
    assert_contains(refusal("A, B\nB, A B\n"), "model:2: expected & or |, not 'B'");
    assert_contains(warnings_of("TP53, B\nB, TP"), "may be cut off: line 2 ends in 'TP'");
    assert_contains(warnings_of("TP53 up B\nB up TP"), "may be cut off");
    assert_contains(refusal("targets, factors\n"), "has no nodes");
    assert_contains(refusal("gene\tvalue\nA\t1.5\nB\t2.5\n"), "is not a model");
}

static void a_slip_of_case_is_pointed_out(void **state)
{
    (void)state;
    struct model *model = model_from_text("TP53, A\nA, Tp53\n");
    assert_contains(model->warnings.items[0], "Tp53 has no rule");
    struct error error;
    assert_int_equal(model_find(model, "tp53", &error), -1);
    assert_contains(error.message, "could be TP53 or Tp53");
    assert_int_equal(model_find(model, "a", &error), 1);
    model_free(model);
}

static void sif_gives_signs_and_skips_other_relations(void **state)
{
    (void)state;
    struct model *model = model_from_file(fixture_path("models/loop.sif"));
    assert_string_equal(edge_list(model), "DAMAGE+TP53 MDM2-TP53 PTEN+TP53 TP53+MDM2 TP53+PTEN");
    assert_contains(model->warnings.items[0], "'binds' on line 5");
    assert_false(model_has_rules(model));
    model_free(model);
    assert_edges("A UP B\nA -| B\nB  downreg  C\n", "A?B B-C");
    assert_edges("A network\nsource,relation,target\nA,Activates,B\n\nB,-1,A", "A+B B-A");
    assert_edges("source\ttarget\tsign\nA\tB\t-\nB\tA\t?\n", "A-B B?A");
    assert_edges("source\ttype\ttarget\tpaper\nA\tup\tB\tSmith\n", "A+B");
    assert_edges("A up B 0.93\n", "A+B");
    assert_contains(refusal("A\tac\tB\nC\tac\tB\nB\tin\n"),
                    "model:3: expected 'source relation target'");
}

static void sbml_quirks_are_taken_in_stride(void **state)
{
    (void)state;
    struct model *model = model_from_file(fixture_path("models/quirks.sbml"));
    assert_string_equal(edge_list(model), "p53+S_3 p53+S_4 Protéine, active-S_4 S_3-s_4 S_4?s_4");
    assert_null(model->nodes[1].rule);
    assert_int_equal(model->contradiction_count, 2);
    assert_contains(model->warnings.items[0], "p53 -> S_3 is declared - but is +");
    assert_int_equal(model->nodes[0].genes.count, 1);
    assert_string_equal(model->nodes[0].genes.items[0], "HGNC:11998");
    model_free(model);
}

static void levels_are_kept_inside(void **state)
{
    (void)state;
    struct model *model = model_from_file(fixture_path("models/levels.sbml"));
    assert_string_equal(edge_list(model), "A?B A+C");
    assert_contains(model->warnings.items[0], "multi-valued (2 nodes)");
    assert_int_equal(rule_level(model->nodes[2].rule, (int[]){2, 0, 0}), 2);
    assert_false(model_breaks_rule(model, (value_t[]){ON, OFF, ON}, 1));
    assert_true(model_breaks_rule(model, (value_t[]){ON, OFF, OFF}, 2));
    assert_false(model_breaks_rule(model, (value_t[]){NA, OFF, OFF}, 2));
    model_free(model);
}

/* The fixture with one piece of text replaced. */
static const char *levels_with(const char *old, const char *new)
{
    return replaced(model_fixture("levels.sbml"), old, new);
}

static void deep_nesting_is_read(void **state)
{
    (void)state;
    struct text math = {0};
    for (int i = 0; i < 1951; i++)
        text_add(&math, "<apply><not/>");
    text_add(&math, "<ci>C</ci>");
    for (int i = 0; i < 1951; i++)
        text_add(&math, "</apply>");
    assert_edges(levels_with("<apply><eq/><ci>A</ci><cn>1</cn></apply>", keep(text_take(&math))),
                 "A+C C-B");
}

static void other_xml_is_refused_by_name(void **state)
{
    (void)state;
    assert_contains(refusal(levels_with("<output ", "<input transitionEffect='consumption' ")),
                    "Petri net");
    assert_contains(
        refusal(levels_with("<sbml ", "<!DOCTYPE s [<!ENTITY e SYSTEM 'model'>]><sbml ")),
        "DOCTYPE");
    assert_contains(refusal(levels_with("<eq/>", "<plus/>")), "model:16: cannot use <plus>");
    assert_contains(refusal(levels_with("<ci>A", "<ci>Z")), "model:16: the rule uses 'Z'");
    assert_contains(refusal(levels_with("id=\"B\"", "id=\"A\"")), "model:7: the species id 'A'");
    assert_contains(refusal("<sbml><model><listOfReactions/></model></sbml>"), "reaction SBML");
    assert_contains(refusal("<html></html>"), "<html>");
}

static void sbml_cut_off_anywhere_is_refused(void **state)
{
    (void)state;
    const char *text = file_contents(fixture_path("models/levels.sbml"));
    for (size_t length = 1; length < strlen(text) - 1; length++) {
        const char *message = model_refusal(scratch_bytes("cut", text, length));
        assert_contains(message, length > 300 ? "cut off" : "cut:");
    }
}

static void a_rule_is_described_as_written(void **state)
{
    (void)state;
    struct model *model = model_from_file(example_path("breast-cancer.sbml"));
    struct text text = {0};
    model_describe_rule(model, node_named(model, "TP53"), 100, &text);
    assert_string_equal(keep(text_take(&text)), "!MDM2 & (BRCA1 | !PARP1)");
    assert_int_equal(model->graph->edge_count, 21);
    model_free(model);
}

static void a_species_without_levels_is_knocked_out(void **state)
{
    (void)state;
    struct model *model = model_from_text(levels_with("id=\"B\"", "id=\"B\" maxLevel=\"0\""));
    assert_string_equal(rule_of(model, "B"), "0");
    assert_string_equal(edge_list(model), "A+C");
    model_free(model);
}

static void the_first_layout_places_the_nodes(void **state)
{
    (void)state;
#define GLYPH(kind, x)                                                                             \
    "<" kind "><boundingBox><position x='" x "' y='2'/>"                                           \
    "<dimensions width='10' height='4'/></boundingBox></"
    const char *text = levels_with(
        "</model>",
        "<listOfLayouts "
        "xmlns='http://www.sbml.org/sbml/level3/version1/layout/version1'><layout>" GLYPH(
            "generalGlyph reference='A'",
            "1") "generalGlyph>" GLYPH("speciesGlyph species='B'",
                                       "30") "speciesGlyph></layout><layout>" GLYPH("generalGlyph "
                                                                                    "reference='C'",
                                                                                    "1") "generalGl"
                                                                                         "yph></"
                                                                                         "layout></"
                                                                                         "listOfLay"
                                                                                         "outs></"
                                                                                         "model>");
    struct model *model = model_from_text(text);
    const struct node *nodes = model->nodes;
    assert_true(nodes[0].is_placed && nodes[0].x == 6 && nodes[0].y == 4);
    assert_true(nodes[1].is_placed && nodes[1].x == 35 && !nodes[2].is_placed);
    model_free(model);
    model = model_from_text(replaced(text, "x='30'", "x='1'"));
    assert_false(model->nodes[0].is_placed);
    model_free(model);
}

/* The rule as it is spelled back, or the column and the error. */
static const char *typed(const struct model *model, const char *text)
{
    struct error error;
    int column = 0;
    struct rule *rule = model_parse_rule(model, 2, text, &column, &error);
    if (!rule)
        return keep(string_format("%d: %s", column, error.message));
    struct text spelled = {0};
    model_spell_rule(model, rule, 100, &spelled);
    rule_free(rule);
    return keep(text_take(&spelled));
}

static void a_typed_rule_is_parsed_against_the_model(void **state)
{
    (void)state;
    struct model *model =
        model_from_text(replaced(model_fixture("levels.ginml"), "DNA damage", "é &quot;x"));
    assert_string_equal(typed(model, "P53:2 and not (\"é \"\"x\" | dead)"),
                        "p53:2 & !(\"é \"\"x\" | Dead)");
    assert_string_equal(typed(model, "Damage xor \"p53\":2"), "\"é \"\"x\" ^ p53:2");
    assert_contains(typed(model, "\"é \"\"x\" & Mdm3"),
                    "11: the model has no node 'Mdm3'; did you");
    assert_contains(typed(model, "Dead | p53:3"), "8: p53 has no level 3");
    assert_contains(typed(model, "Dead & (p53"), "8: the brackets do not match");
    assert_contains(typed(model, "Dead &"), "7: expected a name, not the end");
    assert_contains(typed(model, "Dead p53"), "6: expected & or |");
    model_free(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(signs_go_by_meaning),
        cmocka_unit_test(signs_equal_those_of_the_truth_table),
        cmocka_unit_test(a_rule_too_wide_for_a_truth_table_is_read),
        cmocka_unit_test(bnet_is_read_however_it_was_saved),
        cmocka_unit_test(bnet_faults_name_their_line),
        cmocka_unit_test(a_slip_of_case_is_pointed_out),
        cmocka_unit_test(sif_gives_signs_and_skips_other_relations),
        cmocka_unit_test(sbml_quirks_are_taken_in_stride),
        cmocka_unit_test(levels_are_kept_inside),
        cmocka_unit_test(deep_nesting_is_read),
        cmocka_unit_test(other_xml_is_refused_by_name),
        cmocka_unit_test(sbml_cut_off_anywhere_is_refused),
        cmocka_unit_test(a_rule_is_described_as_written),
        cmocka_unit_test(a_species_without_levels_is_knocked_out),
        cmocka_unit_test(the_first_layout_places_the_nodes),
        cmocka_unit_test(a_typed_rule_is_parsed_against_the_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
