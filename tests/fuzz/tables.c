#include <archive.h>
#include <archive_entry.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "fuzz.h"

#define MOST_FILES 8

void fuzz_read_table(const struct trial *trial, const char *path, const char *genes)
{
    struct error error;
    size_t size = trial->size;
    struct scaling scaling = {.combine = (int)(size % 4),
                              .cpm = size % 2,
                              .log = size % 3 == 0,
                              .scale = (int)(size % 5 % 3),
                              .switched = size % 7 == 0};
    struct expression_request request = {path, trial->model, .genes_path = genes,
                                         .with_totals = scaling.cpm, .with_keys = true};
    struct expression *expression = expression_read(&request, &error);
    struct cohort *cohort =
        expression ? cohort_scale(expression, NULL, trial->model, &scaling, NULL, &error) : NULL;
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

/* Half the trials name the samples' column, so that any data reach the long reader. */
static void fuzz_long(const struct trial *trial)
{
    struct error error;
    struct table_options options = {.sample_column = trial->size % 2 ? "1" : NULL};
    struct expression_request request = {trial->path, trial->model, &options, .spare_sample = "2"};
    expression_free(expression_read(&request, &error));
    fuzz_read_table(trial, trial->path, NULL);
}

/* The data are files between form feeds. Each starts with a line that has its name, where only
 * letters, digits, '.', '_' and '-' count; those of even length lie in a folder of their own. */
static void write_files(const struct trial *trial, const char *folder, struct strings *paths)
{
    const char *data = trial->data, *end = data + trial->size;
    while (data < end && paths->count < MOST_FILES) {
        const char *stop = memchr(data, '\f', (size_t)(end - data));
        stop = stop ? stop : end;
        char name[64] = "f";
        size_t length = 1;
        while (data < stop && *data++ != '\n')
            if (length < sizeof name - 1 &&
                (isalnum((unsigned char)data[-1]) || (data[-1] && strchr("._-", data[-1]))))
                name[length++] = data[-1];
        char *place = length % 2 ? xstrdup(folder) : string_format("%s/%d", folder, paths->count);
        path_make_folders(place);
        strings_addf(paths, "%s/%s", place, name);
        free(place);
        FILE *stream = fopen(paths->items[paths->count - 1], "wb");
        require(stream);
        fwrite(data, 1, (size_t)(stop - data), stream);
        fclose(stream);
        data = stop + (stop < end);
    }
}

static void fuzz_folder(const struct trial *trial)
{
    char *folder = string_format("%s.folder", trial->spare_path);
    struct strings paths = {0};
    write_files(trial, folder, &paths);
    fuzz_read_table(trial, folder, NULL);
    for (int i = 0; i < paths.count; i++) {
        char *place = path_folder(paths.items[i]);
        remove(paths.items[i]);
        remove(place);
        free(place);
    }
    remove(folder);
    strings_free(&paths);
    free(folder);
}

/* Mutating a zip would only test libarchive, so the data are the parts, between form feeds. */
static void fuzz_xlsx(const struct trial *trial)
{
    static const char *const parts[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/sharedStrings.xml", "xl/worksheets/sheet2.xml",
                                        "xl/styles.xml"};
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
    {"long", fuzz_long, "tests/fixtures/long/*"},
    {"folder", fuzz_folder, "tests/fixtures/folders/*"},
    {"xlsx", fuzz_xlsx, ""},
    {0},
};
