#include "data/genes/node_list.h"

#include <string.h>

#include "base/heading.h"
#include "base/memory.h"
#include "base/output.h"

#define MOST_HEADINGS 1000

static bool take_line(void *context, struct line *line)
{
    struct node_list *list = context;
    list->bytes += (long long)line->length;
    if (list->count == LIMIT_LIST_LINES || list->bytes > LIMIT_LIST_BYTES)
        return failure_at(list->error, list->table.path, line->number,
                          "is past the limit of %d lines or %lld MiB; give a line for each node",
                          LIMIT_LIST_LINES, LIMIT_LIST_BYTES / MEBIBYTE);
    PUSH(list->lines, list->count, list->capacity,
         (struct listed_line){xstrdup(line->text), line->number});
    return true;
}

int node_list_find(const struct node_list *list, const char *name)
{
    name = cell_unguarded(name);
    int node = model_find_exact(list->model, name);
    const struct index_entry *entry = index_first(&list->folded, name);
    return node < 0 && entry && entry->next < 0 ? entry->value : node;
}

static void split_at(struct node_list *list, const char *text, char separator)
{
    text_truncate(&list->copy, 0);
    text_add(&list->copy, text);
    cells_split(&list->cells, list->copy.data, separator);
}

static bool has_node(const struct node_list *list, int columns)
{
    for (int i = 0; i < MIN(columns, list->cells.count); i++)
        if (node_list_find(list, list->cells.items[i]) >= 0)
            return true;
    return false;
}

/* A line typed by hand may mix its marks, as in "CDK46 CDK4, CDK6": the one after a node counts. */
char node_list_split(struct node_list *list, const char *text)
{
    char separator = likely_separator(text);
    bool is_settled = separator == '\t';
    if (list->separator > ' ' && strchr(text, list->separator)) {
        split_at(list, text, list->separator);
        if (!is_settled || has_node(list, JUDGED_COLUMNS)) /* A note may hold a tab. */
            return list->separator;
    }
    for (const char *mark = ";,= "; *mark && !is_settled; mark++) {
        split_at(list, text, *mark);
        int row_number;
        int leading = parse_count(list->cells.items[0], &row_number) ? 2 : 1;
        if (has_node(list, leading) && (list->cells.count > 1 || *mark == separator))
            return *mark;
    }
    split_at(list, text, separator);
    return separator;
}

static enum list_column column_of(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    if (!*words.letters)
        return LIST_UNHEADED;
    if (heading_rank(heading, HEADINGS(HEADING_NODE, HEADING_MARKER)) >= 0)
        return LIST_NODE;
    if (heading_is(heading, HEADING_STATE) || words_are(&words, "status"))
        return LIST_VALUE;
    if (heading_is(heading, HEADING_NOTE) || heading_hints(heading) & HINT_NOTE)
        return LIST_NOTE;
    if (names_specimens(heading))
        return LIST_SAMPLE;
    return names_genes(heading_kind(heading)) || heading_hints(heading) & HINT_GENES ? LIST_GENES
                                                                                     : LIST_UNKNOWN;
}

/* Words with spaces between are a title, unless each is a heading. */
static int judge_header(void *context, const struct header_line *line)
{
    struct node_list *list = context;
    node_list_split(list, list->table.lines[line->position].text);
    if (has_node(list, JUDGED_COLUMNS))
        return IS_DATA;
    int width = MIN(cells_filled(&line->cells), MOST_HEADINGS), known = 0, empty = 0;
    for (int i = 0; i < width; i++) {
        enum list_column kind = column_of(line->cells.items[i]);
        known += kind >= LIST_NODE;
        empty += kind == LIST_UNHEADED;
    }
    return width - empty < 2 || (line->separator == ' ' && known < width) ? 0 : known;
}

static bool name_columns(void *context)
{
    struct node_list *list = context;
    const struct header_line *header = &list->table.header;
    list->separator = header->separator;
    list->width = MIN(cells_filled(&header->cells), MOST_HEADINGS);
    list->columns = NEW(enum list_column, list->width);
    for (int i = 0; i < list->width; i++)
        list->columns[i] = column_of(header->cells.items[i]);
    return true;
}

/* The column so headed, or else the one with the most nodes; genes are often named like nodes. */
static void find_node_column(struct node_list *list)
{
    int hits[JUDGED_COLUMNS] = {0};
    for (int i = 0; i < MIN(list->count, JUDGED_LINES); i++) {
        node_list_split(list, list->lines[i].text);
        for (int column = 0; column < MIN(list->cells.count, JUDGED_COLUMNS); column++)
            hits[column] += node_list_find(list, list->cells.items[column]) >= 0;
    }
    int best = 0, best_score = 0;
    for (int column = 0; column < JUDGED_COLUMNS; column++) {
        int score = hits[column];
        if (column < list->width && list->columns[column] == LIST_NODE)
            score += 2 * JUDGED_LINES;
        else if (column < list->width && list->columns[column] == LIST_UNKNOWN && score)
            score += JUDGED_LINES;
        if (score > best_score) {
            best = column;
            best_score = score;
        }
    }
    list->node_column = best;
}

bool node_list_read(struct node_list *list, const char *path, const struct model *model,
                    struct strings *warnings, struct error *error)
{
    *list =
        (struct node_list){{path, NULL, list, judge_header, name_columns, .take_row = take_line},
                           model,
                           error,
                           .folded.folded = true};
    for (int node = 0; node < model->node_count; node++) {
        index_add(&list->folded, model->nodes[node].name, node);
        if (compare_folded(model->nodes[node].id, model->nodes[node].name) != 0)
            index_add(&list->folded, model->nodes[node].id, node);
    }
    if (!side_table_read(&list->table, error))
        return false;
    if (list->table.assumed_windows)
        strings_addf(warnings, "%s: is not UTF-8, and is read as Windows-1252", path);
    find_node_column(list);
    return true;
}

void node_list_free(struct node_list *list)
{
    for (int i = 0; i < list->count; i++)
        free(list->lines[i].text);
    side_table_free(&list->table);
    free(list->lines);
    free(list->columns);
    cells_free(&list->cells);
    text_free(&list->copy);
    index_free(&list->folded);
}

int node_list_column(const struct node_list *list, enum list_column kind)
{
    for (int i = 0; i < list->width; i++)
        if (list->columns[i] == kind && i != list->node_column)
            return i;
    return -1;
}
