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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ids_need_a_gene_table),
        cmocka_unit_test(probes_are_combined_as_asked),
        cmocka_unit_test(better_matches_win),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
