#include "data/tables/file_names.h"

#include <string.h>

#include "base/index.h"
#include "base/memory.h"
#include "base/path.h"
#include "data/tables/folder.h"
#include "data/tables/side_table.h"

/* "liver" for liver.tsv.gz and for liver_ReadsPerGene.out.tab, and "" for quant.sf. */
static char *stem_of(const char *path)
{
    const char *name = path_name(path), *ending = quantifier_ending(name);
    char *stem = xstrndup(name, unpacked_length(name)), *dot = strrchr(stem, '.');
    if (ending) {
        size_t length = strlen(stem) - strlen(ending);
        while (length > 0 && strchr("._-", stem[length - 1]))
            length--;
        stem[length] = '\0';
    } else if (dot && dot > stem && !strchr("0123456789", dot[1])) {
        *dot = '\0';
    }
    return stem;
}

/* As the ".counts" of a.counts.txt and b.counts.txt. */
static bool cut_shared_ending(struct strings *stems)
{
    const char *ending = strrchr(stems->items[0], '.');
    if (!ending || stems->count < 2 || strchr("0123456789", ending[1]))
        return false;
    size_t length = strlen(ending);
    for (int i = 0; i < stems->count; i++)
        if (!ends_with(stems->items[i], ending) || strlen(stems->items[i]) == length)
            return false;
    for (int i = 0; i < stems->count; i++)
        stems->items[i][strlen(stems->items[i]) - length] = '\0';
    return true;
}

static int count_distinct(const struct strings *names)
{
    struct index seen = {0};
    for (int i = 0; i < names->count; i++)
        if (*names->items[i] && index_get(&seen, names->items[i]) < 0)
            index_add(&seen, names->items[i], i);
    int count = seen.count;
    index_free(&seen);
    return count;
}

/* The name of the folder so many levels above a file, or "". */
static char *folder_name(const char *path, int level)
{
    const char *end = path_name(path), *start = end;
    for (; level > 0; level--) {
        for (end = start; end > path && end[-1] == '/';)
            end--;
        for (start = end; start > path && start[-1] != '/';)
            start--;
    }
    return xstrndup(start, (size_t)(end - start));
}

/* Puts the names of one level of folders before the names so far, or in their place if those are
 * all alike. A level that tells nothing more apart is passed over. */
static void add_level(const struct strings *paths, int level, struct strings *names)
{
    struct strings longer = {0};
    int before = count_distinct(names);
    for (int i = 0; i < paths->count; i++) {
        char *folder = folder_name(paths->items[i], level);
        const char *own = before > 1 ? names->items[i] : "";
        strings_addf(&longer, "%s%s%s", folder, *folder && *own ? "_" : "", own);
        free(folder);
    }
    if (count_distinct(&longer) > before) {
        strings_free(names);
        *names = longer;
    } else {
        strings_free(&longer);
    }
}

void name_after_files(const struct strings *paths, struct strings *names)
{
    for (int i = 0; i < paths->count; i++) {
        char *stem = stem_of(paths->items[i]);
        strings_add(names, stem);
        free(stem);
    }
    while (cut_shared_ending(names))
        continue;
    for (int level = 1; level <= LIMIT_FOLDER_DEPTH && count_distinct(names) < paths->count;
         level++)
        add_level(paths, level, names);
    if (count_distinct(names) == paths->count)
        return;
    for (int i = 0; i < paths->count; i++) /* The endings were what told them apart. */
        replace_string(&names->items[i], path_name(paths->items[i]));
}

struct sheet_reader {
    struct side_table table;
    struct index files; /* from a file's name to its position */
    struct strings *names;
    int file, sample, renamed;
};

static int judge_header(void *context, const struct header_line *line)
{
    (void)context;
    return heading_column(&line->cells, HEADINGS(HEADING_FILE)) >= 0;
}

static bool plan(void *context)
{
    struct sheet_reader *reader = context;
    reader->file = heading_column(&reader->table.header.cells, HEADINGS(HEADING_FILE));
    reader->sample = heading_column(&reader->table.header.cells, HEADINGS(HEADING_SPECIMEN));
    return true;
}

static void add_unpacked(struct text *name, const char *path)
{
    text_truncate(name, 0);
    text_add_bytes(name, path_name(path), unpacked_length(path_name(path)));
}

static bool take_row(void *context, struct line *line)
{
    struct sheet_reader *reader = context;
    struct text file = {0};
    side_table_split(&reader->table, line, MAX(reader->file, reader->sample) + 1);
    add_unpacked(&file, side_table_cell(&reader->table, reader->file));
    const char *sample = side_table_cell(&reader->table, reader->sample);
    int position = index_get(&reader->files, text_string(&file));
    if (position >= 0 && *sample) {
        replace_string(&reader->names->items[position], sample);
        reader->renamed++;
    }
    text_free(&file);
    return true;
}

int name_by_sheet(const char *sheet, const struct strings *paths, struct strings *names,
                  struct error *error)
{
    struct sheet_reader reader = {{sheet, NULL, &reader, judge_header, plan, .take_row = take_row},
                                  .names = names};
    struct text file = {0};
    for (int i = 0; i < paths->count; i++) {
        add_unpacked(&file, paths->items[i]);
        index_add(&reader.files, text_string(&file), i);
    }
    text_free(&file);
    bool ok = side_table_read(&reader.table, error);
    side_table_free(&reader.table);
    index_free(&reader.files);
    return ok ? reader.renamed : -1;
}
