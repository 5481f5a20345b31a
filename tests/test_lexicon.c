#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "data/expression.h"
#include "data/genes/gene_table.h"
#include "data/genes/node_genes.h"
#include "support.h"

static struct lexicon *lexicon;

/* The genes of the first node, with '+' between its parts; or else its class. */
static const char *meaning_in(struct model *model)
{
    struct node_name name;
    node_name_read(&name, lexicon, model, 0);
    struct text text = {0};
    for (int i = 0; i < name.part_count; i++)
        for (int j = 0; j < name.parts[i].genes.count; j++) {
            text_separate(&text, j ? " " : "+");
            text_add(&text, name.parts[i].genes.items[j]);
        }
    text_add(&text, name.part_count ? "" : node_class_name(name.class));
    node_name_free(&name);
    model_free(model);
    return keep(text_take(&text));
}

static void check_meanings(const char *const (*pairs)[2], int count)
{
    for (int i = 0; i < count; i++) {
        struct model *model = model_from_text("x, 1\n");
        replace_string(&model->nodes[0].label, pairs[i][0]);
        assert_string_equal(meaning_in(model), pairs[i][1]);
    }
}

static void names_compose(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"p53", "TP53"},
        {"Bcl_XL", "BCL2L1"},
        {"β-Catenin", "CTNNB1"},
        {"NF-kappaB", "NFKB1 RELA"},
        {"CycE_CDK46", "CCNE1 CCNE2+CDK4 CDK6"},
        {"BCL2_T", "BCL2"},
        {"SOS_T", "SOS1 SOS2"},
        {"Rb_b1", "RB1"},
        {"Cyclin_B1", "CCNB1"},
        {"pSTAT3", "STAT3"},
        {"AKT1_pS473", "AKT1"},
        {"CASP3nucleus", "CASP3"},
        {"ZNF148_rna", "ZNF148"},
        {"ZNF148gene", "ZNF148"},
        {"SMAD3/4", "SMAD3+SMAD4"},
        {"CXCL1_2", "CXCL1+CXCL2"},
        {"PPP3CA/B", "PPP3CA+PPP3CB"},
        {"Nkx2_5", "NKX2-5"},
        {"ERVK3-1_rna", "ERVK3-1"},
        {"CXCL_17", "CXCL17"},
        {"MAPK15", "MAPK15"},
        {"Raf_Rest", "ARAF BRAF RAF1"},
        {"RhoA_GTP", "RHOA"},
        {"LPS_TLR4", "TLR4"},
        {"IRF1_IRF1cytoplasm", "IRF1"},
        {"EPO receptor", "EPOR"},
        {"FAS/FASL_complex_M1 macrophage: membrane", "FAS+FASLG"},
        {"EGFR-AS1", "unknown"},
        {"NODAL_receptor", "unknown"},
        {"D", "unknown"}};
    check_meanings(pairs, COUNT_OF(pairs));
}

static void many_names_are_no_gene(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"Osimertinib", "drug"},    {"CETUXIMAB", "drug"},
        {"Alpelisib_2", "drug"},    {"AKT_inh", "drug"},
        {"EGFR_inhibitor", "drug"}, {"MEKi", "drug"},
        {"CDK4/6i", "drug"},        {"anti_PD1", "drug"},
        {"MK-2206", "drug"},        {"Gai", "GNAI1 GNAI2 GNAI3"},
        {"SP140", "SP140"},         {"Ski", "SKI"},
        {"myostatin", "MSTN"},      {"LPS", "stimulus"},
        {"IL6_e", "stimulus"},      {"DNA_damage", "stimulus"},
        {"Ca2+", "metabolite"},     {"PIP3", "metabolite"},
        {"Invasion", "phenotype"},  {"MYC_targets", "phenotype"},
        {"Th17", "phenotype"},      {"TNF_induced_apoptosis", "phenotype"}};
    check_meanings(pairs, COUNT_OF(pairs));
}

static void the_model_settles_levels_and_homonyms(void **state)
{
    (void)state;
    const char *pairs[][2] = {{"CycD_2, CycD\n", "CCND1 CCND2 CCND3"},
                              {"CycD_2, 1\n", "CCND2"},
                              {"ERBB1_2, ERBB1 & ERBB2\n", "EGFR ERBB2"},
                              {"HER3_2, HER3 & HER2\n", "ERBB3"},
                              {"CAMP, ADCY\n", "metabolite"},
                              {"CAMP, VDR\n", "CAMP"},
                              {"PDK1, PIP3\n", "PDPK1"},
                              {"PDK1, HIF1\n", "PDK1"},
                              {"CDH1, !CycB\n", "FZR1"},
                              {"Cdh1, !Snail\n", "Cdh1"}};
    for (int i = 0; i < COUNT_OF(pairs); i++)
        assert_string_equal(meaning_in(model_from_text(pairs[i][0])), pairs[i][1]);
}

