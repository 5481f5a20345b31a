#include <string.h>

#include "base/memory.h"
#include "reading.h"

static void one_table_saved_in_many_ways_reads_the_same(void **state)
{
    (void)state;
    const char *forms[] = {
        "gene,first,second\nTP53,12.5,3\nMDM2,1400.25,\nPTEN,0.75,60\n",
        "gene;first;second\r\nTP53;12,5;3\r\nMDM2;1.400,25;#N/A\r\nPTEN;0,75;60\r\n;;\r\n",
        "sep=;\ngene;first;second\nTP53;12.5;3\nMDM2;1 400.25;null\nPTEN;.75;6e1\n",
        "gene   first second\nTP53   12,5  3\nMDM2   1400,25 NaN\nPTEN   0,75  60\n",
        "\"gene\",\"first\",\"second\"\n\"TP53\",\"12,5\",3\n\"MDM2\",\"1400,25\",NA\n\"PTEN\",\"0,"
        "75\",60\n",
        "gene, first, second\ntp53, 12.5, 3\nMdm2, \"1,400.25\", na\npten , 0.75, 60",
        "Our results,,\nExported:,2024,\n\n# "
        "note\ngene,first,second\n\nTP53,12.5,3\nMDM2,1400.25,\nPTEN,0.75,60\nSource: the lab\n",
        "first\tsecond\nTP53\t12.5\t3\nMDM2\t1400.25\tNA\nPTEN\t0.75\t60\n",
        "\tgene\tfirst\tsecond\nTP53\t12.5\t3\nMDM2\t1400.25\tNA\nPTEN\t0.75\t60\n",
        "gene\tfirst\tsecond\t\nTP53\t12.5\t3\nMDM2\t1400.25\tNA\nPTEN\t0.75\t60\n",
        "gene\tfirst\tsecond\nTP53\t12.5\t3\t\nMDM2\t1400.25\tNA\t\nPTEN\t0.75\t60\t\n",
        "#gene\tfirst\tsecond\nTP53\t12.5\t3\nMDM2\t1400.25\tNA\nPTEN\t0.75\t60\n",
        ",gene,first,second\n0,TP53,12.5,3\n1,MDM2,1400.25,\n2,PTEN,0.75,60\n",
        "gene first second\n1 TP53 12.5 3\n2 MDM2 1400.25 NA\n3 PTEN 0.75 60\n",
        ",,,\n,gene,first,second\n,TP53,12.5,3\n,MDM2,1400.25,\n,PTEN,0.75,60\n",
        "sample,TP53,MDM2,PTEN,tissue\nfirst,12.5,1400.25,0.75,breast\nsecond,3,,60,lung\n",
        "TP53,MDM2,PTEN,sample\n12.5,1400.25,0.75,first\n3,,60,second\n15.5,1400.25,60.75,Total\n",
        "first,second,gene\n12.5,3,TP53\n1400.25,,MDM2\n0.75,60,PTEN\n",
        "TP53 MDM2 PTEN\nfirst 12.5 1400.25 0.75\nsecond 3 NA 60\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        if (strcmp(read_text(forms[i], ""), BOTH) != 0)
            fail_test(__FILE__, __LINE__, "%s\ngave %s", forms[i], read_text(forms[i], ""));
}

static void vendors_layouts_are_read(void **state)
{
    (void)state;
    const char *forms[] = {
        /* Firehose, cBioPortal, GCT 1.2 and 1.3, featureCounts, TCGA legacy, RPPA */
        "Hybridization REF\tfirst\tsecond\nComposite Element "
        "REF\tsignal\tsignal\nTP53\t12.5\t3\nMDM2\t1400.25\tNA\nPTEN\t0.75\t60\n",
        "Hugo_Symbol\tEntrez_Gene_Id\tfirst\tsecond\nTP53\t7157\t12.5\t3\nMDM2\t4193\t1400."
        "25\tNA\nPTEN\t5728\t0.75\t60\n",
        "#1.2\n3\t2\nName\tDescription\tfirst\tsecond\nx\tTP53\t "
        "12.5\t3\ny\tMDM2\t1400.25\t\nz\tPTEN\t0.75\t60\n",
        "#1.3\n3\t2\t1\t1\nid\tscore\tfirst\tsecond\nER\tna\tpos\tneg\nTP53\t9\t12."
        "5\t3\nMDM2\t8\t1400.25\t\nPTEN\t7\t0.75\t60\n",
        "# "
        "Program\nGeneid\tChr\tStart\tEnd\tStrand\tLength\tfirst\tsecond\nTP53\t17;17\t1;5\t4;9\t-;"
        "-\t80\t12.5\t3\nMDM2\t12\t1\t9\t+\t90\t1400.25\tNA\nPTEN\t10\t2\t8\t+\t70\t0.75\t60\n",
        "\"first\"\t\"second\"\n\"?|10\"\t1\t1\n\"TP53|7157\"\t12.5\t3\n\"MDM2|4193\"\t1400."
        "25\tNA\n\"PTEN|5728\"\t0.75\t60\n",
        "Hugo_Symbol\tfirst\tsecond\nTP53|p53\t12.5\t3\nTP53|p53_pS15\t99\t99\nMDM4 "
        "MDM2|Mdm\t1400.25\tNA\nPTEN |PTEN\t0.75\t60\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(read_text(forms[i], ""), BOTH);
    assert_string_equal(read_file(LOOP, fixture_path("tables/samples-in-rows.tsv"), ""), BOTH);
}

static void a_sample_may_bear_any_name(void **state)
{
    (void)state;
    assert_string_equal(read_text("gene\t1\t2\nTP53\t5\t6\n", ""),
                        "1: 5 nan nan nan; 2: 6 nan nan nan");
    assert_string_equal(read_text("gene,start,end\nTP53,5,6\n", ""),
                        "start: 5 nan nan nan; end: 6 nan nan nan");
    assert_string_equal(read_text("gene,PTEN,b\nTP53,5,6\n", ""),
                        "PTEN: 5 nan nan nan; b: 6 nan nan nan");
    assert_string_equal(read_text("gene,a,a\nTP53,5,6\n", ""),
                        "a: 5 nan nan nan; a.2: 6 nan nan nan");
    assert_contains(read_text("gene,mRNA,protein\nTP53,5,6\n", ""), "protein: 6");
    assert_string_equal(read_text("patient,gene\n5,TP53\n", ""), "patient: 5 nan nan nan");
    assert_string_equal(read_text("TP53\t5\nPTEN\t6\n", ""), "column2: 5 nan 6 nan");
}

static void a_quoted_cell_may_hold_line_breaks(void **state)
{
    (void)state;
    assert_string_equal(read_text("gene,\"long\r\nname\",first,second\r\n"
                                  "TP53,\"a \"\"guardian\"\"\n\n# of sorts\",12.5,3\r\n"
                                  "MDM2,b,1400.25,\r\nPTEN,\"c\nd\",0.75,60",
                                  ""),
                        BOTH);
    assert_string_equal(read_text("gene;\"day\none\"\nTP53;5\n", ""), "day one: 5 nan nan nan");
    assert_contains(read_text("gene,note,a\nTP53,\"x\ny\",1\nMDM2,z,2\nPTEN,z,?!\n", ""),
                    "table:5: '?!'");
}

static void a_stray_quote_swallows_no_row(void **state)
{
    (void)state;
    assert_string_equal(read_text("gene\tnote\tfirst\tsecond\nTP53\t\"a\t12.5\t3\n"
                                  "MDM2\t\"b\"\t1400.25\t\nX\t\"c\t1\t1\nPTEN\td\t0.75\t60\n",
                                  ""),
                        BOTH);
}

static void an_assumed_code_page_is_reported(void **state)
{
    (void)state;
    assert_string_equal(read_text("gene,b\xe9nin\nTP53,5\n", ""), "bénin: 5 nan nan nan");
    assert_contains(all_warnings(), "read as Windows-1252");
    assert_string_equal(read_text("gene,bénin\nTP53,5\n", ""), "bénin: 5 nan nan nan");
    assert_lacks(all_warnings(), "Windows");
}

static void gdc_star_gives_tpm_without_its_twins(void **state)
{
    (void)state;
    const char *path = fixture_path("tables/gdc-star.tsv");
    assert_string_equal(read_file(LOOP, path, ""), "tpm_unstranded: " FIRST);
    assert_contains(all_warnings(), "using tpm_unstranded");
    assert_string_equal(read_file(LOOP, path, "measure unstranded"),
                        "unstranded: 500 56010 30 nan");
    assert_string_equal(read_file(scratch_file("twin", "PLCXD1, 1\n"), path, ""),
                        "tpm_unstranded: 4");
}

static void counts_per_million_use_the_whole_column_but_no_summary(void **state)
{
    (void)state;
    assert_string_equal(
        read_text("ACTB\t750\nTP53\t250\n__no_feature\t9000\nN_unmapped\t70\n", "cpm yes"),
        "column2: 250000 nan nan nan");
    assert_string_equal(read_text("sample,ACTB,TP53,PTEN\na,6,1,1\n", "cpm yes"),
                        "a: 125000 nan 125000 nan");
    assert_string_equal(read_text("TP53\t7\nPTEN\t0\n", "log yes"), "column2: 3 nan 0 nan");
    assert_contains(read_text("TP53\t7\nPTEN\t-1\n", "log yes"), "table:2: PTEN is -1");
}

static void ambiguity_is_named_with_the_option_that_settles_it(void **state)
{
    (void)state;
    const char *commas = "gene\ta\nTP53\t1,234\nPTEN\t7\n", *crossed = "x,TP53\nPTEN,5\n";
    assert_contains(read_text(commas, ""), "table:2: '1,234' is ambiguous");
    assert_string_equal(read_text(commas, "decimal comma"), "a: 1.234 nan 7 nan");
    assert_string_equal(read_text(commas, "decimal point"), "a: 1234 nan 7 nan");
    assert_contains(read_text("gene;a\nTP53;1.234\nPTEN;7\n", ""), "--decimal");
    assert_contains(read_text(crossed, ""), "--samples-in");
    assert_string_equal(read_text(crossed, "samples-in rows"), "PTEN: 5 nan nan nan");
    assert_contains(read_text("gene,a\nTP53,1,5\nPTEN,2,5\n", ""),
                    "table:1: the header has 2 cells");
}

static void a_decimal_comma_far_down_still_counts(void **state)
{
    (void)state;
    struct text text = {0};
    text_add(&text, "gene\ta\nTP53\t1,234\n");
    for (int i = 0; i < 300; i++)
        text_addf(&text, "other%d\t7\n", i);
    text_add(&text, "PTEN\t0,5\n");
    assert_string_equal(read_text(keep(text_take(&text)), ""), "a: 1.234 nan 0.5 nan");
}

static void options_override_the_guesses(void **state)
{
    (void)state;
    const char *table = "x\ty\tz\nname\tother\tlevel\nTP53\tPTEN\t5\n";
    assert_string_equal(read_text(table, "header 2 key-column other"), "level: nan nan 5 nan");
    assert_string_equal(read_text(table, "header none key-column 1"), "column3: 5 nan nan nan");
    assert_contains(read_text(table, "key-column absent"), "has no column 'absent'");
    assert_contains(read_text(table, "separator comma"), "no column of numbers");
}

static void faults_name_their_line(void **state)
{
    (void)state;
    assert_contains(read_text("gene\ta\nTP53\thigh\nPTEN\t2\nMDM2\t3\n", ""),
                    "table:2: 'high' in column 2");
    assert_contains(read_text("gene\ta\tb\nTP53\t1\t2\nPTEN\tInf\t2\n", ""), "table:3: 'Inf'");
    assert_contains(read_text("gene\ta\nTP53\t1.5\nMDM2\t2.5\nPTEN\t2,5\n", ""), "table:4: '2,5'");
    assert_contains(read_text("gene\ta\tb\nTP53\t1\t2\nPTEN\t2\nMDM2\t1\t1\n", ""),
                    "table:3: has 2 cells");
    assert_contains(read_text("gene\ta\nTP53\t1\nPTEN\t2\t3\nMDM2\t1\n", ""),
                    "table:3: has 3 cells");
    assert_contains(read_text("gene\ta\tb\nTP53\t1\t2\nACTB\t2", ""), "table:3: is cut off");
    assert_contains(read_text("gene\ta\n", ""), "the table is empty");
    assert_contains(read_text("!series_matrix_table_begin\nID_REF\ta\nTP53\t1\n", ""),
                    "is cut off");
    assert_contains(
        read_text("!series_matrix_table_begin\nID_REF\ta\n!series_matrix_table_end\n", ""),
        "GEO series is empty");
    read_text("gene\ta\nTP53\t1\nPTEN\t2", "");
    assert_contains(all_warnings(), "line 3 has no line end");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_table_saved_in_many_ways_reads_the_same),
        cmocka_unit_test(vendors_layouts_are_read),
        cmocka_unit_test(a_sample_may_bear_any_name),
        cmocka_unit_test(a_quoted_cell_may_hold_line_breaks),
        cmocka_unit_test(a_stray_quote_swallows_no_row),
        cmocka_unit_test(an_assumed_code_page_is_reported),
        cmocka_unit_test(gdc_star_gives_tpm_without_its_twins),
        cmocka_unit_test(counts_per_million_use_the_whole_column_but_no_summary),
        cmocka_unit_test(ambiguity_is_named_with_the_option_that_settles_it),
        cmocka_unit_test(a_decimal_comma_far_down_still_counts),
        cmocka_unit_test(options_override_the_guesses),
        cmocka_unit_test(faults_name_their_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
