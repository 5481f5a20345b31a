/* Which columns are samples, and which rows count. */
#include "base/memory.h"
#include "reading.h"

#define ONLY_TP53 " nan nan nan"

/* A header, `count` rows of other genes with the same cells, and a last row. */
static const char *padded(const char *header, int count, const char *cells, const char *last)
{
    struct text text = {0};
    text_add(&text, header);
    for (int i = 0; i < count; i++)
        text_addf(&text, "OTHER%d,%s\n", i, cells);
    text_add(&text, last);
    return keep(text_take(&text));
}

static void one_measure_is_chosen_for_each_sample(void **state)
{
    (void)state;
    const char *files[] = {"maxquant.txt", "fragpipe.tsv", "diann-matrix.tsv"};
    for (int i = 0; i < COUNT_OF(files); i++)
        assert_string_equal(
            read_file(LOOP, fixture_path(keep(string_format("tables/%s", files[i]))), ""), BOTH);
    assert_string_equal(read_file(LOOP, fixture_path("tables/cufflinks.tsv"), ""),
                        "first_FPKM: " FIRST "; second_FPKM: 3 nan 60 nan");
    assert_string_equal(read_text("gene,a_count,a_TPM,b_count,b_TPM\nTP53,1,2,3,4\n", ""),
                        "a: 2" ONLY_TP53 "; b: 4" ONLY_TP53);
    assert_contains(all_warnings(), "using those like 'a_TPM'");
    assert_string_equal(read_text("gene,copies,a_TPM,b_TPM\nTP53,1,2,3\n", ""),
                        "a_TPM: 2" ONLY_TP53 "; b_TPM: 3" ONLY_TP53);
    assert_string_equal(read_text("gene,a_TPM,b_TPM,c\nTP53,1,2,3\n", ""),
                        "a_TPM: 1" ONLY_TP53 "; b_TPM: 2" ONLY_TP53 "; c: 3" ONLY_TP53);
}

static void another_measure_can_be_asked_for(void **state)
{
    (void)state;
    const char *path = fixture_path("tables/maxquant.txt");
    assert_string_equal(read_file(LOOP, path, "measure iBAQ"),
                        "first: 35 250 0.5 nan; second: 10 0 15 nan");
    assert_contains(all_warnings(), "'+' under Potential contaminant are left out");
    assert_string_equal(read_file(LOOP, path, "measure intensity"),
                        "first: 700 5000 10 nan; second: 200 0 300 nan");
    assert_string_equal(read_text("gene,a.logFC,a.FDR,b.logFC\nTP53,1,0.1,-2\n", "measure logFC"),
                        "a: 1" ONLY_TP53 "; b: -2" ONLY_TP53);
}

static void one_samples_measures_are_not_samples(void **state)
{
    (void)state;
    assert_string_equal(
        read_text("gene_id,class_code,coverage,FPKM,FPKM_conf_lo,FPKM_conf_hi\nTP53,-,-,5,4,6\n",
                  ""),
        "FPKM: 5" ONLY_TP53);
    const char *star = "N_unmapped\t7\t7\t7\nN_noFeature\t1\t8\t2\nTP53\t50\t2\t48\n";
    assert_string_equal(read_text(star, ""), "column2: 50" ONLY_TP53);
    assert_contains(all_warnings(), "unstranded");
    assert_string_equal(read_text(star, "measure 4"), "column4: 48" ONLY_TP53);
    assert_string_equal(read_text("ID_REF,VALUE,ABS_CALL,DETECTION P-VALUE\nTP53,5,P,0.01\n", ""),
                        "VALUE: 5" ONLY_TP53);
}

