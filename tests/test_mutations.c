#include <string.h>

#include "base/memory.h"
#include "data/genes/mutations.h"
#include "data/genes/variant_effect.h"
#include "process.h"

#define MODEL "p53, !MDM2\nMDM2, p53\nPTEN, p53\nERK, 1\nPDK1, !PTEN\nInvasion, ERK\n"

static const char *last_warnings;

static void describe(const struct mutation_request *request, const struct mutation_list *list,
                     char sign, struct text *out)
{
    for (int i = 0; i < list->count; i++) {
        const struct mutation *item = &list->items[i];
        text_separate(out, "; ");
        text_addf(out, "%s %s%c%s (%s)",
                  item->sample == EVERY_SAMPLE ? "*" : request->samples->items[item->sample],
                  request->model->nodes[item->node].name, sign, value_name(item->value),
                  item->note);
    }
}

/* The forces as "sample node=value (note)" and the offers with '?'; or the error. */
static const char *mutations_in(const char *path, const char *model_text, const char *sample_list,
                                const char *map_text)
{
    struct model *model = model_from_text(model_text);
    struct strings samples = {0}, warnings = {0};
    char *copy = xstrdup(sample_list);
    for (char *rest = copy; rest;)
        strings_add(&samples, strsep(&rest, " "));
    struct error error;
    struct gene_map *map =
        map_text ? gene_map_read(scratch_file("map", map_text), model, &warnings, &error) : NULL;
    struct mutation_request request = {path, model, map, .samples = &samples};
    struct mutations mutations = {0};
    struct text text = {0}, said = {0};
    if (mutations_read(&request, &mutations, &warnings, &error)) {
        describe(&request, &mutations.forces, '=', &text);
        describe(&request, &mutations.offers, '?', &text);
    } else {
        text_add(&text, error.message);
    }
    strings_join(&warnings, warnings.count, &said);
    last_warnings = keep(text_take(&said));
    mutations_free(&mutations);
    gene_map_free(map);
    strings_free(&samples);
    strings_free(&warnings);
    model_free(model);
    free(copy);
    return keep(text_take(&text));
}

static const char *mutations_of(const char *text)
{
    return mutations_in(scratch_file("mutations", text), MODEL, "first second", NULL);
}

static void a_maf_forces_truncations_and_offers_the_rest(void **state)
{
    (void)state;
    assert_string_equal(mutations_in(fixture_path("mutations/tumours.maf"), MODEL,
                                     "TCGA.ZZ.0001.01B TCGA-ZZ-0001-11A TCGA-ZZ-0002", NULL),
                        "TCGA.ZZ.0001.01B p53=0 (TP53 Nonsense_Mutation p.R213*); "
                        "TCGA.ZZ.0001.01B PTEN?NA (PTEN In_Frame_Del p.V119del); "
                        "TCGA-ZZ-0002 ERK?0 (MAPK3 Frame_Shift_Ins p.A9fs)");
    assert_contains(last_warnings,
                    "1 force and 2 offers from 8 lines; passed over: 1 of samples that "
                    "the table lacks (TCGA-ZZ-0003-01A-11D), 1 of genes that the "
                    "model lacks (PDK1), 1 silent or non-coding, 1 that the file disowns");
    assert_contains(last_warnings, "no line for 1 of 3 samples, such as TCGA-ZZ-0001-11A");
}

static void simple_tables_come_in_any_order(void **state)
{
    (void)state;
    const char *forms[] = {
        file_contents(fixture_path("mutations/simple.csv")),
        "first\tMDM2\t1\nfirst\tPTEN\tstop_gained\n",
        "MDM2 1 first\nPTEN stop_gained first\n",
        "Our calls\n\nNode;Patient;Effect\nMDM2;FIRST;1\n;;\nPTEN;first;stop_gained\n",
    };
    for (int i = 0; i < COUNT_OF(forms); i++)
        assert_string_equal(mutations_of(forms[i]),
                            "first MDM2=1 (MDM2 1); first PTEN=0 (PTEN stop_gained)");
    assert_string_equal(mutations_of("ERK=1\nTP53=0\nPDK1=0\n"),
                        "* ERK=1 (ERK 1); * p53=0 (TP53 0); * PDK1=0 (PDK1 0)");
    assert_contains(last_warnings, "holds for all 2 samples");
    assert_contains(
        mutations_of("gene\tconsequence\nPTEN\tsplice_region_variant&frameshift_variant\n"),
        "* PTEN=0");
}

static void a_one_for_mutated_is_no_force(void **state)
{
    (void)state;
    assert_string_equal(mutations_of("gene,mutated\nTP53,1\nPTEN,0\n"), "* p53?NA (TP53 mutated)");
    assert_contains(mutations_of("gene,first\nTP53,1\nPTEN,0\n"), "a matrix of genes by samples");
}

