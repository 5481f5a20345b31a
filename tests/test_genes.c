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

static void a_genome_annotation_serves_as_the_gene_table(void **state)
{
    (void)state;
    static const char *const files[] = {"maps/annotation.gtf", "maps/annotation.gff3"};
    for (int i = 0; i < COUNT_OF(files); i++)
        assert_string_equal(
            read_text("id\ta\nENST00000269305.1\t12.5\nENSG00000135679\t1400.25\n5728\t0.75\n",
                      with_file("genes", files[i])),
            "a: " FIRST);
    const char *bare = scratch_file("bare.gtf", "1\tx\texon\t1\t9\t.\t+\t.\tgene_id \"G1\";\n");
    assert_contains(read_text("id\ta\nG1\t1\n", keep(string_format("genes %s", bare))),
                    "is a GTF or GFF3 that gives no gene a name");
}

static void ids_of_another_species_are_named(void **state)
{
    (void)state;
    assert_contains(read_text("id\ta\nENSDARG00000035559\t1\n", ""),
                    "the zebrafish's ids: give --genes that species' GTF");
    assert_contains(read_text("id\ta\nFBgn0039044\t1\n", with_file("genes", "maps/hgnc.tsv")),
                    "the fly's ids");
}

static void symbols_are_found_as_programs_respell_them(void **state)
{
    (void)state;
    const char *model = scratch_file("m.bnet", "Dl, Dl\ndl, dl\nNKX2_5, NKX2_5\n");
    const char *genes = scratch_file("g.tsv", "id\tsymbol\nFBgn1\tDl\nFBgn2\tdl\n");
    assert_string_equal(read_file(model,
                                  scratch_file("t.tsv", "id\ta\nFBgn1\t5\nFBgn2\t70\nNKX2.5\t3\n"),
                                  keep(string_format("lexicon yes genes %s", genes))),
                        "a: 5 70 3");
    assert_string_equal(
        read_text("id\ta\nhg19_TP53\t12.5\nGRCh38___MDM2\t1400.25\nPTEN\t0.75\n", ""), "a: " FIRST);
}

static void a_node_meets_its_baseline_over_the_same_genes(void **state)
{
    (void)state;
    const char *baseline = scratch_file("b.tsv", "gene\tx\ty\tz\nAKT2\t1\t2\t3\nAKT3\t2\t3\t4\n");
    assert_string_equal(read_file(scratch_file("m.bnet", "AKT, AKT\n"),
                                  scratch_file("t.tsv", "gene\ta\nAKT1\t900\nAKT2\t2\n"),
                                  keep(string_format("lexicon yes baseline %s", baseline))),
                        "a: 2");
    assert_contains(all_warnings(), "only the baseline has them: AKT1 (AKT), AKT3 (AKT)");
}

/* The value of a model's only node, which is 1 from the wrong gene and 2 from the right one. */
static const char *match_of(const char *node, const char *wrong, const char *right)
{
    const char *model =
        scratch_file("m.bnet", keep(string_format("%s, %s\nTP53, TP53\n", node, node)));
    const char *table = keep(string_format("gene\ta\nTP53\t5\n%s\t1\n%s\t2\n", wrong, right));
    return read_file(model, scratch_file("t.tsv", table), "lexicon yes");
}

static void a_piece_of_a_name_is_not_taken_for_a_gene_unremarked(void **state)
{
    (void)state;
    static const char *const mended[][3] = {
        {"Zinc_ER", "ESR1", "nan"},   {"Nsp3", "SP3", "nan"},           {"EBV_Orf2", "ORF2", "nan"},
        {"IC_e", "CASP1", "nan"},     {"AKT_b7", "CD80", "nan"},        {"WNT_11", "WNT1", "WNT11"},
        {"P_REX1", "ZFP42", "PREX1"}, {"GFAP_astrocyte", "ALB", "GFAP"}};
    for (int i = 0; i < COUNT_OF(mended); i++)
        assert_string_equal(match_of(mended[i][0], mended[i][1], mended[i][2]),
                            is_one_of(mended[i][2], "nan") ? "a: nan 5" : "a: 2 5");
    static const char *const doubted[][2] = {{"FUS", "FUS"},     {"rev", "REV"},
                                             {"GS", "GNAS"},     {"Met_tRNA", "MET"},
                                             {"PD1_L", "PDCD1"}, {"BMP_99", "BMP2"}};
    for (int i = 0; i < COUNT_OF(doubted); i++) {
        assert_string_equal(match_of(doubted[i][0], doubted[i][1], "ALB"), "a: 1 5");
        assert_contains(all_warnings(), keep(string_format("doubtful: %s as", doubted[i][0])));
    }
    match_of("TCF4", "TCF4", "ALB");
    assert_contains(all_warnings(), "TCF4 is read as TCF4 but may mean TCF7L2");
    match_of("MYC", "MYC", "ALB");
    assert_lacks(all_warnings(), "doubtful");
}

static void coordinates_variants_and_quartiles_are_no_samples(void **state)
{
    (void)state;
    assert_string_equal(read_text("gene\tgene_start\tgene_end\ta\nTP53\t10\t20\t12."
                                  "5\nMDM2\t30\t40\t1400.25\nPTEN\t50\t60\t0.75\n",
                                  ""),
                        "a: " FIRST);
    assert_contains(
        read_text("SYMBOL\tPROTEIN_CHANGE\tCONSEQUENCE\tAF\nTP53\tp.R1*\tstop_gained\t0.4\n", ""),
        "give it with --mutations");
    assert_contains(read_text("id\tname\tg1\nx\tTP53\t1,2,2.5,3,9\n", ""),
                    "as Expression Atlas gives quartiles");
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
        cmocka_unit_test(a_genome_annotation_serves_as_the_gene_table),
        cmocka_unit_test(ids_of_another_species_are_named),
        cmocka_unit_test(symbols_are_found_as_programs_respell_them),
        cmocka_unit_test(a_node_meets_its_baseline_over_the_same_genes),
        cmocka_unit_test(a_piece_of_a_name_is_not_taken_for_a_gene_unremarked),
        cmocka_unit_test(coordinates_variants_and_quartiles_are_no_samples),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
