#include "base/memory.h"
#include "data/genes/pin_file.h"
#include "fuzz.h"

static void fuzz_map(const struct trial *trial)
{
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
    pin_file_read(trial->path, trial->model, &pins, &warnings, &error);
    strings_free(&warnings);
    pin_list_free(&pins);
}

const struct fuzz_target gene_targets[] = {
    {"map", fuzz_map, "tests/fixtures/maps/*"},
    {"pins", fuzz_pins, "tests/fixtures/pins/*"},
    {0},
};