static const char *draft_of(struct expression_request request)
{
    struct error error;
    struct expression *expression = expression_read(&request, &error);
    require_ok(expression, error);
    FILE *stream = fopen(scratch_path("draft"), "w");
    require(stream);
    gene_map_write_draft(expression->matches, request.model, stream);
    fclose(stream);
    expression_free(expression);
    return file_contents(scratch_path("draft"));
}

static void the_lexicon_comes_last_and_says_how(void **state)
{
    (void)state;
    struct model *model = model_from_text("ERK, 1\np53_rna, 1\nAKT, 1\nRAS, 1\nPDK1, AKT\nHR, 1\n"
                                          "MEK, 1\n");
    struct gene_map *map = gene_map_create(model->node_count);
    gene_map_add(map, node_named(model, "RAS"), "NRAS");
    struct expression_request request = {
        scratch_file("table", "gene\ts\nMapk1\t1\nMapk3\t2\nTrp53\t3\nAKT\t4\nAKT1\t5\nKRAS\t6\n"
                              "NRAS\t7\nPDK1\t8\nPDPK1\t9\nHR\t10\n"),
        model, .map = map};
    assert_contains(draft_of(request), "ERK\tnone\tno row\n");
    request.use_lexicon = true;
    assert_string_equal(draft_of(request),
                        "node\tgenes\thow\n"
                        "ERK\tMapk1, Mapk3\tlexicon: family ERK\n"
                        "p53_rna\tTrp53\tlexicon: protein p53, suffix _rna dropped\n"
                        "AKT\tAKT\tname\n"
                        "RAS\tNRAS\tmap\n"
                        "PDK1\tPDPK1\tlexicon: homonym PDK1 by its neighbours\n"
                        "HR\tnone\tlexicon: phenotype, no gene\n"
                        "MEK\tnone\tlexicon: family MEK; no row\n");
    gene_map_free(map);
    model_free(model);
}

static void the_lexicon_completes_a_half_annotated_complex(void **state)
{
    (void)state;
    struct model *model = model_from_file(fixture_path("maps/half-annotated.sbml"));
    assert_contains(
        draft_of((struct expression_request){scratch_file("table", "gene\ts\nFASLG\t2\nFAS\t8\n"),
                                             model, .use_lexicon = true}),
        "\tFASLG, FAS\tlexicon: ");
    model_free(model);
}

static void a_gene_finds_its_nodes(void **state)
{
    (void)state;
    struct model *model = model_from_text("HER2, 1\nHER2_3, HER2\nEGFR, !Lapatinib\n");
    struct error error;
    struct node_genes *genes = node_genes_create(model, NULL, NULL, &error);
    require_ok(genes, error);
    const struct gene_use *first = node_genes_first(genes, "erbb2");
    require(first && first->node == 0 && first->is_sole);
    const struct gene_use *second = node_genes_next(genes, first);
    require(second && second->node == 1 && !second->is_sole && !node_genes_next(genes, second));
    assert_true(node_genes_feeds(genes, "EGFR", 2));
    assert_false(node_genes_feeds(genes, "ERBB2", 2));
    assert_int_equal(genes->classes[node_named(model, "Lapatinib")], NODE_DRUG);
    node_genes_free(genes);
    model_free(model);
}

static const char *rows_by_node(const struct expression_request *request)
{
    struct error error;
    struct expression *expression = expression_read(request, &error);
    require_ok(expression, error);
    struct text text = {0};
    for (int node = 0; node < expression->node_count; node++) {
        expression_list_rows(expression, node, " ", &text);
        text_add(&text, "\n");
    }
    expression_free(expression);
    return keep(text_take(&text));
}

static void check_round_trip(const char *model_path, const char *table, const char *genes)
{
    struct model *model = model_from_file(model_path);
    struct expression_request request = {table, model, .genes_path = genes, .use_lexicon = true};
    const char *expected = rows_by_node(&request);
    struct error error;
    struct strings warnings = {0};
    struct gene_map *map =
        gene_map_read(scratch_file("map", draft_of(request)), model, &warnings, &error);
    require_ok(map, error);
    assert_int_equal(warnings.count, 0);
    request.map = map;
    request.use_lexicon = false;
    assert_string_equal(rows_by_node(&request), expected);
    gene_map_free(map);
    model_free(model);
}

static void a_draft_as_a_map_finds_the_same_rows(void **state)
{
    (void)state;
    check_round_trip(scratch_file("m.sif", "hapX\t+\tHapX\nCCL4,5\t+\tCell cycle\np53\t+\tcAMP\n"),
                     scratch_file("table", "gene\ts\nhapX\t1\nHapX\t2\nCCL4,5\t3\nCell cycle\t4\n"
                                           "cycle\t5\nENSG00000141510.2\t6\nCAMP\t7\n"),
                     fixture_path("maps/hgnc.tsv"));
}

