#include "data/genes/pin_file.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/genes/node_list.h"
#include "data/tables/number.h"

#define MOST_TITLES_TOLD 3

struct reader {
    struct pin_list *pins;
    struct node_list list;
    struct strings *warnings;
    struct error *error;
    long *lines; /* by node: where it was pinned */
    value_t *values;
    int titles;
};

struct pin_line {
    const char *name, *value, *note;
    long number;
    bool ends_in_value; /* as "TP35:0" does, which makes it no title */
};

/* A note may hold any punctuation, so what follows the name decides: the first of these marks
 * that has a value after it. */
static char find_separator(const char *line)
{
    bool has_tab = strchr(line, '\t');
    for (const char *at = line, *next; (at = strpbrk(at, "\t,;= ")); at = next) {
        next = at + 1 + strspn(at + 1, " \"");
        char word[8];
        snprintf(word, sizeof word, "%.7s", next);
        word[strcspn(word, "\t,; \"")] = '\0';
        if (value_in_cell(word) != NA && (*at != ' ' || !has_tab))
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

/* The node, its value and a note, in that order and with any mark between. */
static void cut_in_order(char *text, struct pin_line *line)
{
    char *rest = trim(text);
    rest += strspn(rest, ",;");
    char separator = find_separator(rest);
    line->name = cell_next(&rest, separator);
    if (separator == '=')
        separator = ' ';
    line->value = rest ? cell_next(&rest, separator) : "";
    line->note = read_note(rest, separator);
}

/* Without a heading, the value is next to the node. */
static void cut_by_columns(struct node_list *list, int position, struct pin_line *line)
{
    node_list_split(list, position);
    const struct cells *cells = &list->cells;
    int node = list->node_column, value = node_list_column(list, LIST_VALUE);
    if (value < 0)
        value = node_list_column(list, LIST_UNKNOWN);
    int note = node_list_column(list, LIST_NOTE);
    if (value < 0) {
        bool follows = value_in_cell(cell_at_or_empty(cells, node + 1)) != NA ||
                       value_in_cell(cell_at_or_empty(cells, node - 1)) == NA;
        value = follows ? node + 1 : node - 1;
        note = MAX(node, value) + 1;
    }
    line->name = cell_at_or_empty(cells, node);
    line->value = cell_at_or_empty(cells, value);
    line->note = *cell_at_or_empty(cells, note) ? cells->items[note] : NULL;
}

static bool is_in_order(const struct node_list *list)
{
    int value = node_list_column(list, LIST_VALUE), note = node_list_column(list, LIST_NOTE);
    return list->node_column == 0 && value <= 1 && note != 1;
}

static bool ends_in_value(const char *text)
{
    size_t end = strlen(text);
    while (end > 0 && strchr(" \t,;\"", text[end - 1]))
        end--;
    return end >= 2 && strchr("01", text[end - 1]) && strchr(":=>|-", text[end - 2]);
}

/* A line that cannot be meant as a pin, above the first pin and any header. */
static bool is_title(const struct reader *reader, const struct pin_line *line)
{
    char *first_word = xstrndup(line->name, strcspn(line->name, ":=>|,; "));
    bool starts_with_node = node_list_find(&reader->list, first_word) >= 0;
    free(first_word);
    return reader->pins->count == 0 && reader->list.header < 0 && !starts_with_node &&
           value_in_cell(line->value) == NA && !line->ends_in_value;
}

static bool refuse_node(const struct reader *reader, const struct pin_line *line)
{
    const struct node_list *list = &reader->list;
    if (!*line->value)
        return failure_at(reader->error, list->path, line->number,
                          "'%.40s' is no pin; write a node, then a tab or '=', then 0 or 1",
                          line->name);
    model_find(list->model, cell_unguarded(line->name), reader->error);
    return failure_at(reader->error, list->path, line->number, "%s", reader->error->message);
}

static bool take_pin(struct reader *reader, const struct pin_line *line)
{
    const char *path = reader->list.path;
    int node = node_list_find(&reader->list, line->name);
    value_t value = value_in_cell(line->value);
    if (node < 0 && !is_title(reader, line))
        return refuse_node(reader, line);
    if (node < 0) {
        if (reader->titles++ < MOST_TITLES_TOLD)
            strings_addf(reader->warnings, "%s:%ld: '%.40s' is taken for a title, not a pin", path,
                         line->number, line->name);
        return true;
    }
    if (value == NA)
        return is_one_of(line->value, "NA") ||
               failure_at(reader->error, path, line->number,
                          "the pin of %s is '%.20s'; write 0 or 1", line->name, line->value);
    if (reader->lines[node] && reader->values[node] != value)
        return failure_at(reader->error, path, line->number,
                          "%s has the other value on line %ld; keep one", line->name,
                          reader->lines[node]);
    reader->lines[node] = line->number;
    reader->values[node] = value;
    PUSH(reader->pins->items, reader->pins->count, reader->pins->capacity,
         (struct listed_pin){node, value, line->note ? xstrdup(line->note) : NULL});
    return true;
}

static bool take_lines(struct reader *reader)
{
    struct node_list *list = &reader->list;
    if (node_list_column(list, LIST_SAMPLE) >= 0 && node_list_column(list, LIST_VALUE) >= 0)
        return failure_at(reader->error, list->path, list->lines[list->header].number,
                          "has a column of samples, but its pins would hold for every sample; keep "
                          "one sample's lines, and remove that column");
    bool in_order = is_in_order(list), ok = true;
    for (int i = list->header + 1; ok && i < list->count; i++) {
        char *text = list->lines[i].text;
        struct pin_line line = {.number = list->lines[i].number,
                                .ends_in_value = ends_in_value(text)};
        if (in_order)
            cut_in_order(text, &line);
        else
            cut_by_columns(list, i, &line);
        ok = take_pin(reader, &line);
    }
    return ok && (reader->pins->count > 0 ||
                  failure_at(reader->error, list->path, 0,
                             "has no pins; write a node and 0 or 1 on each line"));
}

bool pin_file_read(const char *path, const struct model *model, struct pin_list *pins,
                   struct strings *warnings, struct error *error)
{
    struct reader reader = {.pins = pins,
                            .warnings = warnings,
                            .error = error,
                            .lines = NEW(long, model->node_count),
                            .values = NEW(value_t, model->node_count)};
    bool ok = node_list_read(&reader.list, path, model, warnings, error) && take_lines(&reader);
    node_list_free(&reader.list);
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
