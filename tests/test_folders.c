/* A folder, or several files, of one sample each. */
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "process.h"
#include "reading.h"

#define FILES(...) ((const char *const[]){__VA_ARGS__, NULL})
#define ONE "gene\tTPM\nTP53\t12.5\nMDM2\t1400.25\nPTEN\t0.75\n"
#define TWO "gene\tTPM\nPTEN\t60\nACTB\t37\nTP53\t3\n"

/* A new folder; `files` alternates names and contents. */
static const char *folder_of(const char *const *files)
{
    static int count;
    const char *name = keep(string_format("folder%d", ++count));
    for (; *files; files += 2) {
        const char *file = keep(string_format("%s/%s", name, files[0]));
        require(path_make_folders(keep(path_folder(scratch_path(file)))));
        scratch_file(file, files[1]);
    }
    return scratch_path(name);
}

static const char *read_folder(const char *const *files, const char *settings)
{
    return read_file(LOOP, folder_of(files), settings);
}

static void samples_are_named_by_what_tells_their_files_apart(void **state)
{
    (void)state;
    const char *const names[][2] = {
        {"first.tsv", "second.txt"},
        {"first.htseq.out", "second.htseq.out"},
        {"first.counts.txt", "second.counts.txt"},
        {"first_ReadsPerGene.out.tab", "second_ReadsPerGene.out.tab"},
        {"first/quant.sf", "second/quant.sf"},
        {"first/out/genes.tsv", "second/out/genes.tsv"},
        {"x/first.tsv", "y/second.tsv"},
    };
    for (int i = 0; i < COUNT_OF(names); i++)
        assert_string_equal(read_folder(FILES(names[i][0], ONE, names[i][1], TWO), ""), BOTH);
    const char *nested = read_folder(FILES("a/1.tsv", ONE, "a/2.tsv", ONE, "b/1.tsv", TWO), "");
    assert_contains(nested, "a_2: 12.5");
    assert_contains(nested, "b_1: 3");
    assert_contains(read_folder(FILES("p.normal", ONE, "p.tumour", TWO), ""), "p.tumour: 3");
    assert_contains(read_folder(FILES("d.1.tsv", ONE, "e.1.tsv", TWO), ""), "e.1: 3");
    assert_string_equal(read_folder(FILES("first/quant.sf", ONE), ""), "first: " FIRST);
}

static void a_gdc_download_is_read_as_it_comes(void **state)
{
    (void)state;
    const char *star = file_contents(fixture_path("tables/gdc-star.tsv"));
    assert_string_equal(
        read_folder(FILES("MANIFEST.txt", "id\tfilename\tmd5\tsize\tstate\n0a\ta\tff\t4\tvalid\n",
                          "0a/a.rna_seq.augmented_star_gene_counts.tsv", star, "0a/annotations.txt",
                          "id\tsubmitter_id\tnotes\n1\t2\tPrior malignancy\n", "0a/logs/a.parcel",
                          "x", "1b/b.rna_seq.augmented_star_gene_counts.tsv", star,
                          "2c/c.mirnas.quantification.txt", "miRNA_ID\tread_count\nhsa-let-7\t5\n"),
                    ""),
        "a: " FIRST "; b: " FIRST);
    assert_contains(all_warnings(), "1 file left out, as not of the samples' kind: c.mirnas");
    assert_lacks(strstr(all_warnings(), "using tpm_unstranded") + 1, "using tpm_unstranded");
}

static void other_files_are_left_out_and_named(void **state)
{
    (void)state;
    assert_string_equal(
        read_folder(FILES("design.csv", "name,dose,batch\nfirst,1,1\nsecond,2,1\n", "first.tsv",
                          ONE, "notes.txt", "Sequenced in May.\nAsk Ann.\n", "run.log", "",
                          "second.tsv", TWO, "test.csv", "gene,logFC,FDR\nTP53,2,0.01\n"),
                    ""),
        BOTH);
    assert_contains(all_warnings(), "3 files left out");
    assert_contains(all_warnings(), "design.csv");
    const char *folder = folder_of(FILES("first.tsv", ONE));
    scratch_bytes(keep(string_format("%s/all.rds", path_name(folder))), "X\n\0\0\0\3\0\4", 8);
    assert_string_equal(read_file(LOOP, folder, ""), "first: " FIRST);
    assert_contains(all_warnings(), "all.rds");
    assert_string_equal(
        read_folder(FILES("first.genes.results", ONE, "first.isoforms.results", TWO), ""),
        "first: " FIRST);
}

