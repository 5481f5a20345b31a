/* The formats beside SBML and plain bnet, and the choice among them. */
#include "model_checks.h"

static struct model *read_as(const char *format, const char *text, struct error *error)
{
    int position = 0;
    while (strcmp(model_format_name(position), format) != 0)
        position++;
    return model_read_as(scratch_file("model", text), position, NULL, error);
}

static void an_ambiguous_file_names_the_option_that_settles_it(void **state)
{
    (void)state;
    const char *text = "A\tup\tB\nB\tA\n";
    assert_contains(refusal(text), "could be bnet or sif; say which with --model-format");
    assert_contains(refusal("A, B, 1\nB, !A, 1\n"), "--model-format");
    struct error error;
    struct model *model = read_as("bnet", "A, B, 1\nB, !A, 1\n", &error);
    require_ok(model, error);
    assert_string_equal(edge_list(model), "A-B B+A");
    model_free(model);
    assert_string_equal(model_format_name(0), "auto");
    assert_null(model_format_name(100));
}

static void a_session_is_never_a_model(void **state)
{
    (void)state;
    const char *path = fixture_path("sessions/version-1.binstep");
    assert_contains(model_refusal(path), "is a binstep session");
    assert_false(model_is_in(path));
    struct error error;
    assert_null(read_as("bnet", file_contents(path), &error));
    assert_contains(error.message, "is a binstep session");
}

static void other_formats_are_refused_by_name(void **state)
{
    (void)state;
    static const char *const files[][2] = {
        {"{\"Model\":{\"Variables\":[],\"Relationships\":[]}}", "BioModelAnalyzer"},
        {"{\"A\": [[{\"B\": 0}], [{\"B\": 1}]]}", "PyBoolNet"},
        {"{\n\"nodes\": []\n}", "JSON"},
        {"<?xml version='1.0'?>\n<graphml/>", "GraphML"},
        {"<graph xmlns='http://www.cs.rpi.edu/XGMML'/>", "XGMML"},
        {"<!DOCTYPE pathway SYSTEM 'KGML.dtd'>\n<pathway/>", "KGML"},
        {"<rdf:RDF xmlns:bp='http://www.biopax.org/release/biopax-level3.owl#'/>", "BioPAX"},
        {"<sbml xmlns:celldesigner='x'><model><listOfSpecies/></model></sbml>", "CellDesigner"},
        {"digraph G {\nA -> B\n}\n", "Graphviz"},
        {"A B\n00 01\n01 11\n10 00\n11 10\n", "truth table"},
        {"A&^B -> C\nC -> A\n", "BoolSim"},
        {"A:1 <- B & C\n", "bioLQM's multi-valued functions"},
        {"$u_A = 1;\nA.istate = 0;\n", "MaBoSS configuration"},
    };
    for (int i = 0; i < COUNT_OF(files); i++) {
        assert_contains(refusal(files[i][0]), files[i][1]);
        assert_lacks(refusal(files[i][0]), "cut off");
    }
    assert_edges("# from digraph G { and A.istate;\nA, B\n", "B+A");
}

static void ginsim_gives_levels_by_parameters_and_formulas(void **state)
{
    (void)state;
    struct model *model = model_from_text(model_fixture("levels.ginml"));
    assert_string_equal(rule_of(model, "DNA damage"), "input");
    assert_string_equal(rule_of(model, "Mdm2"), "p53:2 & !\"DNA damage\"");
    assert_string_equal(rule_of(model, "Arrest"), "p53:1 & !p53:2");
    assert_string_equal(rule_of(model, "Dead"), "0");
    const int levels[2][2] = {{1, 0}, {2, 1}}; /* of p53, by Damage and Mdm2 */
    for (int damage = 0; damage < 2; damage++)
        for (int mdm2 = 0; mdm2 < 2; mdm2++)
            assert_int_equal(next_level(model, 1, (int[]){damage, 0, mdm2, 0, 0}),
                             levels[damage][mdm2]);
    assert_string_equal(model->nodes[1].genes.items[0], "HGNC:11998");
    assert_true(model->nodes[1].is_placed && model->nodes[1].x == 130 && model->nodes[1].y == 50);
    assert_true(model->nodes[0].is_placed && !model->nodes[2].is_placed);
    model_free(model);

    assert_edges("<gxl><graph><node id='A'/><node id='B'/>"
                 "<edge from='A' to='B' sign='negative'/></graph></gxl>",
                 "A-B");
    assert_edges("<gxl><graph><node id='A'/><node id='B' basevalue='1'/>"
                 "<edge id='A_B_0' from='A' to='B'/></graph></gxl>",
                 "A-B");
}

