#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "base/memory.h"
#include "fuzz.h"

void fuzz_read_table(const struct trial *trial, const char *path, const char *genes)
{
    struct error error;
    size_t size = trial->size;
    struct scaling scaling = {(int)(size % 4), size % 2, size % 3 == 0, (int)(size % 5 % 3)};
    struct expression_request request = {path, trial->model, .genes_path = genes,
                                         .with_totals = scaling.cpm, .with_keys = true};
    struct expression *expression = expression_read(&request, &error);
    struct cohort *cohort =
        expression ? cohort_scale(expression, trial->model, &scaling, &error) : NULL;
    for (ptrdiff_t i = 0; cohort && i < cohort_cell(cohort, cohort->sample_count, 0); i++)
        if (cohort->kappa[i] < 0 || cohort->kappa[i] > 1)
            abort();
    cohort_free(cohort);
    expression_free(expression);
}

static void fuzz_table(const struct trial *trial)
{
    fuzz_read_table(trial, trial->path, NULL);
}

/* Mutating a zip would only test libarchive, so the data are the parts, between form feeds. */
static void fuzz_xlsx(const struct trial *trial)
{
    static const char *const parts[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/sharedStrings.xml", "xl/worksheets/sheet2.xml"};
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_zip_set_compression_store(archive);
    archive_write_open_filename(archive, trial->spare_path);
    const char *data = trial->data, *end = data + trial->size;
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
    fuzz_read_table(trial, trial->spare_path, NULL);
}

const struct fuzz_target table_targets[] = {
    {"table", fuzz_table, "tests/fixtures/tables/*"},
    {"xlsx", fuzz_xlsx, ""},
    {0},
};