static void each_file_has_its_own_form_and_total(void **state)
{
    (void)state;
    struct text late = {0};
    text_add(&late, "TP53;1,500\n");
    for (int i = 0; i < 300; i++)
        text_addf(&late, "other%d;7\n", i);
    text_add(&late, "PTEN;0,5\n");
    assert_string_equal(read_folder(FILES("a.csv", keep(text_take(&late)), "first.tsv", ONE), ""),
                        "a: 1.5 nan 0.5 nan; first: " FIRST);
    assert_string_equal(
        read_folder(FILES("a", TWO, "b", "TP53 1\nTP53 2\nACTB 1\n"), "cpm yes combine sum"),
        "a: 30000 nan 600000 nan; b: 750000 nan nan nan");
}

static void several_files_may_be_named(void **state)
{
    (void)state;
    struct strings more = {0};
    strings_add(&more, scratch_file("second.tsv", TWO));
    struct expression_request request = {scratch_file("first.tsv", ONE), .more_paths = &more};
    assert_string_equal(read_request(request), BOTH);
    strings_add(&more, scratch_file("third.tsv", "Not a table.\nAt all.\n"));
    assert_contains(read_request(request), "third.tsv:2: found no column of numbers");
    strings_free(&more);
}

static void a_faulty_file_is_an_error_and_never_a_lost_sample(void **state)
{
    (void)state;
    assert_contains(read_folder(FILES("a", ONE, "b", "gene\tTPM\nPTEN\t1\nTP53\tx\n"), ""),
                    "/b:3: 'x'");
    assert_contains(read_folder(FILES("a", ONE, "b", ""), ""), "/b: is empty");
    assert_contains(read_folder(FILES("a", ONE, "b", "gene\tcount\nTP53\t1\n"), ""),
                    "/b: gives count, where");
    const char *folder = folder_of(FILES("a", "gene,x,y\nTP53,1,2\n", "b", "gene,x,y\nTP53,3,4\n"));
    assert_contains(read_file(LOOP, folder, ""), "/a:1: has several columns of values (x, y)");
    assert_string_equal(read_file(LOOP, folder, "measure y"), "a: 2 nan nan nan; b: 4 nan nan nan");
    assert_contains(read_folder(FILES("a", file_contents(fixture_path("long/tidy.tsv"))), ""),
                    "holds several samples");
}

static void a_folder_without_samples_says_what_it_holds(void **state)
{
    (void)state;
    assert_contains(read_folder(FILES("README", "x"), ""), "is a folder without tables");
    assert_contains(read_folder(FILES("barcodes.tsv", "x", "matrix.mtx", "x"), ""),
                    "sparse matrix");
    assert_contains(
        read_folder(FILES("a", "ENSG00000000001\t1\n", "b", "ENSG00000000001\t2\n"), ""),
        "--genes");
    assert_contains(read_folder(FILES("a", "gene,logFC,FDR\nTP53,2,0.01\n"), ""), "differential");
}

static void a_sample_sheet_names_a_download_and_old_sessions_follow(void **state)
{
    (void)state;
    const char *folder = folder_of(
        FILES("u1/aa.counts.tsv", ONE, "u2/bb.counts.tsv", TWO, "gdc_sample_sheet.2025-01-01.tsv",
              "File ID\tFile Name\tCase ID\tSample "
              "ID\nu2\tbb.counts.tsv\tP2\tP2-01A\nu1\taa.counts.tsv\tP1\tP1-01A\n"));
    assert_contains(read_file(LOOP, folder, ""), "P1-01A: " FIRST "; P2-01A: 3");
    const char *session = scratch_file(
        "old.binstep",
        keep(string_format(
            "binstep-session\t2\nmodel\t%s\t\nexpression\t%s\t\npin\tbb\tDAMAGE\t1\nend\n",
            keep(path_absolute(LOOP)), folder)));
    assert_string_equal(
        cell_in(shell("binstep run '%s' --sample bb", session).out, "DAMAGE", "P2-01A"), "1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(samples_are_named_by_what_tells_their_files_apart),
        cmocka_unit_test(a_gdc_download_is_read_as_it_comes),
        cmocka_unit_test(other_files_are_left_out_and_named),
        cmocka_unit_test(each_file_has_its_own_form_and_total),
        cmocka_unit_test(several_files_may_be_named),
        cmocka_unit_test(a_faulty_file_is_an_error_and_never_a_lost_sample),
        cmocka_unit_test(a_folder_without_samples_says_what_it_holds),
        cmocka_unit_test(a_sample_sheet_names_a_download_and_old_sessions_follow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