static void a_map_names_the_genes_but_a_stand_in_is_not_forced(void **state)
{
    (void)state;
    const char *path = scratch_file("mutations", "MMP2 Nonsense\nABC1 Nonsense\nPTEN Nonsense\n"
                                                 "MAPK1 Nonsense\n");
    assert_string_equal(
        mutations_in(path, MODEL "x7, ERK\n", "a",
                     "Invasion MMP2\nx7 ABC1\nPTEN none\nERK MAPK1\n"),
        "* x7=0 (ABC1 Nonsense); * PTEN=0 (PTEN Nonsense); * Invasion?0 (MMP2 Nonsense); "
        "* ERK?0 (MAPK1 Nonsense)");
}

static void faults_are_named(void **state)
{
    (void)state;
    assert_contains(mutations_of("PTEN\t1\nPTEN\tNonsense_Mutation\n"),
                    "mutations:2: forces PTEN to both 0 and 1");
    assert_contains(mutations_of("gene,sample,value\nPTEN,first,0\nMDM2,fir"),
                    "mutations:3: has only 2 cells");
    assert_contains(mutations_of("some words\n"), "is no table of mutations");
    assert_string_equal(mutations_of("gene,value\nPTEN,broken\n"), "");
    assert_contains(last_warnings, "1 of no known class (broken)");
}

static void too_many_mutations_are_refused(void **state)
{
    (void)state;
    struct text model = {0}, samples = {0};
    for (int i = 0; i <= 1000; i++) {
        text_addf(&model, "PTEN_place%c%c%c, 1\n", 'a' + i / 100, 'a' + i / 10 % 10, 'a' + i % 10);
        text_addf(&samples, "%sTCGA-ZZ-0001-01-%d", i ? " " : "", i);
    }
    assert_contains(mutations_in(scratch_file("mutations", "TCGA-ZZ-0001 PTEN 0\n"), model.data,
                                 samples.data, NULL),
                    "mutations:1: is past the limit of 1000000 mutations");
    text_free(&model);
    text_free(&samples);
}

static void a_real_maf_is_read(void **state)
{
    (void)state;
    const char *said = mutations_in(corpus_path("cohort/tcga_laml.maf.gz"), "p53, 1\n",
                                    "TCGA.AB.2813.03A TCGA.AB.2908.03A", NULL);
    if (strstr(said, "needs libarchive"))
        skip();
    assert_string_equal(said, "TCGA.AB.2908.03A p53=0 (TP53 Nonsense_Mutation p.Q317*); "
                              "TCGA.AB.2813.03A p53?NA (TP53 Missense_Mutation p.C176Y)");
    assert_contains(last_warnings, "from 2207 lines");
}

#define LOST "second PTEN=0"

/* The forces and offers without their notes. */
static const char *effects_of(const char *text)
{
    struct text out = {0};
    for (const char *at = mutations_of(text); *at; at += strcspn(at, ";")) {
        size_t length = strcspn(at, "(");
        text_add_bytes(&out, at, length - (at[length] == '('));
        at += length;
    }
    return keep(text_take(&out));
}

static void each_annotator_is_read(void **state)
{
    (void)state;
    static const char *const files[] = {
        "depmap.csv", "annovar.txt", "vep.txt",     "snpsift.tsv",      "cosmic.csv", "snpeff.vcf",
        "vep.vcf",    "from-r.txt",  "changes.tsv", "copy-numbers.tsv", "gistic.tsv"};
    for (int i = 0; i < COUNT_OF(files); i++) {
        const char *path = fixture_path(keep(string_format("mutations/%s", files[i])));
        const char *effects = effects_of(file_contents(path));
        if (strcmp(effects, "second PTEN=0; second p53?NA") != 0 &&
            strcmp(effects, "* PTEN=0; * p53?NA") != 0)
            fail_msg("%s gives %s", files[i], effects);
        assert_int_equal(*effects == '*', is_one_of(files[i], "annovar.txt|vep.txt|snpsift.tsv"));
    }
}

static void protein_changes_are_classed(void **state)
{
    (void)state;
    static const char *const changes[] = {
        [EFFECT_UNKNOWN] = "c.100C>T rs123 TP53 . chr17",
        [EFFECT_NONE] = "p.A20= p.Ala20Ala p.L5L",
        [EFFECT_CHANGE] = "V600E p.Arg175His p.*394Wext*9 p.E746_A750del NP_1.2:p.(Gly12Asp)",
        [EFFECT_LOSS] =
            "R213* p.Q100X p.Arg213Ter p.K60fs p.Lys60SerfsTer4 p.K60Sfs*4 X125_splice"};
    for (int effect = 0; effect < COUNT_OF(changes); effect++)
        for (char *rest = (char *)keep(xstrdup(changes[effect])); rest;)
            assert_int_equal(protein_change_effect(strsep(&rest, " ")), effect);
}

/* So many lines of other patients that the columns have been chosen by then. */
static const char *far_down(const char *header, const char *filler, const char *last)
{
    struct text text = {0};
    text_add(&text, header);
    for (int i = 0; i < 1500; i++)
        text_add(&text, filler);
    text_add(&text, last);
    return effects_of(keep(text_take(&text)));
}

