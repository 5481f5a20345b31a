#include "data/genes/listing.h"

#include <string.h>

#include "base/memory.h"
#include "base/output.h"
#include "data/tables/heading.h"
#include "data/tables/sheet.h"

#define MOST_TITLES 100
#define MOST_HEADINGS 1000
#define JUDGED_COLUMNS 16
#define JUDGED_LINES 1000

struct loader {
    struct listing *listing;
    long long bytes;
    struct error *error;
};

static bool take_line(void *context, struct line *line)
{
    struct loader *loader = context;
    struct listing *listing = loader->listing;
    const char *start = line->text + strspn(line->text, " \t,;\"");
    if (!*start || *start == '#')
        return true;
    loader->bytes += (long long)line->length;
    if (listing->count == LIMIT_LISTING_LINES || loader->bytes > LIMIT_LISTING_BYTES)
        return failure_at(loader->error, listing->path, line->number,
                          "is past the limit of %d lines or %lld MiB; give a line for each node",
                          LIMIT_LISTING_LINES, LIMIT_LISTING_BYTES / MEBIBYTE);
    PUSH(listing->lines, listing->count, listing->capacity,
         (struct listed_line){xstrdup(line->text), line->number});
    return true;
}

int listing_node(const struct listing *listing, const char *name)
{
    name = cell_unguarded(name);
    int node = model_find_exact(listing->model, name);
    const struct index_entry *entry = index_first(&listing->folded, name);
    return node < 0 && entry && entry->next < 0 ? entry->value : node;
}

static void split_at(struct listing *listing, int position, char separator)
{
    text_truncate(&listing->copy, 0);
    text_add(&listing->copy, listing->lines[position].text);
    cells_split(&listing->cells, listing->copy.data, separator);
}

static bool has_node(const struct listing *listing, int columns)
{
    for (int i = 0; i < MIN(columns, listing->cells.count); i++)
        if (listing_node(listing, listing->cells.items[i]) >= 0)
            return true;
    return false;
}

/* A line typed by hand may mix its marks, as in "CDK46 CDK4, CDK6": the one after a node counts. */
char listing_split(struct listing *listing, int position)
{
    const char *text = listing->lines[position].text;
    char separator = likely_separator(text);
    bool is_settled = separator == '\t';
    if (!is_settled && listing->separator > ' ' && strchr(text, listing->separator)) {
        separator = listing->separator;
        is_settled = true;
    }
    for (const char *mark = ";,= "; *mark && !is_settled; mark++) {
        split_at(listing, position, *mark);
        int row_number;
        int leading = parse_count(listing->cells.items[0], &row_number) ? 2 : 1;
        if (has_node(listing, leading) && (listing->cells.count > 1 || *mark == separator))
            return *mark;
    }
    split_at(listing, position, separator);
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
    return names_genes(kind) || is_numbered || ends_with(word, "genes") || strstr(word, "symbol") ||
                   starts_with(word, "hugo") || starts_with(word, "hgnc")
               ? LIST_GENES
               : LIST_UNKNOWN;
}

/* Words with spaces between are a title, unless each is a heading. */
static void try_header(struct listing *listing, int position, char separator)
{
    int width = MIN(cells_filled(&listing->cells), MOST_HEADINGS), known = 0, empty = 0;
    enum list_column *columns = NEW(enum list_column, width + 1);
    for (int i = 0; i < width; i++) {
        columns[i] = column_of(listing->cells.items[i]);
        known += columns[i] >= LIST_NODE;
        empty += columns[i] == LIST_UNHEADED;
    }
    if (width - empty < 2 || known < (separator == ' ' ? width : 1)) {
        free(columns);
        return;
    }
    free(listing->columns);
    listing->columns = columns;
    listing->width = width;
    listing->header = position;
}

static void find_header(struct listing *listing)
{
    for (int position = 0; position < MIN(listing->count, MOST_TITLES); position++) {
        char separator = listing_split(listing, position);
        if (has_node(listing, JUDGED_COLUMNS))
            break;
        try_header(listing, position, separator);
    }
    if (listing->header >= 0)
        listing->separator = listing_split(listing, listing->header);
}

/* R's write.table leaves the row names without a heading. */
static void shift_header(struct listing *listing)
{
    memmove(listing->columns + 1, listing->columns,
            (size_t)listing->width++ * sizeof *listing->columns);
    listing->columns[0] = LIST_UNHEADED;
}

/* The column so headed, or else the one with the most nodes; genes are often named like nodes. */
static void find_node_column(struct listing *listing)
{
    int hits[JUDGED_COLUMNS] = {0}, numbered = 0, rows = 0;
    for (int i = listing->header + 1; i < listing->count && rows < JUDGED_LINES; i++, rows++) {
        listing_split(listing, i);
        const struct cells *cells = &listing->cells;
        for (int column = 0; column < MIN(cells->count, JUDGED_COLUMNS); column++)
            hits[column] += listing_node(listing, cells->items[column]) >= 0;
        int number;
        numbered += cells->count == listing->width + 1 && parse_count(cells->items[0], &number);
    }
    if (listing->header >= 0 && numbered == rows && hits[0] == 0)
        shift_header(listing);

    int best = 0, best_score = 0;
    for (int column = 0; column < JUDGED_COLUMNS; column++) {
        int score = hits[column];
        if (column < listing->width && listing->columns[column] == LIST_NODE)
            score += 2 * JUDGED_LINES;
        else if (column < listing->width && listing->columns[column] == LIST_UNKNOWN && score)
            score += JUDGED_LINES;
        if (score > best_score) {
            best = column;
            best_score = score;
        }
    }
    listing->node_column = best;
}

bool listing_read(struct listing *listing, const char *path, const struct model *model,
                  struct strings *warnings, struct error *error)
{
    *listing = (struct listing){path, model, .header = -1, .folded.folded = true};
    struct loader loader = {listing, .error = error};
    struct sheet sheet = {path, .take = take_line, .context = &loader};
    bool ok = sheet_read(&sheet, error);
    strings_free(&sheet.names);
    if (!ok)
        return false;
    if (sheet.assumed_windows)
        strings_addf(warnings, "%s: is not UTF-8, and is read as Windows-1252", path);
    for (int node = 0; node < model->node_count; node++) {
        index_add(&listing->folded, model->nodes[node].name, node);
        if (compare_folded(model->nodes[node].id, model->nodes[node].name) != 0)
            index_add(&listing->folded, model->nodes[node].id, node);
    }
    find_header(listing);
    find_node_column(listing);
    return true;
}

void listing_free(struct listing *listing)
{
    for (int i = 0; i < listing->count; i++)
        free(listing->lines[i].text);
    free(listing->lines);
    free(listing->columns);
    cells_free(&listing->cells);
    text_free(&listing->copy);
    index_free(&listing->folded);
}

int listing_column(const struct listing *listing, enum list_column kind)
{
    for (int i = 0; i < listing->width; i++)
        if (listing->columns[i] == kind && i != listing->node_column)
            return i;
    return -1;
}
