#include "session/inputs.h"

#include <string.h>

#include "base/checksum.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "data/tables/folder.h"

const char *input_option(enum input_kind kind)
{
    static const char *const options[INPUT_KINDS] = {"model",    "expression", "map",     "genes",
                                                     "baseline", "activities", "clinical"};
    return options[kind];
}

const char *inputs_path(const struct inputs *inputs, enum input_kind kind)
{
    for (int i = 0; i < inputs->count; i++)
        if (inputs->files[i].kind == kind)
            return inputs->files[i].path;
    return NULL;
}

struct input_file *inputs_add(struct inputs *inputs, enum input_kind kind, const char *path)
{
    RESERVE(inputs->files, inputs->capacity, inputs->count + 1);
    int at = inputs->count++;
    for (; at > 0 && inputs->files[at - 1].kind > kind; at--)
        inputs->files[at] = inputs->files[at - 1];
    inputs->files[at] = (struct input_file){.kind = kind, .path = xstrdup(path)};
    return &inputs->files[at];
}

static void free_file(struct input_file *file)
{
    free(file->path);
    free(file->checksum);
}

void inputs_remove(struct inputs *inputs, enum input_kind kind)
{
    int kept = 0;
    for (int i = 0; i < inputs->count; i++)
        if (inputs->files[i].kind == kind)
            free_file(&inputs->files[i]);
        else
            inputs->files[kept++] = inputs->files[i];
    inputs->count = kept;
}

struct input_file *inputs_replace(struct inputs *inputs, enum input_kind kind, const char *path)
{
    int loads = 0;
    for (int i = 0; i < inputs->count; i++)
        if (inputs->files[i].kind == kind)
            loads = inputs->files[i].loads + 1;
    inputs_remove(inputs, kind);
    struct input_file *file = inputs_add(inputs, kind, path);
    file->loads = loads;
    return file;
}

struct inputs inputs_copy(const struct inputs *inputs)
{
    struct inputs copy = {0};
    for (const struct input_file *file = inputs->files; copy.count < inputs->count; file++) {
        struct input_file *added = inputs_add(&copy, file->kind, file->path);
        replace_string(&added->checksum, file->checksum);
        added->loads = file->loads;
    }
    return copy;
}

bool inputs_equal(const struct inputs *a, const struct inputs *b)
{
    for (int i = 0; i < MIN(a->count, b->count); i++)
        if (a->files[i].kind != b->files[i].kind || a->files[i].loads != b->files[i].loads ||
            strcmp(a->files[i].path, b->files[i].path) != 0)
            return false;
    return a->count == b->count;
}

void inputs_free(struct inputs *inputs)
{
    for (int i = 0; i < inputs->count; i++)
        free_file(&inputs->files[i]);
    free(inputs->files);
    *inputs = (struct inputs){0};
}

void inputs_protect(const struct inputs *inputs)
{
    for (int i = 0; i < inputs->count; i++) {
        struct file_list listing = {0};
        struct error unused;
        file_list_fill(&listing, inputs->files[i].path, NULL, &unused);
        for (int j = 0; j < listing.paths.count; j++)
            output_protect(listing.paths.items[j]);
        file_list_free(&listing);
    }
}

const char *inputs_folder_around(const struct inputs *inputs, const char *path)
{
    char *file = path ? realpath(path, NULL) : NULL;
    const char *found = NULL;
    for (int i = 0; file && !found && i < inputs->count; i++) {
        char *folder = realpath(inputs->files[i].path, NULL);
        if (folder && starts_with(file, folder) && file[strlen(folder)] == '/')
            found = inputs->files[i].path;
        free(folder);
    }
    free(file);
    return found;
}

static int compare_checksums(struct inputs *inputs, bool accepts, struct progress *progress,
                             struct strings *warnings)
{
    int warned = warnings->count;
    for (int i = 0; i < inputs->count; i++) {
        struct input_file *file = &inputs->files[i];
        char *checksum = file_checksum(file->path, progress);
        if (file->checksum && !checksum)
            strings_addf(warnings, "%s has gone, or could not be checked", file->path);
        else if (file->checksum && strcmp(checksum, file->checksum) != 0)
            strings_addf(warnings, "%s has changed on disk since the session used it", file->path);
        if (checksum && (accepts || !file->checksum))
            replace_string(&file->checksum, checksum);
        free(checksum);
    }
    return warnings->count - warned;
}

int inputs_check(struct inputs *inputs, struct progress *progress, struct strings *warnings)
{
    return compare_checksums(inputs, false, progress, warnings);
}

int inputs_accept(struct inputs *inputs, struct progress *progress, struct strings *warnings)
{
    return compare_checksums(inputs, true, progress, warnings);
}

static bool find_beside(struct input_file *file, const char *neighbour, struct strings *notices)
{
    char *path = path_resolve(path_name(file->path), neighbour);
    char *checksum = file->checksum ? file_checksum(path, NULL) : NULL;
    bool is_same = checksum && strcmp(checksum, file->checksum) == 0;
    if (is_same) {
        strings_addf(notices, "%s has moved to %s", file->path, path);
        replace_string(&file->path, path);
    }
    free(checksum);
    free(path);
    return is_same;
}

struct input_file *inputs_relocate(struct inputs *inputs, const char *neighbour,
                                   struct strings *notices)
{
    struct input_file *missing = NULL;
    for (int i = 0; i < inputs->count; i++) {
        struct input_file *file = &inputs->files[i];
        bool is_there = strcmp(file->path, "-") == 0 || path_exists(file->path);
        if (!is_there && !find_beside(file, neighbour, notices) && !missing)
            missing = file;
    }
    return missing;
}