static void what_shows_late_in_a_file_still_counts(void **state)
{
    (void)state;
    assert_string_equal(
        far_down("Hugo_Symbol\tSample_Id\tValue\n", "TP53\tfirst\t0\n", "PTEN\tsecond\t-2\n"),
        LOST);
    assert_string_equal(
        far_down("gene\teffect\twho\n", "TP53\tnonsense\tother\n", "PTEN\tnonsense\tsecond\n"),
        LOST);
    assert_string_equal(far_down("gene,effect,sample,line\n", "TP53,nonsense,PR-1,other\n",
                                 "PTEN,nonsense,PR-2,second\n"),
                        LOST);
}

static void a_variant_stays_in_its_tumour(void **state)
{
    (void)state;
    const char *path = scratch_file("mutations", "TCGA-ZZ-0001-06A PTEN nonsense\n");
    assert_string_equal(
        mutations_in(path, MODEL, "TCGA-ZZ-0001-01 TCGA-ZZ-0001-06 TCGA-ZZ-0001-11", NULL),
        "TCGA-ZZ-0001-06 PTEN=0 (PTEN nonsense)");
    assert_string_equal(
        effects_of(
            "gene\teffect\tMatched_Norm_Sample_Barcode\tdonor\nPTEN\tnonsense\tfirst\tsecond\n"),
        LOST);
    assert_string_equal(effects_of("gene\teffect\tCell Line Name\nPTEN\tnonsense\tthird\n"), "");
}

static void a_disowned_call_forces_nothing_unremarked(void **state)
{
    (void)state;
    assert_string_equal(
        effects_of("gene\teffect\tFILTER\tValidation_Status\nPTEN\tnonsense\tstrand_bias\t\n"
                   "TP53\tnonsense\twga\tValid\nMDM2\tnonsense\tPASS\tInvalid\n"),
        "* p53=0; * PTEN?0");
    assert_contains(last_warnings, "1 that the file disowns (Invalid); 1 only offered, for failing "
                                   "the file's FILTER (strand_bias); 1 taken despite a caution");
}

static void what_is_ambiguous_is_refused_by_name(void **state)
{
    (void)state;
    assert_contains(mutations_of("\tfirst\tsecond\nTP53\t1\t0\nPTEN\tNA\t1\n"),
                    "a matrix of genes");
    assert_contains(mutations_of("id\tTP53\tPTEN\nfirst\t1\t0\nsecond\t0\t1\n"),
                    "a matrix of genes");
    assert_contains(mutations_of("TP53\t1\t0\nPTEN\t0\t1\n"), "a matrix of genes");
    assert_contains(mutations_of("gene\tvalue\nTP53\t0\nPTEN\t0.31\n"),
                    "mutations:3: has the value 0.31");
    assert_contains(
        mutations_of("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n1\t2\t.\tA\tC\t.\t.\tDP=9\n"),
        "is a VCF that names no genes");
}

static void several_files_or_a_folder_are_all_read(void **state)
{
    (void)state;
    scratch_file("m.bnet", "TP53, TP53\nKMT2C, KMT2C\nALB, ALB\n");
    scratch_file("t.tsv", "gene\tS1\tS2\nTP53\t9\t9\nKMT2C\t9\t9\nALB\t1\t1\n");
    scratch_file("g.tsv", "symbol\tensembl_gene_id\tprev_symbol\nKMT2C\tENSG00000055609\tMLL3\n");
    shell("mkdir calls; echo 'TP53 nonsense' >calls/S1.somatic.txt; echo 'MLL3 nonsense' "
          ">calls/S2.txt; "
          "echo 'ALB 1' >calls/S3.txt; printf "
          "'gene_affected,consequence_type,icgc_donor_id\\nENSG00000055609,stop_gained,S2\\n' "
          ">icgc.csv");
    const char *wanted = "node\tS1\tS2\nTP53\t0\t1\nKMT2C\t1\t0\nALB\t0\t0\n";
    const char *run = "binstep run m.bnet t.tsv %s";
    assert_string_equal(shell(run, "--genes g.tsv --mutations calls").out, wanted);
    assert_string_equal(
        shell(run, "--genes g.tsv --mutations icgc.csv --mutations calls/S1.somatic.txt").out,
        wanted);
    assert_contains(shell(run, "--mutations icgc.csv").err, "give --genes");
    assert_contains(shell(run, "--genes t.tsv --genes g.tsv").err,
                    "t.tsv is passed over for g.tsv");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_maf_forces_truncations_and_offers_the_rest),
        cmocka_unit_test(simple_tables_come_in_any_order),
        cmocka_unit_test(a_one_for_mutated_is_no_force),
        cmocka_unit_test(a_map_names_the_genes_but_a_stand_in_is_not_forced),
        cmocka_unit_test(faults_are_named),
        cmocka_unit_test(too_many_mutations_are_refused),
        cmocka_unit_test(a_real_maf_is_read),
        cmocka_unit_test(each_annotator_is_read),
        cmocka_unit_test(protein_changes_are_classed),
        cmocka_unit_test(what_shows_late_in_a_file_still_counts),
        cmocka_unit_test(a_variant_stays_in_its_tumour),
        cmocka_unit_test(a_disowned_call_forces_nothing_unremarked),
        cmocka_unit_test(what_is_ambiguous_is_refused_by_name),
        cmocka_unit_test(several_files_or_a_folder_are_all_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
