#include "base/memory.h"
#include "reading.h"

static void ids_need_a_gene_table(void **state)
{
    (void)state;
    const char *genes = with_file("genes", "maps/hgnc.tsv");
    const char *ensembl = "ENSG00000141510.14\t12.5\nENSG00000135679\t1400.25\nMHAM\t0.75\n";
    assert_contains(read_text(ensembl, ""), "the keys are Ensembl ids: give --genes");
    assert_string_equal(read_text(ensembl, genes), "column2: " FIRST);
    assert_string_equal(read_text("id,7157,4193,5728\na,12.5,1400.25,0.75\n", genes), "a: " FIRST);
    assert_contains(read_text("sample,7157,4193\na,1.5,2\n", ""), "Entrez ids: give --genes");
    assert_contains(read_text("ID_REF\ta\n7157\t1\n5728\t2\n", genes), "probe ids");
    assert_contains(read_text("id\ta\n7156\t1\n7157\t2\n7158\t3\n", genes), "0 of 4 nodes matched");
    assert_contains(read_text("gene\ta\nHDM2\t1\np53\t2\n", genes), "0 of 4 nodes matched");
}

static void probes_are_combined_as_asked(void **state)
{
    (void)state;
    const char *path = fixture_path("tables/geo.txt"),
               *genes = with_file("genes", "maps/probes.tsv");
    assert_contains(read_file(LOOP, path, genes), "GSM1: " FIRST);
    assert_contains(all_warnings(), "1 node takes the mean");
    const char *ways[][2] = {{"min", "GSM1: 12 "}, {"max", "GSM1: 13 "}, {"sum", "GSM1: 25 "}};
    for (int i = 0; i < COUNT_OF(ways); i++)
        assert_contains(
            read_file(LOOP, path, keep(string_format("%s combine %s", genes, ways[i][0]))),
            ways[i][1]);
}

static void better_matches_win(void **state)
{
    (void)state;
    assert_string_equal(read_text("tp53\t1\nTP53\t2\nTp53\t3\n", ""), "column2: 2 nan nan nan");
    assert_contains(
        read_file(LOOP, fixture_path("tables/plain.tsv"), with_file("map", "maps/loop.tsv")),
        "first: 12.5 nan 0.75 450.375");
    const char *annotated = fixture_path("models/quirks.sbml"),
               *plain = fixture_path("tables/plain.tsv");
    assert_contains(read_file(annotated, plain, ""), "first: nan 0.75 nan");
    assert_contains(read_file(annotated, plain, with_file("genes", "maps/hgnc.tsv")),
                    "first: 12.5 0.75 nan");
}

static const char *with_table(const char *text)
{
    return keep(string_format("genes %s", scratch_file("genes", text)));
}

static const char *read_for(const char *model, const char *table, const char *settings)
{
    return read_file(scratch_file("model.bnet", model), scratch_file("table", table), settings);
}

static void keys_hold_symbols_in_many_ways(void **state)
{
    (void)state;
    const char *keys[] = {
        "MSTRG.7|TP53",
        "XLOC_000012|WRAP53|TP53",
        "NM_000546.6|TP53",
        "7157|TP53",
        "gene-TP53",
        "gene-TP53|TP53",
        "TP53_ENSG00000141510",
        "ENST00000269305.9|ENSG00000141510.18|-|-|TP53-201|TP53|2512|",
        "WRAP53;TP53",
        "TP53,WRAP53",
        "NM_000546 // TP53 // tumor protein // 17p13 // 7157 /// --- // ---",
        "sp|P04637|P53_HUMAN Cellular tumor antigen OS=Homo sapiens GN=TP53 PE=1"};
    for (int i = 0; i < COUNT_OF(keys); i++)
        assert_string_equal(
            read_text(keep(string_format("gene\ts\n%s\t4\nMDM2\t5\n", keys[i])), ""),
            "s: 4 5 nan nan");
    assert_string_equal(read_text("gene\ts\nkinase, PTEN induced\t4\nMDM2\t5\n", ""),
                        "s: nan 5 nan nan");
}

static void a_protein_group_gives_way_to_the_genes_own_row(void **state)
{
    (void)state;
    assert_string_equal(read_text("gene\ts\nTP53;MDM2\t4\nMDM2\t9\n", ""), "s: 4 9 nan nan");
}

