#include "session/recent.h"

#include <string.h>
#include <sys/stat.h>

#include "base/bounds.h"
#include "base/input.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/path.h"
#include "session/recovery.h"

/* NULL without a state folder. */
static char *list_path(void)
{
    char *folder = state_folder(), *path = folder ? string_format("%s/recent", folder) : NULL;
    free(folder);
    return path;
}

static void take_line(struct recent *recent, char *line)
{
    struct strings *visit = &recent->visits[recent->count];
    while (line)
        strings_add(visit, strsep(&line, "\t"));
    if (visit->count >= VISIT_FIELDS && path_is_file(visit->items[VISIT_PATH]))
        recent->count++;
    else
        strings_free(visit);
}

void recent_read(struct recent *recent)
{
    char *path = list_path();
    struct error unused;
    struct input *input = path && path_is_file(path) ? input_open(path, NULL, &unused) : NULL;
    struct line line;
    if (input)
        input_limit(input, LIMIT_RECENT_BYTES);
    while (input && recent->count < MOST_RECENT && input_line(input, &line, &unused) > 0)
        take_line(recent, line.text);
    input_close(input);
    free(path);
}

const struct strings *recent_find(const struct recent *recent, const char *path)
{
    for (int i = 0; i < recent->count; i++)
        if (path_same_file(recent->visits[i].items[VISIT_PATH], path))
            return &recent->visits[i];
    return NULL;
}

void recent_free(struct recent *recent)
{
    while (recent->count > 0)
        strings_free(&recent->visits[--recent->count]);
}

static void write_visit(const struct strings *visit, FILE *stream)
{
    for (int i = 0; i < VISIT_FIELDS; i++)
        fprintf(stream, "%s%c", visit->items[i], i + 1 < VISIT_FIELDS ? '\t' : '\n');
}

/* It names patients, so it is for the user's eyes alone. */
void recent_add(const struct strings *visit)
{
    char *folder = state_folder(), *path = list_path();
    struct recent earlier = {0};
    struct output output;
    struct error unused;
    recent_read(&earlier);
    mode_t mask = umask(077);
    if (path && !strpbrk(visit->items[VISIT_PATH], "\t\r\n") && path_make_folders(folder) &&
        output_open_in_place(&output, path, &unused)) {
        const struct strings *same = recent_find(&earlier, visit->items[VISIT_PATH]);
        write_visit(visit, output.stream);
        for (int i = 0; i < earlier.count; i++)
            if (&earlier.visits[i] != same)
                write_visit(&earlier.visits[i], output.stream);
        output.hurried = true;
        output_close(&output, true, &unused);
    }
    umask(mask);
    recent_free(&earlier);
    free(folder);
    free(path);
}
