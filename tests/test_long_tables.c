/* Tables with a row for each gene in each sample. */
#include "base/memory.h"
#include "process.h"
#include "reading.h"

static void long_tables_read_as_their_wide_form(void **state)
{
    (void)state;
    const char *files[] = {"long/tidy.tsv", "long/atlas.tsv", "long/diann-report.tsv"};
    for (int i = 0; i < COUNT_OF(files); i++) {
        assert_string_equal(read_file(LOOP, fixture_path(files[i]), ""), BOTH);
        assert_contains(all_warnings(), "read as a long table");
    }
    const char *forms[] = {
        "first TP53 12.5\nfirst MDM2 1400.25\nfirst PTEN 0.75\nsecond TP53 3\nsecond PTEN 60\n",
        "x;y;z\nTP53;first;12,5\nPTEN;second;60\nMDM2;first;1400,25\nTP53;second;3\nPTEN;first;0,"
        "75\n",
        ",Var1,Var2,value\n1,TP53,first,12.5\n2,MDM2,first,1400.25\n3,PTEN,first,0.75\n"
        "4,TP53,second,3\n5,PTEN,second,60\n",
        "value,gene,sample\n12.5,TP53,first\n1400.25,MDM2,first\n0.75,PTEN,first\n"
        "value,gene,sample\n3,TP53,second\n60,PTEN,second\nFrom the lab\n",
        "sample,variable,value\nfirst,TP53,12.5\nsecond,TP53,3\nfirst,MDM2,1400.25\n"
        "first,PTEN,0.75\nsecond,PTEN,60\n",
        "sample,group,age,gene,count,tpm\nfirst,x,50,TP53,1,12.5\nfirst,x,50,MDM2,1,1400.25\n"
        "first,x,50,PTEN,1,0.75\nsecond,y,60,TP53,1,3\nsecond,y,60,PTEN,1,60\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(read_text(forms[i], ""), BOTH);
}

static void the_order_does_not_matter_past_the_preview(void **state)
{
    (void)state;
    struct text by_sample = {0}, by_gene = {0};
    text_add(&by_sample, "who,what,amount\n");
    text_add(&by_gene, "who,what,amount\n");
    for (int i = 0; i < 300; i++) {
        for (int j = 0; j < 300; j++) {
            const char *last[] = {"TP53", "PTEN"};
            if (j < 298) {
                text_addf(&by_sample, "s%d,G%d,1\n", i, j);
                text_addf(&by_gene, "s%d,G%d,1\n", j, i);
            } else {
                text_addf(&by_sample, "s%d,%s,%d\n", i, last[j - 298], i + j);
            }
        }
    }
    for (int i = 0; i < 600; i++)
        text_addf(&by_gene, "s%d,%s,%d\n", i % 300, i < 300 ? "TP53" : "PTEN",
                  i % 300 + 298 + i / 300);
    const char *result = read_text(keep(text_take(&by_sample)), "");
    assert_contains(result, "s0: 298 nan 299 nan; s1: 299");
    assert_contains(result, "s299: 597 nan 598 nan");
    assert_string_equal(read_text(keep(text_take(&by_gene)), ""), result);
}

static void several_columns_may_name_a_sample(void **state)
{
    (void)state;
    assert_string_equal(read_text("patient,day,gene,value\na,0,TP53,1\na,0,PTEN,2\nb,0,TP53,3\n"
                                  "b,0,PTEN,4\na,7,TP53,5\na,7,PTEN,6\n",
                                  ""),
                        "a_0: 1 nan 2 nan; b_0: 3 nan 4 nan; a_7: 5 nan 6 nan");
    assert_string_equal(
        read_text("gene,time,level\nTP53,0,1\nPTEN,0,2\nTP53,24,3\nPTEN,24,4\n", ""),
        "0: 1 nan 2 nan; 24: 3 nan 4 nan");
}

static void repeated_genes_alone_do_not_make_a_table_long(void **state)
{
    (void)state;
    const char *forms[] = {
        "probe,gene,a\np1,TP53,1\np2,TP53,3\np3,PTEN,2\np4,PTEN,6\n",
        "barcode,gene,a\np1,TP53,1\np2,TP53,3\np3,PTEN,2\np4,PTEN,6\n",
        "gene,pathway,a\nTP53,x,2\nTP53,y,2\nPTEN,x,4\nPTEN,y,4\n",
        "gene,class,a\nTP53,x,1\nTP53,x,2\nTP53,y,3\nPTEN,x,3\nPTEN,y,5\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(read_text(forms[i], ""), "a: 2 nan 4 nan");
    assert_string_equal(read_file(LOOP, fixture_path("long/tidy.tsv"), "samples-in columns"),
                        "value: 7.75 1400.25 30.375 nan");
}

static void a_gene_twice_in_a_sample_is_combined(void **state)
{
    (void)state;
    const char *table = "sample,gene,value\na,TP53,1\nb,TP53,5\na,TP53,3\nb,TP53,NA\na,TP53,8\n";
    assert_string_equal(read_text(table, ""), "a: 4 nan nan nan; b: 5 nan nan nan");
    assert_contains(all_warnings(), "mean of several rows");
    assert_string_equal(read_text(table, "combine sum"), "a: 12 nan nan nan; b: 5 nan nan nan");
}

static void totals_and_empty_samples_are_kept(void **state)
{
    (void)state;
    assert_string_equal(read_text("sample,gene,count\na,TP53,1\na,ACTB,3\na,__no_feature,9\n"
                                  "b,ACTB,1\nb,TP53,1\nc,ACTB,5\n",
                                  "cpm yes"),
                        "a: 250000 nan nan nan; b: 500000 nan nan nan; c: nan nan nan nan");
}

static void the_columns_can_be_named(void **state)
{
    (void)state;
    const char *table = "sample,gene,raw,scaled\na,TP53,1,2\na,PTEN,3,4\n";
    assert_contains(read_text(table, ""), "table:1: has a row for each gene and sample");
    assert_contains(read_text(table, ""), "--measure");
    assert_string_equal(read_text(table, "measure scaled"), "a: 2 nan 4 nan");

    struct table_options options = {.sample_column = "n"};
    const char *path = scratch_file("numbered", "gene,n,x\nTP53,1,5\nTP53,2,6\n");
    assert_string_equal(read_request((struct expression_request){path, .table = &options}),
                        "1: 5 nan nan nan; 2: 6 nan nan nan");
}

static void faults_name_their_line(void **state)
{
    (void)state;
#define START "sample,gene,value\na,TP53,1\na,PTEN,2\na,ACTB,3\nb,ACTB,4\n"
    assert_contains(read_text(START "b,TP53,high\n", ""), "table:6: 'high'");
    assert_contains(read_text(START ",TP53,5\n", ""), "table:6: names no sample");
    assert_contains(read_text(START "b,TP53,5,6\n", ""), "table:6: has 4 cells");
    read_text(START "B,TP53,5\n", "");
    assert_contains(all_warnings(), "line 6: 'B' and 'b' are read as two samples");
    assert_contains(read_text(START "b,AC", ""), "table:6: is cut off");
}

/* Rows that feed no node are known by their place, so no order of the rows may lose a value. */
static void any_order_of_the_rows_gives_the_same_values(void **state)
{
    (void)state;
    scratch_file("model", "g1, g10\ng100, g11\n");
    shell("awk 'BEGIN { for (s = 1; s <= 12; s++) for (g = 1; g <= 120; g++) "
          "print \"S\" s \"\\tg\" g \"\\t\" s * g %% 17 + 0.5 }' > rows");
    const char *orders[] = {"cat", "sort -k2,2 -s", "sort -k3,3n -s", "sort -r"};
    for (int i = 0; i < COUNT_OF(orders); i++) {
        const char *values = shell("(printf 'sample\\tgene\\tTPM\\n'; %s rows) > long; "
                                   "binstep values model long --sample S11 | cut -f 1,3",
                                   orders[i])
                                 .out;
        assert_string_equal(values, "node\tvalue\ng1\t11.5\ng100\t12.5\ng10\t8.5\ng11\t2.5\n");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_tables_read_as_their_wide_form),
        cmocka_unit_test(the_order_does_not_matter_past_the_preview),
        cmocka_unit_test(several_columns_may_name_a_sample),
        cmocka_unit_test(repeated_genes_alone_do_not_make_a_table_long),
        cmocka_unit_test(a_gene_twice_in_a_sample_is_combined),
        cmocka_unit_test(totals_and_empty_samples_are_kept),
        cmocka_unit_test(the_columns_can_be_named),
        cmocka_unit_test(faults_name_their_line),
        cmocka_unit_test(any_order_of_the_rows_gives_the_same_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
