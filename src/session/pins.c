#include "session/pins.h"

#include <string.h>

#include "base/cells.h"
#include "base/memory.h"
#include "base/output.h"
#include "data/number.h"
#include "data/sheet.h"

struct reader {
    struct session *session;
    const struct model *model;
    const char *path;
    struct error *error;
    long *lines; /* by node: where it was pinned */
    value_t *values;
    int count;
};

bool assignment_split(const char *assignment, size_t *name_length, value_t *value)
{
    const char *sign = strrchr(assignment, '=');
    if (!sign || sign == assignment || !is_one_of(sign + 1, "0|1"))
        return false;
    *name_length = (size_t)(sign - assignment);
    *value = sign[1] == '1';
    return true;
}

int assignment_node(const struct model *model, const char *assignment, value_t *value,
                    struct error *error)
{
    size_t length;
    if (!assignment_split(assignment, &length, value)) {
        error_set(error, NULL, 0, "'%s' is not of the form NODE=0 or NODE=1", assignment);
        return -1;
    }
    char *name = xstrndup(assignment, length);
    int node = model_find(model, trim(name), error);
    free(name);
    return node;
}

void pins_add(struct session *session, const struct model *model, int node, value_t value,
              const char *note)
{
    session_decide(session, (struct decision){DECISION_COHORT_PIN, .node = model->nodes[node].name,
                                              .value = value_name(value), .note = note});
}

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
    pins_add(reader->session, reader->model, node, value, read_note(rest, separator));
    return true;
}

bool pins_read(struct session *session, const struct model *model, const char *path,
               struct error *error)
{
    struct reader reader = {session,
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
