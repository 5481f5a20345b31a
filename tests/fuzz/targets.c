/* A libFuzzer target for each parser. $BINSTEP_FUZZ chooses one; run.sh does the rest. */
#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "../support.h"
#include "base/memory.h"
#include "session/file.h"
#include "session/pins.h"
#include "tui/lesson.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const char *input, *second, *loop, *plain;
static struct model *loop_model;
static struct error error;

/* Rules converted to SBML must read back with as many edges. */
static void fuzz_model(const char *data, size_t size)
{
    (void)data, (void)size;
    struct model *model = model_read(input, NULL, &error);
    if (!model)
        return;
    value_t *profile = NEW(value_t, model->node_count);
    struct text rule = {0};
    for (int node = 0; node < MIN(model->node_count, 5); node++)
        if (model_breaks_rule(model, profile, node))
            model_describe_rule(model, node, 100, &rule);
    FILE *stream = fopen(second, "w");
    bool written = model_write_sbml(model, profile, stream, &error);
    fclose(stream);
    struct model *again = written ? model_read(second, NULL, &error) : NULL;
    if (!model->is_sbml && model_has_rules(model) &&
        (!again || again->graph->edge_count != model->graph->edge_count))
        abort();
    text_free(&rule);
    free(profile);
    model_free(again);
    model_free(model);
}

static void read_table(const char *path, const char *genes, size_t size)
{
    struct scaling scaling = {(int)(size % 4), size % 2, size % 3 == 0, (int)(size % 5 % 3)};
    struct expression_request request = {path, loop_model, .genes_path = genes,
                                         .with_totals = scaling.cpm, .with_keys = true};
    struct expression *expression = expression_read(&request, &error);
    struct cohort *cohort =
        expression ? cohort_scale(expression, loop_model, &scaling, &error) : NULL;
    for (ptrdiff_t i = 0; cohort && i < cohort_cell(cohort, cohort->sample_count, 0); i++)
        if (cohort->kappa[i] < 0 || cohort->kappa[i] > 1)
            abort();
    cohort_free(cohort);
    expression_free(expression);
}

static void fuzz_table(const char *data, size_t size)
{
    (void)data;
    read_table(input, NULL, size);
}

/* Mutating a zip would only test libarchive, so the data are the parts, between form feeds. */
static void fuzz_xlsx(const char *data, size_t size)
{
    static const char *const parts[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/sharedStrings.xml", "xl/worksheets/sheet2.xml"};
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_zip_set_compression_store(archive);
    archive_write_open_filename(archive, second);
    const char *end = data + size;
    for (int i = 0; i < COUNT_OF(parts) && data < end; i++) {
        const char *stop = memchr(data, '\f', (size_t)(end - data));
        size_t length = (size_t)((stop ? stop : end) - data);
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, parts[i]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(archive, entry);
        archive_write_data(archive, data, length);
        archive_entry_free(entry);
        data += length + (stop != NULL);
    }
    archive_write_free(archive);
    read_table(second, NULL, size);
}

static void fuzz_map(const char *data, size_t size)
{
    (void)data;
    struct strings warnings = {0};
    struct gene_map *map = gene_map_read(input, loop_model, &warnings, &error);
    if (map)
        expression_free(
            expression_read(&(struct expression_request){plain, loop_model, .map = map}, &error));
    gene_map_free(map);
    strings_free(&warnings);
    read_table(plain, input, size);
}

static void fuzz_pins(const char *data, size_t size)
{
    (void)data, (void)size;
    struct session session;
    session_init(&session);
    pins_read(&session, loop_model, input, &error);
    session_free(&session);
}

/* What opens must be the same after it is saved and opened again. */
static void fuzz_session(const char *data, size_t size)
{
    (void)data, (void)size;
    struct session session, again;
    if (!session_read(&session, input, &error))
        return;
    for (int i = 0; i < INPUT_KINDS; i++)
        replace_string(&session.paths[i], i < INPUT_MAP ? loop : NULL);
    if (!session_write(&session, second, true, &error) || !session_read(&again, second, &error))
        abort();
    char *before = session_choices(&session), *after = session_choices(&again);
    if (strcmp(before, after) != 0)
        abort();
    free(before);
    free(after);
    session_free(&again);
    session_free(&session);
}

static void fuzz_lesson(const char *data, size_t size)
{
    (void)data, (void)size;
    struct lesson lesson;
    lesson_read(&lesson, input, &error);
    lesson_free(&lesson);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static void (*const targets[])(const char *, size_t) = {fuzz_model, fuzz_model,   fuzz_model,
                                                            fuzz_table, fuzz_xlsx,    fuzz_map,
                                                            fuzz_pins,  fuzz_session, fuzz_lesson};
    static int target;
    if (!input) {
        const char *name = getenv("BINSTEP_FUZZ");
        target = choice_find("sbml|bnet|sif|table|xlsx|map|pins|session|lesson", name ? name : "");
        require(target >= 0);
        input = scratch_path("input");
        second = scratch_path("second");
        plain = fixture_path("tables/plain.tsv");
        loop_model = model_from_file(loop = fixture_path("models/loop.bnet"));
    }
    FILE *stream = fopen(input, "wb");
    fwrite(data, 1, size, stream);
    fclose(stream);
    targets[target]((const char *)data, size);
    return 0;
}