static void what_is_left_out_is_named(void **state)
{
    (void)state;
    const char *const tables[][2] = {
        {"gene,a,b,mean,sd\nTP53,1,3,2,1.4\n", "left out: mean, sd"},
        {"gene,a,b,Total\nTP53,1,3,4\n", "left out: Total"},
        {"gene,baseMean,log2FoldChange,padj,a,b\nTP53,2,1.5,0.01,1,3\n", "left out: baseMean"},
        {"gene,a,Detection Pval,b,Detection Pval\nTP53,1,0.01,3,0.2\n", "left out: Detection"},
        {"gene,exon length,a,b\nTP53,900,1,3\n", "left out: exon length"},
        {"gene,a.AVG_Signal,a.Detection Pval,a.Avg_NBEADS,b.AVG_Signal,b.Detection "
         "Pval\nTP53,1,0,9,3,0\n",
         "left out: a.Detection"},
        {"a,b,gene,mRNA length\n1,3,TP53,900\n", "left out: mRNA length"},
        {"id,hits,symbol,a,b\nx,7,TP53,1,3\n", "left out: hits"},
        {padded("gene,span,a,b\n", 12, "700,0.5,1.5", "TP53,900,1,3\n"), "left out: span"},
        {padded("gene,a,sick,b\n", 12, "1,failed,2", "TP53,1,failed,3\n"), "column 3 (sick"},
        {padded("gene,a,b,sick\n", 250, "1,2,failed", "TP53,1,3,5\n"), "column 4 (sick)"},
    };
    for (int i = 0; i < COUNT_OF(tables); i++) {
        assert_string_equal(read_text(tables[i][0], ""), "a: 1" ONLY_TP53 "; b: 3" ONLY_TP53);
        assert_contains(all_warnings(), tables[i][1]);
    }
}

static void a_heading_alone_does_not_cost_a_sample(void **state)
{
    (void)state;
    assert_contains(read_text("gene,Index,Sibling\nTP53,5,6\nPTEN,9,1\nMDM2,2,2\n", ""),
                    "Index: 5");
    assert_lacks(read_text("gene,index,a\nTP53,1,6\nPTEN,2,1\nMDM2,3,2\n", ""), "index");
    assert_contains(read_text("gene,Total,Nuclear,Cytosol\nTP53,5,9,2\n", ""), "Total: 5");
    assert_contains(read_text("gene,mock,CoV\nTP53,5,9\n", ""), "mock: 5");
    assert_contains(read_text("gene,rest,low intensity,high intensity\nTP53,5,9,2\n", ""),
                    "rest: 5");
    assert_contains(read_text("gene,SD,HFD\nTP53,5,9\n", ""), "SD: 5");
    assert_contains(read_text("gene,CT,KO\nTP53,5,9\n", ""), "CT: 5");
    assert_contains(read_text("gene,B,T,NK\nTP53,5,9,2\n", ""), "B: 5");
    assert_contains(read_text("gene,control,treatment\nTP53,5,9\n", ""), "treatment: 9");
}

static void a_sample_that_starts_with_words_is_still_one(void **state)
{
    (void)state;
    assert_contains(read_text(padded("gene,s1,s2\n", 250, "1,failed", "TP53,4,5\n"), ""), "s2: 5");
    assert_contains(read_text(padded("gene,s1,s2\n", 250, "1,failed", "TP53,4,failed\n"), ""),
                    "table:252: 'failed'");
    assert_string_equal(read_text(padded("V1,V2,V3\n", 12, "coding,2", "TP53,coding,4\n"), ""),
                        "V3: 4" ONLY_TP53);
    assert_contains(read_text("sample,TP53,PTEN\na,NP,2\nb,Filtered,4\n", ""), "a: nan nan 2");
}

static void times_may_head_the_columns(void **state)
{
    (void)state;
    assert_string_equal(read_text("Hours,0,0.5\nTP53,7,8\n", ""),
                        "0: 7" ONLY_TP53 "; 0.5: 8" ONLY_TP53);
    assert_contains(read_text("Messenger,0,6,12\nTP53,7,8,9\nPTEN,1,1,1\n", ""), "12: 9 nan 1");
    assert_contains(read_text("ACTB,0,6,12\nTP53,7,8,9\n", ""), "column2: 7");
    assert_contains(read_text("Actb,0,6,12\nTp53,7,8,9\nPten,1,1,1\n", ""), "column2: 7");
}

