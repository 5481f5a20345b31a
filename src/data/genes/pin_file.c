#include "data/genes/pin_file.h"

#include <math.h>
#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "base/output.h"
#include "data/tables/number.h"
#include "data/tables/sheet.h"

struct reader {
    struct pin_list *pins;
    const struct model *model;
    const char *path;
    struct error *error;
    long *lines; /* by node: where it was pinned */
    value_t *values;
    int count;
};

static value_t read_value(const char *cell)
{
    struct reading reading = number_read(cell);
    double number = isnan(reading.with_point) ? reading.with_comma : reading.with_point;
    return number == 1 || is_one_of(cell, "true|on")     ? ON
           : number == 0 || is_one_of(cell, "false|off") ? OFF
                                                         : NA;
}

/* A note may hold any punctuation, so what follows the name decides: the first of these marks
 * that has a value after it. */
static char find_separator(const char *line)
{
    for (const char *at = line; (at = strpbrk(at, "\t,;= ")); at++) {
        const char *next = at + 1 + strspn(at + 1, " \"");
        char word[8];
        snprintf(word, sizeof word, "%.*s", (int)strcspn(next, "\t,; \""), next);
        if (read_value(word) != NA && (*at != ' ' || !strchr(line, '\t')))
            return *at;
    }
    return likely_separator(line);
}

static const char *read_note(char *rest, char separator)
{
    if (!rest)
        return NULL;
    rest = trim(rest + strspn(rest, "# "));
    for (size_t length = strlen(rest); length > 0 && rest[length - 1] == separator;)
        rest[--length] = '\0';
    return *rest == '"' ? cell_next(&rest, '\t') : rest;
}

static bool take_line(void *context, struct line *line)
{
    struct reader *reader = context;
    char *rest = trim(line->text);
    rest += strspn(rest, ",;");
    if (!*rest || *rest == '#')
        return true;
    char separator = find_separator(rest);
    const char *name = cell_unguarded(cell_next(&rest, separator));
    if (separator == '=')
        separator = ' ';
    const char *cell = rest ? cell_next(&rest, separator) : "";
    value_t value = read_value(cell);
    int node = model_find(reader->model, name, reader->error);
    if (node < 0 && value == NA && reader->count == 0) /* a title or the header */
        return true;
    if (node < 0)
        return failure_at(reader->error, reader->path, line->number, "%s", reader->error->message);
    if (value == NA)
        return is_one_of(cell, "NA") ||
               failure_at(reader->error, reader->path, line->number,
                          "the pin of %s is '%.20s'; write 0 or 1", name, cell);
    if (reader->lines[node] && reader->values[node] != value)
        return failure_at(reader->error, reader->path, line->number,
                          "%s has the other value on line %ld; keep one", name,
                          reader->lines[node]);
    reader->lines[node] = line->number;
    reader->values[node] = value;
    reader->count++;
    const char *note = read_note(rest, separator);
    PUSH(reader->pins->items, reader->pins->count, reader->pins->capacity,
         (struct listed_pin){node, value, note ? xstrdup(note) : NULL});
    return true;
}

bool pin_file_read(const char *path, const struct model *model, struct pin_list *pins,
                   struct strings *warnings, struct error *error)
{
    (void)warnings;
    struct reader reader = {pins,
                            model,
                            path,
                            error,
                            NEW(long, model->node_count),
                            .values = NEW(value_t, model->node_count)};
    struct sheet sheet = {path, .take = take_line, .context = &reader};
    bool ok = sheet_read(&sheet, error) &&
              (reader.count > 0 ||
               failure_at(error, path, 0, "has no pins; write a node and 0 or 1 on each line"));
    strings_free(&sheet.names);
    free(reader.lines);
    free(reader.values);
    return ok;
}

void pin_list_free(struct pin_list *pins)
{
    for (int i = 0; i < pins->count; i++)
        free(pins->items[i].note);
    free(pins->items);
    *pins = (struct pin_list){0};
}
