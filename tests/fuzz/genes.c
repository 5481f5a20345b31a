#include <string.h>

#include "base/memory.h"
#include "data/biomarkers.h"
#include "data/genes/mutations.h"
#include "data/genes/node_name.h"
#include "data/genes/pin_file.h"
#include "data/tables/file_names.h"
#include "fuzz.h"

static void find_lexicon(void)
{
    if (!getenv("BINSTEP_DATA"))
        setenv("BINSTEP_DATA", source_path("data"), 1);
}

static struct strings fuzzed_samples(void)
{
    struct strings samples = {0};
    strings_add(&samples, "first");
    strings_add(&samples, "second");
    strings_add(&samples, "TCGA-ZZ-0001-01A");
    return samples;
}

static void fuzz_clinical(const struct trial *trial)
{
    find_lexicon();
    struct error error;
    struct strings samples = fuzzed_samples(), remarks = {0};
    struct clinical *clinical = clinical_read(trial->path, &samples, NULL, &error);
    struct match *matches = NEW(struct match, trial->model->node_count);
    if (clinical)
        free((void *)pair_biomarkers(clinical, trial->path, trial->model, NULL, matches, NULL,
                                     &remarks, &error));
    for (int i = 0; clinical && i < clinical->count; i++)
        if (clinical_status(&clinical->columns[i], 0) > NA)
            abort();
    free(matches);
    clinical_free(clinical);
    strings_free(&samples);
    strings_free(&remarks);
}

static void fuzz_map(const struct trial *trial)
{
    find_lexicon();
    struct error error;
    struct strings warnings = {0};
    struct gene_map *map = gene_map_read(trial->path, trial->model, &warnings, &error);
    if (map)
        expression_free(expression_read(
            &(struct expression_request){trial->table_path, trial->model, .map = map}, &error));
    gene_map_free(map);
    strings_free(&warnings);
    fuzz_read_table(trial, trial->table_path, trial->path);
}

static void fuzz_pins(const struct trial *trial)
{
    struct error error;
    struct pin_list pins = {0};
    struct strings warnings = {0};
    struct strings samples = fuzzed_samples();
    pin_file_read(trial->path, trial->model, &samples, &pins, &warnings, &error);
    strings_free(&samples);
    strings_free(&warnings);
    pin_list_free(&pins);
}

static void fuzz_mutations(const struct trial *trial)
{
    find_lexicon();
    struct error error;
    struct strings samples = fuzzed_samples(), warnings = {0};
    struct mutations mutations = {0};
    mutations_read(&(struct mutation_request){trial->path, trial->model, .samples = &samples},
                   &mutations, &warnings, &error);
    for (int i = 0; i < mutations.forces.count; i++)
        if (mutations.forces.items[i].value == NA)
            abort();
    mutations_free(&mutations);
    strings_free(&samples);
    strings_free(&warnings);
}

static void fuzz_sheet(const struct trial *trial)
{
    struct error error;
    struct strings paths = fuzzed_samples(), names = fuzzed_samples();
    name_by_sheet(trial->path, &paths, &names, &error);
    strings_free(&paths);
    strings_free(&names);
}

static void fuzz_scores(const struct trial *trial)
{
    find_lexicon();
    struct error error;
    expression_free(expression_read(&(struct expression_request){trial->table_path, trial->model,
                                                                 .activities_path = trial->path},
                                    &error));
}

/* The data is the name of the model's first node. */
static void fuzz_names(const struct trial *trial)
{
    static struct lexicon *lexicon;
    struct error error;
    find_lexicon();
    if (!lexicon && !(lexicon = lexicon_read(&error)))
        abort();
    struct model model = *trial->model;
    model.nodes = COPY(struct node, model.nodes, model.node_count);
    model.nodes[0].name = xstrndup(trial->data, strnlen(trial->data, trial->size));
    struct node_name name;
    node_name_read(&name, lexicon, &model, 0);
    if (is_no_gene(name.class) && name.part_count > 0)
        abort();
    node_name_free(&name);
    free(model.nodes[0].name);
    free(model.nodes);
}

const struct fuzz_target gene_targets[] = {
    {"map", fuzz_map, "tests/fixtures/maps/*"},
    {"pins", fuzz_pins, "tests/fixtures/pins/*"},
    {"mutations", fuzz_mutations, "tests/fixtures/mutations/*"},
    {"scores", fuzz_scores, "tests/fixtures/scores/*"},
    {"clinical", fuzz_clinical, "tests/fixtures/clinical/*"},
    {"sheet", fuzz_sheet, "tests/fixtures/sheets/*"},
    {"names", fuzz_names, "tests/fixtures/names/*"},
    {0},
};