static void ginsim_faults_name_their_line(void **state)
{
    (void)state;
    const char *text = model_fixture("levels.ginml");
    assert_contains(refusal(replaced(text, " Damage:p53\"", " p53:Mdm2\"")),
                    "model:7: 'p53:Mdm2' is no edge into p53");
    assert_contains(refusal(replaced(text, "\"p53:1\"", "\"Dead\"")),
                    "model:19: the rule of Arrest uses 'Dead'");
    assert_contains(refusal(replaced(text, "from=\"Mdm2\"", "from=\"Z\"")),
                    "model:23: 'Z' is not among the nodes");
    assert_contains(refusal(replaced(text, "val=\"2\"", "val=\"3\"")), "model:7: p53 is given");
    assert_contains(refusal(replaced(text, "regulatory", "dynamical")), "class 'dynamical'");
}

static void a_doctype_is_passed_over_and_never_loaded(void **state)
{
    (void)state;
    const char *definition = scratch_file("own.dtd", "<!ENTITY e 'Loaded'>");
    const char *text = replaced(model_fixture("levels.ginml"), "GINML_2_2.dtd", definition);
    struct error error;
    struct model *model = read_as("auto", replaced(text, "DNA damage", "x&e;"), &error);
    assert_lacks(model ? model->nodes[0].name : error.message, "Loaded");
    model_free(model);
    assert_contains(refusal(replaced(text, ".dtd\">", ".dtd\" [<!ENTITY e 'x'>]>")), "DOCTYPE");
}

static void check_twin(const char *path)
{
    struct error error;
    struct model *model = model_read(path, NULL, &error);
    if (!model && strstr(error.message, "libarchive"))
        return;
    require_ok(model, error);
    struct model *twin = model_from_file(keep(string_format("%s.twin.xml", path)));
    assert_int_equal(twin->graph->edge_count, model->graph->edge_count);
    for (int i = 0; i < model->graph->edge_count; i++) {
        struct edge edge = model->graph->edges[i];
        const struct edge *same = graph_edge(twin->graph, edge.source, edge.target);
        require(same && same->sign == edge.sign);
    }
    assert_same_behaviour(model, twin);
    model_free(model);
}

static void ginsim_files_equal_their_exports(void **state)
{
    (void)state;
    assert_true(for_corpus_models(".zginml", check_twin) > 0);
}

static void maboss_rules_come_from_logic_or_rates(void **state)
{
    (void)state;
    struct model *model = model_from_text(model_fixture("rates.bnd"));
    assert_string_equal(rule_of(model, "TP53"), "(DAMAGE | PTEN) & !MDM2");
    assert_string_equal(rule_of(model, "MDM2"), "TP53 & !DAMAGE");
    assert_string_equal(rule_of(model, "PTEN"), "TP53 ^ DAMAGE");
    assert_string_equal(rule_of(model, "DAMAGE"), "input");
    assert_int_equal(model->warnings.count, 0);
    model_free(model);
    assert_edges("Node A { rate_up = B ? 2 : 0; rate_down = $k * C + D; }", "A?A B+A C-A D-A");
    assert_edges("Node A { logic = B ^ C | B; }", "B-A C+A");

    model = model_from_file(corpus_path("models/cohen-maboss.bnd"));
    assert_string_equal(rule_of(model, "EMT"), "!CDH1 & CDH2");
    assert_int_equal(model->node_count, 32);
    model_free(model);
}

static void maboss_parameters_come_from_the_cfg(void **state)
{
    (void)state;
    const char *path = scratch_file(
        "mutant.bnd", "Node A { logic = B;\n"
                      "  rate_up = $Low_A ? 0 : ($High_A ? 1E308 / $n : (@logic ? $u : 0));\n"
                      "  rate_down = $Low_A ? 1E308 / $n : ($High_A ? 0 : (@logic ? 0 : $d)); }\n");
    assert_contains(model_refusal(path), "mutant.bnd:2: the rule depends on $High_A");
    static const char *const configs[][2] = {
        {"$Low_A = 0; $High_A = 0; $n = 0;", "B"},
        {"$Low_A = 0; /* $Low_A = 1; */ $on = 1; $High_A = 2 * $on;", "1"},
        {"$Low_A = 0; $High_A = 0; $Low_A = TRUE;", "0"},
        {"$Low_A = 0; $High_A = 0; $u = 0;", "A & B"},
    };
    for (int i = 0; i < COUNT_OF(configs); i++) {
        scratch_file("mutant.cfg", configs[i][0]);
        struct model *model = model_from_file(path);
        assert_string_equal(rule_of(model, "A"), configs[i][1]);
        assert_int_equal(model->warnings.count, i > 0);
        model_free(model);
    }
}

