#include <string.h>

#include "base/memory.h"
#include "data/genes/mutations.h"
#include "support.h"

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
                    "model lacks (PDK1), 2 silent");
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
    assert_contains(mutations_of("gene,first\nTP53,1\nPTEN,0\n"), "is no table of mutations");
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
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
