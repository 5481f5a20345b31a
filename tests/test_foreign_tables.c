/* What is not expression is refused by name. */
#include "base/memory.h"
#include "reading.h"

static void differential_results_name_the_option_that_reads_them(void **state)
{
    (void)state;
    const char *results[] = {
        "baseMean,log2FoldChange,lfcSE,stat,pvalue,padj\nTP53,9,1,0.5,2,0.04,0.2\n",
        "gene,logFC,logCPM,LR,PValue,FDR\nTP53,1,5,9,0.01,0.1\n",
        "ID,logFC,AveExpr,t,P.Value,adj.P.Val,B\nTP53,1,5,3,0.01,0.1,-2\n",
        ",p_val,avg_log2FC,pct.1,pct.2,p_val_adj,cluster,gene\nTP53,0,1,0.9,0.2,0,3,TP53\n",
        ("test_id,gene,sample_1,sample_2,status,value_1,value_2,log2(fold_change),test_stat,"
         "p_value,q_value,significant\nX1,TP53,q1,q2,OK,4,8,1,2,0.01,0.1,no\n"),
        "names,scores,logfoldchanges,pvals,pvals_adj\nTP53,9,1,0.01,0.1\n",
        "target_id,pval,qval,b,se_b,mean_obs,var_obs\nTP53,0.01,0.1,1,0.2,5,1\n",
        "gene,logFC,CI.L,CI.R,AveExpr,t,P.Value\nTP53,1,0.5,2,7,3,0.01\n",
        "T_mean,N_mean,M,D,prob,ranking\nTP53,10,20,-1,10,0.9,-10\n",
        "PPEE,PPDE,PostFC,RealFC,C1Mean,C2Mean\nTP53,0,1,2,2.1,21,10\n",
        "id,num,neg|score,neg|fdr,neg|rank,neg|goodsgrna,neg|lfc\nTP53,4,0.1,0.5,1,2,-1\n",
        "chr,start,end,gene,fold_enrichment,-log10(pvalue)\nchr1,1,5,TP53,3,8\n",
        "gene,early,late,AveExpr,F,P.Value\nTP53,1,-2,7,9,0.01\n",
        "gene,A_vs_B.logFC,A_vs_B.FDR,A_vs_C.logFC,A_vs_C.FDR\nTP53,1,0.1,2,0.2\n",
    };
    for (int i = 0; i < COUNT_OF(results); i++) {
        assert_contains(read_text(results[i], ""), "table:1: is the result of a differential test");
        assert_contains(read_text(results[i], ""), "--measure");
    }
    assert_string_equal(read_text(results[2], "measure AveExpr"), "AveExpr: 5 nan nan nan");
}

static void other_tables_are_named(void **state)
{
    (void)state;
    const char *const tables[][2] = {
        {"#version 2.4\nHugo_Symbol\tVariant_Classification\tt_depth\nTP53\tSilent\t80\n", "(MAF)"},
        {"gene,chr,pos,ref,alt,depth\nTP53,17,75,A,G,80\n", "mutation table"},
        {"##fileformat=VCFv4.2\n#CHROM\tPOS\n17\t75\n", "VCF"},
        {"ID\tchrom\tloc.start\tloc.end\tnum.mark\tseg.mean\na\t1\t5\t90\t7\t0.2\n",
         "copy numbers"},
        {"#Patient\tAge\nPATIENT_ID\tAGE\tSEX\tPTEN\na\t61\tF\tlost\n", "clinical sheet"},
        {"Run of May\nWell,Target,Sample,Cq\nA1,TP53,a,24.5\nA2,PTEN,a,31\n", "qPCR"},
        {"gene,Ct\nTP53,24.5\n", "qPCR"},
        {"Gene Symbol,Locus ID,Cytoband,a,b\nTP53,7157,17p13.1,-0.4,0.1\n", "copy numbers"},
        {"Composite Element REF,Beta_value,Gene_Symbol\ncg01,0.8,TP53\n", "methylation"},
        {"%%MatrixMarket matrix coordinate integer general\n3 2 1\n1 1 5\n", "Matrix Market"},
        {"@read1\nACGTACGTACGTACGTACGTACGT\n+\nIIIIIIIIIIIIIIIIIIIIIIII\n", "FASTQ"},
    };
    for (int i = 0; i < COUNT_OF(tables); i++)
        assert_contains(read_text(tables[i][0], ""), tables[i][1]);
}

static void expression_beside_such_columns_is_still_read(void **state)
{
    (void)state;
    assert_string_equal(read_text("sample,age,sex,TP53,PTEN\na,61,F,1,2\n", ""), "a: 1 nan 2 nan");
    assert_string_equal(read_text("sample,age,sex,gene,value\na,61,F,TP53,1\na,61,F,PTEN,2\n", ""),
                        "a: 1 nan 2 nan");
    assert_string_equal(read_text("sample,VAF,TP53,PTEN\na,0.4,1,2\n", ""), "a: 1 nan 2 nan");
    assert_contains(read_text("gene,M,D,F\nTP53,1,2,3\n", ""), "D: 2");
    assert_contains(read_text("gene,low score,high score\nTP53,1,2\n", ""), "high score: 2");
    assert_contains(read_text("gene,ref,alt\nTP53,1,2\n", ""), "ref: 1");
    assert_string_equal(read_text("gene,Ct\nTP53,24.5\n", "measure Ct"), "Ct: 24.5 nan nan nan");
    assert_contains(all_warnings(), "a low value means high expression");
    assert_contains(read_text("gene,a Ct,b Ct\nTP53,24.5,30\n", ""), "b Ct: 30");
    assert_contains(all_warnings(), "a low value means high expression");
}

static void binary_files_come_with_a_way_to_convert_them(void **state)
{
    (void)state;
    static const char hdf5[] = "\x89HDF\r\n\x1a\n\0\0", rds[] = "X\n\0\0\0\3\0\4",
                      other[] = "some\0\0\0\0bytes";
    assert_contains(read_file(LOOP, scratch_bytes("a", hdf5, sizeof hdf5), ""), ".h5ad or .loom");
    assert_contains(read_file(LOOP, scratch_bytes("a", rds, sizeof rds), ""), "write.table");
    assert_contains(read_file(LOOP, scratch_bytes("a", other, sizeof other), ""), "is not text");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(differential_results_name_the_option_that_reads_them),
        cmocka_unit_test(other_tables_are_named),
        cmocka_unit_test(expression_beside_such_columns_is_still_read),
        cmocka_unit_test(binary_files_come_with_a_way_to_convert_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