static void samples_in_rows_are_named_by_what_tells_them_apart(void **state)
{
    (void)state;
    assert_string_equal(read_text("cohort,label,TP53,PTEN\nx,a,1,2\nx,b,3,4\n", ""),
                        "a: 1 nan 2 nan; b: 3 nan 4 nan");
    assert_string_equal(read_text("h,TP53,PTEN\n0,1,2\n0.5,3,4\n", ""),
                        "0: 1 nan 2 nan; 0.5: 3 nan 4 nan");
    assert_string_equal(read_text("TP53,PTEN\n1,2\n3,4\n", ""),
                        "line2: 1 nan 2 nan; line3: 3 nan 4 nan");
    assert_string_equal(
        read_text(",ProfileID,ModelID,IsDefaultEntryForModel,TP53 (7157),PTEN (5728)\n"
                  "0,p,a,No,9,9\n1,q,a,Yes,1,2\n2,r,b,Yes,3,4\n",
                  ""),
        "a: 1 nan 2 nan; b: 3 nan 4 nan");
    assert_contains(all_warnings(), "IsDefaultEntryForModel are left out");
}

static void a_modified_protein_does_not_feed_its_gene(void **state)
{
    (void)state;
    const char *table = "gene,reagent,a\nTP53,p53_pS15,9\nTP53,p53,2\n";
    assert_string_equal(read_text(table, ""), "a: 2" ONLY_TP53);
    assert_string_equal(read_file(scratch_file("site", "p53_pS15, 1\n"), scratch_path("table"), ""),
                        "a: 9");
    assert_string_equal(read_text("gene,Antibody,a\nTP53,p53 (acetyl K382),9\nTP53,DO-1,2\n", ""),
                        "a: 2" ONLY_TP53);
    assert_string_equal(read_text("gene,about,a\nPTEN,phosphoinositide 3-phosphatase,2\n", ""),
                        "a: nan nan 2 nan");
}

static void a_category_is_not_a_gene(void **state)
{
    (void)state;
    assert_string_equal(read_text(padded("symbol,pathway,a\n", 12, "TP53,9", "TP53,TP53,2\n"), ""),
                        "a: 2" ONLY_TP53);
}

static void a_twin_of_zeros_is_left_out(void **state)
{
    (void)state;
    assert_string_equal(read_text("id,symbol,a\nG1,TP53,0\nG1,TP53,8\n", ""), "a: 8" ONLY_TP53);
    assert_contains(all_warnings(), "only zeros");
    assert_string_equal(read_text("id,symbol,a\nG1,TP53,0\nG2,TP53,8\n", ""), "a: 4" ONLY_TP53);
    assert_string_equal(read_text("id,symbol,a\nG1,TP53,0\nG1,TP53,0\n", ""), "a: 0" ONLY_TP53);
}

static void genes_turned_into_dates_are_reported(void **state)
{
    (void)state;
    const char *dates[] = {"2-Sep", "Mar-01", "2021-09-02 00:00:00", "9/2/2021"};
    for (int i = 0; i < COUNT_OF(dates); i++) {
        read_text(keep(string_format("gene,a\nTP53,1\n%s,2\n", dates[i])), "");
        assert_contains(all_warnings(), "line 3: the name");
    }
    read_text("gene,a\nTP53,1\nOct-4,2\n14-3-3,3\n7SK,4\n", "");
    assert_lacks(all_warnings(), "date");
    assert_contains(read_text("gene,a\nPTEN,1\nTP53,1-May\n", ""),
                    "table:3: '1-May' in column 2 is a date");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_measure_is_chosen_for_each_sample),
        cmocka_unit_test(another_measure_can_be_asked_for),
        cmocka_unit_test(one_samples_measures_are_not_samples),
        cmocka_unit_test(what_is_left_out_is_named),
        cmocka_unit_test(a_heading_alone_does_not_cost_a_sample),
        cmocka_unit_test(a_sample_that_starts_with_words_is_still_one),
        cmocka_unit_test(times_may_head_the_columns),
        cmocka_unit_test(samples_in_rows_are_named_by_what_tells_them_apart),
        cmocka_unit_test(a_modified_protein_does_not_feed_its_gene),
        cmocka_unit_test(a_category_is_not_a_gene),
        cmocka_unit_test(a_twin_of_zeros_is_left_out),
        cmocka_unit_test(genes_turned_into_dates_are_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
