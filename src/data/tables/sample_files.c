#include "data/tables/sample_files.h"

#include <string.h>

#include "base/memory.h"
#include "base/path.h"
#include "data/tables/file_names.h"
#include "data/tables/folder.h"
#include "data/tables/reader.h"

#define MOST_WARNINGS 8 /* of single files */

struct sample_files {
    struct store *store;
    struct file_list listing;
    struct strings taken, left_out; /* paths */
    struct error first_refusal;
    bool has_unmatched;
    char *measure; /* the first file's */
    struct index warned;
};

/* Most files of a kind draw the same warnings, so each is given once. */
static void pass_on_warnings(struct sample_files *batch, const struct table_file *file)
{
    for (int i = 0; i < file->warnings->count; i++) {
        const char *warning = file->warnings->items[i];
        if (index_get(&batch->warned, warning) >= 0)
            continue;
        index_add(&batch->warned, warning, i);
        if (batch->warned.count <= MOST_WARNINGS)
            strings_addf(&batch->store->expression->warnings, "%s: %s", file->path, warning);
    }
}

/* Counts in one file and TPM in the next would pass for a difference between the samples. */
static bool check_measure(struct sample_files *batch, const struct table_file *file)
{
    if (!batch->measure)
        batch->measure = xstrdup(file->measure);
    if (heading_kind(batch->measure) != HEADING_MEASURE ||
        heading_kind(file->measure) != HEADING_MEASURE ||
        measure_rank(batch->measure) == measure_rank(file->measure))
        return true;
    return failure_at(batch->store->error, file->path, 0,
                      "gives %s, where %s gives %s; name a column that all have with --measure",
                      file->measure, batch->taken.items[0], batch->measure);
}

static bool read_into_new_sample(struct store *store, struct table_file *file)
{
    for (;;) {
        store_add_sample(store, "");
        if (!table_file_read(file, store))
            return false;
        if (!file->must_be_reread)
            return true;
        store_drop_last_sample(store);
        strings_free(file->guesses);
        strings_free(file->warnings);
    }
}

static bool accept_file(struct sample_files *batch, const struct table_file *file)
{
    if (batch->taken.count == 0)
        strings_extend(&batch->store->expression->guesses, file->guesses);
    strings_add(&batch->taken, file->path);
    pass_on_warnings(batch, file);
    return check_measure(batch, file);
}

static bool read_file(struct sample_files *batch, const char *path)
{
    struct store *store = batch->store;
    struct table_options options = store->plan->options;
    struct strings guesses = {0}, warnings = {0};
    struct table_file file = {path, &options, &guesses, &warnings, .is_one_sample = true};
    bool ok = read_into_new_sample(store, &file);
    bool is_unmatched = ok && file.node_rows == 0 && !store->plan->keeps_unmatched;
    if (is_unmatched || (!ok && file.is_foreign && batch->listing.has_folder)) {
        if (!ok && !*batch->first_refusal.message)
            batch->first_refusal = *store->error;
        batch->has_unmatched |= is_unmatched;
        store_drop_last_sample(store);
        strings_add(&batch->left_out, path);
        ok = true;
    } else if (ok) {
        ok = accept_file(batch, &file);
    }
    free(file.measure);
    strings_free(&guesses);
    strings_free(&warnings);
    return ok;
}

static void report_files(const struct strings *files, const char *what, struct strings *messages)
{
    struct text list = {0};
    strings_join(files, 4, &list);
    if (files->count > 0)
        strings_addf(messages, "%d file%s %s: %s", files->count, plural(files->count), what,
                     text_string(&list));
    text_free(&list);
}

static bool name_samples(const struct sample_files *batch)
{
    struct expression *expression = batch->store->expression;
    const struct strings *sheets = &batch->listing.sheets;
    struct strings names = {0};
    name_after_files(&batch->taken, &names);
    for (int i = 0; sheets->count && i < names.count; i++)
        strings_addf(&expression->file_names, "%s", names.items[i]);
    int renamed = 0;
    for (int i = 0; renamed >= 0 && i < sheets->count; i++) {
        renamed = name_by_sheet(sheets->items[i], &batch->taken, &names, batch->store->error);
        strings_addf(&expression->warnings, "%s: names %d of %d samples", sheets->items[i], renamed,
                     names.count);
    }
    strings_free(&expression->samples);
    for (int i = 0; i < names.count; i++)
        strings_addf(&expression->samples, "%s", names.items[i]);
    strings_free(&names);
    return renamed >= 0;
}

static bool finish(struct sample_files *batch)
{
    struct store *store = batch->store;
    struct expression *expression = store->expression;
    if (batch->taken.count == 0) {
        /* With the files kept, the usual report says what their genes are called. */
        store->plan->keeps_unmatched = store->plan->is_revised = batch->has_unmatched;
        *store->error = batch->first_refusal;
        return false;
    }
    if (!name_samples(batch))
        return false;
    report_files(&batch->taken, "read as one sample each", &expression->guesses);
    report_files(&batch->listing.companions, "passed over by name", &expression->guesses);
    report_files(&batch->listing.rivals, "left out, as not of the samples' kind",
                 &expression->warnings);
    report_files(&batch->listing.results, "left out, as seeming to be results of binstep",
                 &expression->warnings);
    report_files(&batch->left_out, "left out, for giving no value of any node",
                 &expression->warnings);
    if (batch->warned.count > MOST_WARNINGS)
        strings_addf(&expression->warnings, "%d more warnings about single files are not shown",
                     batch->warned.count - MOST_WARNINGS);
    return store_check_size(store, expression->path, 0);
}

bool sample_files_read(struct store *store)
{
    const struct expression_request *request = store->request;
    struct sample_files batch = {.store = store};
    const struct strings *paths = &batch.listing.paths;
    bool ok = file_list_fill(&batch.listing, request->path, request->more_paths, store->error);
    for (int i = 0; ok && i < paths->count; i++)
        ok = (progress_report(request->progress, request->path, (double)i / paths->count) ||
              failure_at(store->error, request->path, 0, "reading was cancelled")) &&
             read_file(&batch, paths->items[i]);
    ok = ok && finish(&batch);
    file_list_free(&batch.listing);
    strings_free(&batch.taken);
    strings_free(&batch.left_out);
    index_free(&batch.warned);
    free(batch.measure);
    return ok;
}
