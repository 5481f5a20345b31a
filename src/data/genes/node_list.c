#include "data/genes/node_list.h"

#include <string.h>

#include "base/heading.h"
#include "base/memory.h"
#include "base/output.h"
#include "data/tables/sheet.h"

#define MOST_TITLES 100
#define MOST_HEADINGS 1000
#define JUDGED_COLUMNS 16
#define JUDGED_LINES 1000

struct loader {
    struct node_list *list;
    long long bytes;
    struct error *error;
};

static bool take_line(void *context, struct line *line)
{
    struct loader *loader = context;
    struct node_list *list = loader->list;
    const char *start = line->text + strspn(line->text, " \t,;\"");
    if (!*start || *start == '#')
        return true;
    loader->bytes += (long long)line->length;
    if (list->count == LIMIT_LIST_LINES || loader->bytes > LIMIT_LIST_BYTES)
        return failure_at(loader->error, list->path, line->number,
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

static void split_at(struct node_list *list, int position, char separator)
{
    text_truncate(&list->copy, 0);
    text_add(&list->copy, list->lines[position].text);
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
char node_list_split(struct node_list *list, int position)
{
    const char *text = list->lines[position].text;
    char separator = likely_separator(text);
    bool is_settled = separator == '\t';
    if (list->separator > ' ' && strchr(text, list->separator)) {
        split_at(list, position, list->separator);
        if (!is_settled || has_node(list, JUDGED_COLUMNS)) /* A note may hold a tab. */
            return list->separator;
    }
    for (const char *mark = ";,= "; *mark && !is_settled; mark++) {
        split_at(list, position, *mark);
        int row_number;
        int leading = parse_count(list->cells.items[0], &row_number) ? 2 : 1;
        if (has_node(list, leading) && (list->cells.count > 1 || *mark == separator))
            return *mark;
    }
    split_at(list, position, separator);
    return separator;
}

static enum list_column column_of(const char *heading)
{
    struct words words;
    words_split(&words, heading);
    const char *word = words.letters;
    if (!*word)
        return LIST_UNHEADED;
    if (words_are(&words, "node|nodes|nodename|nodeid|modelnode|name|species|component|variable|"
                          "marker|biomarker"))
        return LIST_NODE;
    if (words_are(&words, "value|values|state|status|pin|level|boolean|binary|call"))
        return LIST_VALUE;
    if (words_are(&words, "how|why|reason|source|evidence|remark|remarks|reference|references") ||
        strstr(word, "note") || strstr(word, "comment") || strstr(word, "description"))
        return LIST_NOTE;
    enum heading kind = heading_kind(heading);
    if (kind == HEADING_SAMPLE)
        return LIST_SAMPLE;
    bool is_numbered = starts_with(word, "gene") && !word[4 + strspn(word + 4, "0123456789")];
    bool has_symbols =
        strstr(word, "symbol") || starts_with(word, "hugo") || starts_with(word, "hgnc");
    if (names_genes(kind) || is_numbered || has_symbols || ends_with(word, "genes"))
        return LIST_GENES;
    return LIST_UNKNOWN;
}

/* Takes the line if it has more known headings than *most. Words with spaces between are a title,
 * unless each is a heading. */
static void try_header(struct node_list *list, int position, char separator, int *most)
{
    int width = MIN(cells_filled(&list->cells), MOST_HEADINGS), known = 0, empty = 0;
    enum list_column *columns = NEW(enum list_column, width + 1);
    for (int i = 0; i < width; i++) {
        columns[i] = column_of(list->cells.items[i]);
        known += columns[i] >= LIST_NODE;
        empty += columns[i] == LIST_UNHEADED;
    }
    if (width - empty < 2 || known <= *most || (separator == ' ' && known < width)) {
        free(columns);
        return;
    }
    free(list->columns);
    list->columns = columns;
    list->width = width;
    list->header = position;
    *most = known;
}

static void find_header(struct node_list *list)
{
    int most = 0;
    for (int position = 0; position < MIN(list->count, MOST_TITLES); position++) {
        char separator = node_list_split(list, position);
        if (has_node(list, JUDGED_COLUMNS))
            break;
        try_header(list, position, separator, &most);
    }
    if (list->header >= 0)
        list->separator = node_list_split(list, list->header);
}

/* R's write.table leaves the row names without a heading. */
static void shift_header(struct node_list *list)
{
    memmove(list->columns + 1, list->columns, (size_t)list->width++ * sizeof *list->columns);
    list->columns[0] = LIST_UNHEADED;
}

/* The column so headed, or else the one with the most nodes; genes are often named like nodes. */
static void find_node_column(struct node_list *list)
{
    int hits[JUDGED_COLUMNS] = {0}, numbered = 0, rows = 0;
    for (int i = list->header + 1; i < list->count && rows < JUDGED_LINES; i++, rows++) {
        node_list_split(list, i);
        const struct cells *cells = &list->cells;
        for (int column = 0; column < MIN(cells->count, JUDGED_COLUMNS); column++)
            hits[column] += node_list_find(list, cells->items[column]) >= 0;
        int number;
        numbered += cells->count == list->width + 1 && parse_count(cells->items[0], &number);
    }
    if (list->header >= 0 && numbered == rows && hits[0] == 0)
        shift_header(list);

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
    *list = (struct node_list){path, model, .header = -1, .folded.folded = true};
    struct loader loader = {list, .error = error};
    struct sheet sheet = {path, .take = take_line, .context = &loader};
    bool ok = sheet_read(&sheet, error);
    strings_free(&sheet.names);
    if (!ok)
        return false;
    if (sheet.assumed_windows)
        strings_addf(warnings, "%s: is not UTF-8, and is read as Windows-1252", path);
    for (int node = 0; node < model->node_count; node++) {
        index_add(&list->folded, model->nodes[node].name, node);
        if (compare_folded(model->nodes[node].id, model->nodes[node].name) != 0)
            index_add(&list->folded, model->nodes[node].id, node);
    }
    find_header(list);
    find_node_column(list);
    return true;
}

void node_list_free(struct node_list *list)
{
    for (int i = 0; i < list->count; i++)
        free(list->lines[i].text);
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