static void maboss_faults_name_their_line(void **state)
{
    (void)state;
    assert_contains(refusal("Node A {}\n\nNode A {}"), "model:3: A is already defined on line 1");
    assert_contains(refusal("Node A {}\nNode B {\nlogic = A;"), "model:2: B lacks its closing }");
    assert_contains(refusal("Node A {\n\n rate_up = @x;\n}"), "model:3: @x is not defined");
    assert_contains(refusal("Node A {\n logic = !@logic; }"), "model:2: @logic depends on itself");
    assert_contains(refusal("Node A { logic = B + C > 1; }"), "cannot be read as a rule");
    assert_contains(refusal("Node A { rate_up = exp(B); }"), "exp() is no function");
}

static void aeon_has_rules_or_else_signs(void **state)
{
    (void)state;
    struct model *model = model_from_text(model_fixture("loop.aeon"));
    assert_string_equal(edge_list(model), "DAMAGE?PTEN MDM2-TP53 TP53+MDM2 TP53?PTEN");
    assert_contains(model->warnings.items[0], "unspecified function, such as that of PTEN");
    assert_true(model->nodes[0].is_placed && model->nodes[0].x == 10.5 && model->nodes[0].y == -20);
    model_free(model);
    assert_edges("A->B\nB-|A\n", "A+B B-A");
    assert_edges("$T: A => B => C\n", "A-T B-T C+T");
    assert_edges("$T: A & B ^ C\n", "A+T B?T C?T");
    assert_edges("$T: A ? not : !C\n", "A?T C-T not+T");
    assert_contains(refusal("$A: B\nA => B\n"), "model:2: expected a regulation");
}

static void booleannet_has_rules_with_a_star(void **state)
{
    (void)state;
    struct model *model = model_from_text(model_fixture("loop.booleannet"));
    assert_string_equal(edge_list(model), "DAMAGE+TP53 MDM2-TP53 TP53+MDM2");
    assert_string_equal(rule_of(model, "DRUG"), "input");
    model_free(model);
    assert_edges("Ca2+c = False\n1: Ca2+c* = not H+ATPase\n", "H+ATPase-Ca2+c");
    assert_contains(refusal("A* = B\nB = A and C\n"), "model:2: expected a rule");
    assert_contains(refusal("A* = B and Random\n"), "model:1: the rule uses Random");
}

static void boolnet_functions_count(void **state)
{
    (void)state;
    struct model *model = model_from_text(model_fixture("counting.bnet"));
    for (int bits = 0; bits < 16; bits++) {
        int a = bits & 1, b = bits >> 1 & 1, c = bits >> 2 & 1, d = bits >> 3;
        const int levels[] = {a, b, c, d};
        assert_int_equal(next_level(model, 0, levels), b + c + !d >= 2);
        assert_int_equal(next_level(model, 1, levels), (a + c + d == 2) != (a || (c && d)));
        assert_int_equal(next_level(model, 2, levels), a + b > 0 && a + b + d < 3);
    }
    model_free(model);
    assert_edges("T\tmaj(A, B, 0, 1)\n", "A+T B+T");
    assert_contains(refusal("targets, factors, probabilities\nA, B, 0.4\nA, !B, 0.6\n"),
                    "model:2: is a probabilistic network");
    assert_contains(refusal("A, B[-2]\n"), "time delay");
    assert_contains(refusal("A, timegt(3)\n"), "depends on the time");
    assert_contains(refusal("A, sumgt(B, C)\n"), "and then a number");
}

