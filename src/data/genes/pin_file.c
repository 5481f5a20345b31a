#include "data/genes/pin_file.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/clinical.h"
#include "data/genes/barcode.h"
#include "data/genes/node_list.h"
#include "data/tables/number.h"

#define MOST_TITLES_TOLD 3

struct reader {
    struct pin_list *pins;
    struct node_list list;
    struct strings *warnings;
    struct error *error;
    struct sample_finder finder;
    int sample_column;   /* or -1 */
    struct index pinned; /* from "sample node" to a position among the pins */
    int titles;
    long others; /* lines of samples that the table lacks */
};

struct pin_line {
    const char *name, *value, *note;
    const char *sample; /* NULL for all */
    long number;
    bool ends_in_value; /* as "TP35:0" does, which makes it no title */
};

/* A lone dash is as often a blank. */
static value_t pin_in_cell(const char *cell)
{
    return is_one_of(cell, "pos|positive|neg|negative") ? status_in_cell(cell)
                                                        : value_in_cell(cell);
}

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
static void cut_by_columns(struct node_list *list, int position, int sample_column,
                           struct pin_line *line)
{
    node_list_split(list, list->lines[position].text);
    const struct cells *cells = &list->cells;
    int node = list->node_column, value = node_list_column(list, LIST_VALUE);
    for (int i = 0; value < 0 && i < list->width; i++)
        if (list->columns[i] == LIST_UNKNOWN && i != node && i != sample_column)
            value = i;
    int note = node_list_column(list, LIST_NOTE);
    if (value < 0) {
        bool follows = value_in_cell(cell_at_or_empty(cells, node + 1)) != NA ||
                       value_in_cell(cell_at_or_empty(cells, node - 1)) == NA;
        value = follows ? node + 1 : node - 1;
        value += value == sample_column ? value - node : 0;
        note = MAX(MAX(node, value), sample_column) + 1;
    }
    line->sample = sample_column < 0 ? NULL : cell_at_or_empty(cells, sample_column);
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
    return reader->pins->count == 0 && !reader->list.table.header.number && !starts_with_node &&
           value_in_cell(line->value) == NA && !line->ends_in_value;
}

static bool refuse_node(const struct reader *reader, const struct pin_line *line)
{
    const struct node_list *list = &reader->list;
    if (!*line->value)
        return failure_at(reader->error, list->table.path, line->number,
                          "'%.40s' is no pin; write a node, then a tab or '=', then 0 or 1",
                          line->name);
    model_find(list->model, cell_unguarded(line->name), reader->error);
    return failure_at(reader->error, list->table.path, line->number, "%s", reader->error->message);
}

static bool add_pin(struct reader *reader, const struct pin_line *line, struct listed_pin pin)
{
    struct pin_list *pins = reader->pins;
    char key[32];
    snprintf(key, sizeof key, "%d %d", pin.sample, pin.node);
    int earlier = index_get(&reader->pinned, key);
    if (earlier >= 0 && pins->items[earlier].value != pin.value)
        return failure_at(reader->error, reader->list.table.path, line->number,
                          "%s has the other value on line %ld; keep one", line->name,
                          pins->items[earlier].line);
    if (pins->count == LIMIT_DECISIONS)
        return failure_at(reader->error, reader->list.table.path, line->number,
                          "is past the limit of %d pins; keep fewer", LIMIT_DECISIONS);
    if (earlier < 0)
        index_add(&reader->pinned, key, pins->count);
    pin.note = line->note ? xstrdup(line->note) : NULL;
    PUSH(pins->items, pins->count, pins->capacity, pin);
    return true;
}

static bool take_pin(struct reader *reader, const struct pin_line *line)
{
    const char *path = reader->list.table.path;
    int node = node_list_find(&reader->list, line->name);
    value_t value = pin_in_cell(line->value);
    if (node < 0 && !is_title(reader, line))
        return refuse_node(reader, line);
    if (node < 0) {
        if (reader->titles++ < MOST_TITLES_TOLD)
            strings_addf(reader->warnings, "%s:%ld: '%.40s' is taken for a title, not a pin", path,
                         line->number, line->name);
        return true;
    }
    if (value == NA)
        return is_one_of(line->value, line->sample ? "NA|" : "NA") ||
               failure_at(reader->error, path, line->number,
                          "the pin of %s is '%.20s'; write 0 or 1", line->name, line->value);
    struct listed_pin pin = {node, value, .sample = -1, .line = line->number};
    if (!line->sample)
        return add_pin(reader, line, pin);
    bool ok = true;
    reader->others += sample_finder_find(&reader->finder, cell_unguarded(line->sample)) == 0;
    for (int i = 0; ok && i < reader->finder.count; i++) {
        pin.sample = reader->finder.found[i];
        ok = add_pin(reader, line, pin);
    }
    return ok;
}

/* Where the first lines name the table's samples, and the model's nodes. */
struct rows {
    int of_samples[JUDGED_COLUMNS]; /* by column, on lines that have a node too */
    int node_lines, sample_lines;   /* that have only the one */
    bool starts_with_samples;
};