static void annotations_of_every_vendor_are_read(void **state)
{
    (void)state;
    const char *ways[][3] = {
        {"maps/assignments.tsv", "8012257", "7956989"},
        {"maps/biomart.tsv", "ENST00000269305.4", "NM_002392.6"},
        {"maps/biomart.tsv", "sp|P04637-2|P53_HUMAN", "A0A0A0A0A1;Q00987"},
        {"maps/biomart.tsv", "201746_at", "ENSP00000258149"},
        {"maps/illumina.txt", "ILMN_0000001", "6450255"},
        {"maps/transcripts.tsv", "ENST00000269305.9", "ENSG00000135679"},
    };
    for (int i = 0; i < COUNT_OF(ways); i++) {
        const char *table =
            keep(string_format("ID_REF\ts\n%s\t4\n%s\t5\n", ways[i][1], ways[i][2]));
        assert_string_equal(read_text(table, with_file("genes", ways[i][0])), "s: 4 5 nan nan");
    }
    const char *ncbi = with_table("#tax_id\tGeneID\tSymbol\tSynonyms\n9606\t7157\tTP53\tP53\n");
    assert_string_equal(read_text("entrez\ts\n7157\t4\n9606\t5\n", ncbi), "s: 4 nan nan nan");
    assert_contains(read_text("id\ts\nP04637\t4\n", ""), "UniProt ids: give --genes");
    assert_contains(read_text("id\ts\nMSTRG.1\t4\n", ""), "an assembly's own ids");
    assert_contains(read_text("id\ts\nENSMUST00000108658\t4\n", ""), "transcripts: give --genes");
}

static void a_previous_symbol_takes_no_modellers_word(void **state)
{
    (void)state;
    const char *genes = with_table("symbol\tprev_symbol\talias_symbol\nOPN1LW\tCBP\t\n"
                                   "SOAT1\tSTAT\t\nAAA1\tXYZ\t\nBBB1\tQRST2\t\nCCC1\t\tQRST2\n"
                                   "CXCL8\tIL8\t\nDDD1\tC1orf999\t\n");
    const char *table = "gene\ts\nOPN1LW\t1\nSOAT1\t2\nAAA1\t3\nBBB1\t4\nCXCL8\t5\nDDD1\t6\n";
    assert_string_equal(
        read_for("CBP, 1\nSTAT, 1\nXYZ, 1\nQRST2, 1\nIL8, 1\nC1orf999, 1\n", table, genes),
        "s: nan nan nan nan 5 6");
    assert_contains(all_warnings(), "previous symbol: IL8 as CXCL8, C1orf999 as DDD1");
    assert_string_equal(read_for("SOAT1, 1\nCXCL8, 1\n", "gene\ts\nSTAT\t1\nIL8\t2\n", genes),
                        "s: nan 2");
}

static void a_name_is_not_a_gene_for_being_spelled_like_one(void **state)
{
    (void)state;
    const char *table = "gene\ts\nCAMP\t1\nCA2\t2\nCDH1\t3\nPDK1\t4\n";
    assert_string_equal(read_for("cAMP, 1\nCa2, 1\nCdh1, 1\nPDK1, 1\n", table, ""),
                        "s: nan nan 3 4");
    assert_contains(all_warnings(), "spelled alike: cAMP, Ca2");
    assert_contains(all_warnings(), "Cdh1 is read as CDH1 but may mean FZR1");
    assert_contains(all_warnings(), "PDK1 is read as PDK1 but may mean PDPK1");

    assert_string_equal(read_for("CAMP, 1\nCDH1, 1\n", table, ""), "s: 1 3");
    assert_contains(all_warnings(), "CAMP is read as a gene but may be a metabolite");
    assert_lacks(all_warnings(), "FZR1");
    assert_string_equal(read_for("cAMP, 1\nApoptosis, 1\n", "name\ts\ncAMP\t7\napoptosis\t8\n", ""),
                        "s: 7 8");
}

static void a_half_annotated_complex_is_reported(void **state)
{
    (void)state;
    assert_string_equal(read_file(fixture_path("maps/half-annotated.sbml"),
                                  scratch_file("table", "gene\ts\nFASLG\t2\nFAS\t8\n"), ""),
                        "s: 8");
    assert_contains(all_warnings(), "FASL/FAS_complex lacks FASL");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ids_need_a_gene_table),
        cmocka_unit_test(probes_are_combined_as_asked),
        cmocka_unit_test(better_matches_win),
        cmocka_unit_test(keys_hold_symbols_in_many_ways),
        cmocka_unit_test(a_protein_group_gives_way_to_the_genes_own_row),
        cmocka_unit_test(annotations_of_every_vendor_are_read),
        cmocka_unit_test(a_previous_symbol_takes_no_modellers_word),
        cmocka_unit_test(a_name_is_not_a_gene_for_being_spelled_like_one),
        cmocka_unit_test(a_half_annotated_complex_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