static void drafts_of_public_models_find_the_same_rows(void **state)
{
    (void)state;
    const char *models[] = {"models/zanudo-breast.sbml", "models/casq-243.sbml",
                            "models/ginsim-080.sbml"};
    for (int i = 0; i < COUNT_OF(models); i++) {
        check_round_trip(corpus_path(models[i]), corpus_path("cohort/tcga_brca_cpm.tsv"), NULL);
        check_round_trip(corpus_path(models[i]),
                         corpus_path("expression/rsem_ERR188021.genes.results"),
                         corpus_path("expression/hgnc_genes.tsv"));
    }
}

/* The corpus has an extract, which lacks the microRNAs and the two SOS genes. */
static void check_line(const struct gene_table *hgnc, struct cells *cells)
{
    struct strings names = {0}, genes = {0};
    word_list_split(cells->items[0], &names);
    word_list_split(cell_at_or_empty(cells, 2), &genes);
    for (int i = 0; i < genes.count; i++) {
        const char *gene = genes.items[i], *symbol = gene_table_symbol(hgnc, gene);
        if (!starts_with(gene, "MIR") && !is_one_of(gene, "SOS1|SOS2"))
            assert_string_equal(symbol ? symbol : "no symbol", gene);
    }
    for (int i = 0; i < names.count; i++) { /* A name that is another gene's symbol is marked. */
        const char *name = names.items[i], *symbol = gene_table_symbol(hgnc, name);
        if (symbol && compare_folded(symbol, name) == 0 && strcmp(cells->items[1], "homonym") != 0)
            assert_string_equal(cell_at_or_empty(cells, 2), symbol);
    }
    strings_free(&names);
    strings_free(&genes);
}

static void every_symbol_is_one_of_hgnc(void **state)
{
    (void)state;
    struct error error;
    struct gene_table *hgnc =
        gene_table_read(corpus_path("expression/hgnc_genes.tsv"), NULL, &error);
    require_ok(hgnc, error);
    char *text = xstrdup(file_contents(source_path("data/lexicon.tsv")));
    struct cells cells = {0};
    int lines = 0;
    for (char *rest = text; rest;) {
        char *line = strsep(&rest, "\n");
        if (!*line || *line == '#')
            continue;
        cells_split(&cells, line, '\t');
        check_line(hgnc, &cells);
        lines++;
    }
    assert_true(lines > 1000);
    cells_free(&cells);
    free(text);
    gene_table_free(hgnc);
}

struct agreement {
    int given, shared, other;
};

static void compare_with(const char *model_name, const char *map_name, struct agreement *agreement)
{
    const char *table = corpus_path("cohort/tcga_brca_cpm.tsv");
    struct model *model = model_from_file(corpus_path(model_name));
    struct error error;
    struct strings warnings = {0};
    struct gene_map *map = gene_map_read(corpus_path(map_name), model, &warnings, &error);
    struct expression *expression =
        expression_read(&(struct expression_request){table, model, .use_lexicon = true}, &error);
    require_ok(map && expression, error);
    for (int node = 0; node < model->node_count; node++) {
        const struct strings *given = &map->genes[node], *found = &expression->matches[node].genes;
        if (given->count == 0 || strcmp(given->items[0], NO_GENE) == 0)
            continue;
        bool shares = false;
        for (int i = 0; i < given->count; i++)
            shares |= strings_find(found, given->items[i]) >= 0;
        agreement->given++;
        agreement->shared += shares;
        agreement->other += !shares && found->count > 0;
        if (is_one_of(model->nodes[node].name, "Invasion|Migration|Apoptosis"))
            assert_int_equal(found->count, 0);
    }
    expression_free(expression);
    gene_map_free(map);
    strings_free(&warnings);
    model_free(model);
}

static void matches_agree_with_published_maps(void **state)
{
    (void)state;
    struct agreement agreement = {0};
    compare_with("models/zanudo-breast.sbml", "cohort/zanudo.map.tsv", &agreement);
    compare_with("models/cohen2015.sbml", "cohort/cohen.map.tsv", &agreement);
    print_message("of %d nodes, %d share a gene and %d have only others\n", agreement.given,
                  agreement.shared, agreement.other);
    assert_true(agreement.given > 50);
    assert_true(100 * agreement.shared >= 85 * agreement.given);
    assert_true(100 * agreement.other <= 5 * agreement.given);
}

int main(void)
{
    setenv("BINSTEP_DATA", source_path("data"), 1);
    struct error error;
    if (!(lexicon = lexicon_read(&error))) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_compose),
        cmocka_unit_test(many_names_are_no_gene),
        cmocka_unit_test(the_model_settles_levels_and_homonyms),
        cmocka_unit_test(the_lexicon_comes_last_and_says_how),
        cmocka_unit_test(the_lexicon_completes_a_half_annotated_complex),
        cmocka_unit_test(a_gene_finds_its_nodes),
        cmocka_unit_test(a_draft_as_a_map_finds_the_same_rows),
        cmocka_unit_test(drafts_of_public_models_find_the_same_rows),
        cmocka_unit_test(every_symbol_is_one_of_hgnc),
        cmocka_unit_test(matches_agree_with_published_maps),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lexicon_free(lexicon);
    return failed;
}