static struct rows look_over(struct reader *reader)
{
    struct node_list *list = &reader->list;
    struct rows seen = {0};
    for (int i = 0; i < MIN(list->count, JUDGED_LINES); i++) {
        node_list_split(list, list->lines[i].text);
        int sample = -1;
        bool has_node = false;
        for (int column = MIN(list->cells.count, JUDGED_COLUMNS) - 1; column >= 0; column--) {
            const char *cell = cell_unguarded(list->cells.items[column]);
            if (node_list_find(list, cell) >= 0)
                has_node = true;
            else if (value_in_cell(cell) == NA && sample_finder_knows(&reader->finder, cell))
                sample = column;
        }
        if (has_node && sample >= 0)
            seen.of_samples[sample]++;
        seen.node_lines += has_node && sample < 0;
        seen.starts_with_samples |=
            i == 0 && !has_node && sample > 0 && !list->table.header.number &&
            (!*list->cells.items[0] || strpbrk(list->lines[0].text, "\t,;"));
        seen.sample_lines += !has_node && sample >= 0;
    }
    return seen;
}

static int find_sample_column(const struct node_list *list, const struct rows *seen)
{
    int best = node_list_column(list, LIST_SAMPLE);
    for (int column = 0; column < JUDGED_COLUMNS; column++) {
        int most = best >= 0 && best < JUDGED_COLUMNS ? seen->of_samples[best] : 0;
        bool is_note = column < list->width && list->columns[column] == LIST_NOTE;
        if (seen->of_samples[column] > most && !is_note)
            best = column;
    }
    return best;
}

/* As `run` writes it: a row for each node, under a header of samples. */
static bool take_matrix(struct reader *reader, const struct cells *header, int first)
{
    struct node_list *list = &reader->list;
    bool ok = true;
    for (int i = first; ok && i < list->count; i++) {
        node_list_split(list, list->lines[i].text);
        const struct cells *cells = &list->cells;
        int shift = cells->count == header->count + 1, note = node_list_column(list, LIST_NOTE);
        struct pin_line line = {cell_at_or_empty(cells, list->node_column),
                                .note = *cell_at_or_empty(cells, note) ? cells->items[note] : NULL,
                                .number = list->lines[i].number};
        for (int column = 0; ok && column < cells->count; column++) {
            line.value = cells->items[column];
            line.sample = cell_at_or_empty(header, column - shift);
            if (column != list->node_column && (pin_in_cell(line.value) != NA ||
                                                sample_finder_knows(&reader->finder, line.sample)))
                ok = take_pin(reader, &line);
        }
    }
    return ok;
}

static bool take_list(struct reader *reader)
{
    struct node_list *list = &reader->list;
    bool in_order = is_in_order(list) && reader->sample_column < 0, ok = true;
    for (int i = 0; ok && i < list->count; i++) {
        char *text = list->lines[i].text;
        struct pin_line line = {.number = list->lines[i].number,
                                .ends_in_value = ends_in_value(text)};
        if (in_order)
            cut_in_order(text, &line);
        else
            cut_by_columns(list, i, reader->sample_column, &line);
        ok = take_pin(reader, &line);
    }
    return ok;
}

static bool names_a_sample(const struct reader *reader, const struct cells *cells)
{
    for (int i = 0; i < cells->count; i++)
        if (value_in_cell(cells->items[i]) == NA &&
            sample_finder_knows(&reader->finder, cells->items[i]))
            return true;
    return false;
}

static bool take_lines(struct reader *reader)
{
    struct node_list *list = &reader->list;
    struct rows seen = look_over(reader);
    reader->sample_column = find_sample_column(list, &seen);
    if (names_a_sample(reader, &list->table.header.cells) && seen.node_lines > 0)
        return take_matrix(reader, &list->table.header.cells, 0);
    if (seen.starts_with_samples && seen.node_lines > 0) { /* a header without any known heading */
        struct cells header = {0};
        cells_split(&header, list->lines[0].text, likely_separator(list->lines[0].text));
        bool ok = take_matrix(reader, &header, 1);
        cells_free(&header);
        return ok;
    }
    bool has_pairs = reader->sample_column >= 0 && reader->sample_column < JUDGED_COLUMNS &&
                     seen.of_samples[reader->sample_column] > 0;
    reader->pins->is_clinical = !has_pairs && seen.node_lines <= 1 && seen.sample_lines > 0;
    return reader->pins->is_clinical || take_list(reader);
}

bool pin_file_read(const char *path, const struct model *model, const struct strings *samples,
                   struct pin_list *pins, struct strings *warnings, struct error *error)
{
    struct reader reader = {.pins = pins, .warnings = warnings, .error = error};
    sample_finder_init(&reader.finder, samples);
    bool ok = node_list_read(&reader.list, path, model, warnings, error) && take_lines(&reader);
    if (ok && pins->count == 0 && !pins->is_clinical)
        ok = reader.others
                 ? failure_at(
                       error, path, 0,
                       "has pins of other samples only; name them as the table does, such as %.40s",
                       samples->items[0])
                 : failure_at(error, path, 0, "has no pins; write a node and 0 or 1 on each line");
    if (ok && reader.others)
        strings_addf(warnings, "%s: passed over %ld pin%s of samples that the table lacks", path,
                     reader.others, plural(reader.others));
    node_list_free(&reader.list);
    sample_finder_free(&reader.finder);
    index_free(&reader.pinned);
    return ok;
}

void pin_list_free(struct pin_list *pins)
{
    for (int i = 0; i < pins->count; i++)
        free(pins->items[i].note);
    free(pins->items);
    *pins = (struct pin_list){0};
}