static void edge_tables_are_read_by_their_headers(void **state)
{
    (void)state;
    assert_edges(model_fixture("flags.edges"), "MDM2-TP53 TP53+MDM2 TP53?PTEN");
    assert_edges(model_fixture("effects.edges"), "AKT1+MDM2 MDM2-TP53");
    assert_contains(warnings_of(model_fixture("effects.edges")), "'form complex' on line 4");
    assert_edges(",source,target,Type,Effect\n0,A,B,1,inhibition\n1,B,A,1,bimodal\n", "A-B B?A");
    assert_edges("Source\tTarget\tType\nA\tB\t1\nB A 2\n", "A+B B-A");
    assert_edges("tf,confidence,target,mor\nA,C,B,-0.5\n", "A-B");
    assert_edges("\"from\" \"to\" \"sign\"\n\"1\" \"A\" \"B\" -1\n", "A-B");
    assert_edges("target\tinteraction\tsource\nA\tactivates\tB\n", "B+A");
    assert_edges("A\tprotein\tP1\tUNIPROT\tB\tprotein\tP2\tUNIPROT\tdown-regulates\tbinding\n",
                 "A-B");
    assert_contains(refusal("source,target,sign,paper\nA,B,+,x\nB,A"), "model:3: the row lacks");
    assert_edges("from,to,sign,note\nA,B,+,\"two\nB,C,-,lines\"\nB,A,-,5\" long\n", "A+B B-A");
    assert_contains(refusal("from,to,sign,note\nA,B,+,\"cut\n"),
                    "model:2: a quote is never closed");
    assert_contains(refusal("source,target\nA,B\n"), "model:1: the header must name");
    assert_edges("Gene1, Gene2\n", "Gene2+Gene1");
    assert_contains(warnings_of("from,to,sign\nA,caf\xe9,+\n"), "Windows-1252");
    assert_contains(refusal("source,target,type\nA,B,binds\n"), "model:2: no line has a sign");
}

static void lists_without_a_header_may_have_the_sign_third(void **state)
{
    (void)state;
    const char *text = "A\tB\tUnknown\t7\nA\tAC\tRepression\t8;9\nB\tA\tActivation\t10\n";
    assert_edges(text, "A-AC B+A");
    assert_contains(warnings_of(text), "'Unknown' on line 1");
    assert_edges("A\tup-regulates quantity by expression\tB\nB\tbimodal\tA\n", "A+B B?A");
    assert_contains(refusal("id\tgene\ta\tb\nE1\tTP53\t1\t5\n"), "is not a model");
}

static void and_gates_are_no_nodes(void **state)
{
    (void)state;
    struct model *model = model_from_text(model_fixture("gates.sif"));
    assert_string_equal(edge_list(model), "AKT+AND1 AND1+PTEN EGF+AKT EGF-BAD PTEN-AKT PTEN+BAD");
    assert_int_equal(model->node_count, 5);
    model_free(model);
    assert_contains(refusal("A 1 and1\nand1 1 and2\nand2 1 B\n"), "feeds the gate and2");
}

static void ordinary_quirks_of_text_formats_are_read(void **state)
{
    (void)state;
    static const char *const forms[][2] = {
        {"A <- !B\nB <- A\n", "B-A A+B"},
        {"7157\tactivates\t4193\n4193\tinhibits\t7157\n", "7157+4193 4193-7157"},
        {"A\t\tB\t\tPositive\nB\tA\tNegative\n", "B-A A+B"},
        {"A, Factor1\nTarget, Factor1\n", "Factor1+A Factor1+Target"}};
    for (int i = 0; i < COUNT_OF(forms); i++) {
        struct model *model = model_from_text(forms[i][0]);
        for (char *rest = (char *)keep(xstrdup(forms[i][1])); rest;)
            assert_contains(edge_list(model), strsep(&rest, " "));
        assert_int_equal(model->graph->edge_count, 2);
        model_free(model);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_ambiguous_file_names_the_option_that_settles_it),
        cmocka_unit_test(a_session_is_never_a_model),
        cmocka_unit_test(other_formats_are_refused_by_name),
        cmocka_unit_test(ginsim_gives_levels_by_parameters_and_formulas),
        cmocka_unit_test(ginsim_faults_name_their_line),
        cmocka_unit_test(a_doctype_is_passed_over_and_never_loaded),
        cmocka_unit_test(ginsim_files_equal_their_exports),
        cmocka_unit_test(maboss_rules_come_from_logic_or_rates),
        cmocka_unit_test(maboss_parameters_come_from_the_cfg),
        cmocka_unit_test(maboss_faults_name_their_line),
        cmocka_unit_test(aeon_has_rules_or_else_signs),
        cmocka_unit_test(booleannet_has_rules_with_a_star),
        cmocka_unit_test(boolnet_functions_count),
        cmocka_unit_test(edge_tables_are_read_by_their_headers),
        cmocka_unit_test(lists_without_a_header_may_have_the_sign_third),
        cmocka_unit_test(and_gates_are_no_nodes),
        cmocka_unit_test(ordinary_quirks_of_text_formats_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
