#include "base/header_line.h"

#include <string.h>

#include "base/memory.h"

#define PADDING " \t,;\""
#define JUDGED_ROWS 100

bool is_comment_line(const char *text)
{
    return text[strspn(text, PADDING)] == '#' || *text == '!' ||
           *text == '^'; /* the last are GEO's */
}

bool is_blank_line(const char *text)
{
    return !text[strspn(text, PADDING)];
}

static struct header_line split_candidate(const struct line *lines, int position)
{
    const char *text = lines[position].text;
    if (*text == '#')
        text += 1 + (text[1] == ' ');
    struct header_line candidate = {position, lines[position].number, likely_separator(text),
                                    .text = xstrdup(text)};
    cells_split(&candidate.cells, candidate.text, candidate.separator);
    return candidate;
}

/* A remark may well hold a heading or two, but seldom has the shape of the table. */
static bool fits_next_row(const struct header_line *comment, const struct line *lines, int count)
{
    int next = comment->position + 1;
    while (next < count && is_blank_line(lines[next].text))
        next++;
    if (next == count || is_comment_line(lines[next].text))
        return next == count && comment->separator == '\t';
    struct header_line row = split_candidate(lines, next);
    bool fits = row.separator == comment->separator && row.cells.count == comment->cells.count;
    header_line_free(&row);
    return fits;
}

struct header_line header_line_find(const struct line *lines, int count, header_judge *judge,
                                    void *context)
{
    struct header_line best = {.position = -1};
    int best_score = 0, titles = 0;
    bool best_is_comment = true;
    for (int i = 0; i < count && titles < LIMIT_TITLES; i++) {
        bool is_comment = is_comment_line(lines[i].text);
        if (is_blank_line(lines[i].text) || starts_with(lines[i].text, "##") ||
            (is_comment && !best_is_comment))
            continue;
        titles += !is_comment;
        struct header_line candidate = split_candidate(lines, i);
        int score =
            !is_comment || fits_next_row(&candidate, lines, count) ? judge(context, &candidate) : 0;
        if (score > best_score || (score > 0 && best_is_comment && !is_comment)) {
            SWAP(struct header_line, best, candidate);
            best_score = score;
            best_is_comment = is_comment;
        }
        header_line_free(&candidate);
        if (score == IS_DATA && !is_comment)
            break;
    }
    return best;
}

void header_line_allow_row_names(struct header_line *header, const struct line *lines, int count,
                                 bool may_be_words)
{
    struct cells row = {0}, *cells = &header->cells;
    bool fits = header->position >= 0, is_ever_full = false;
    int rows = 0, number;
    for (int i = header->position + 1; fits && i < count && rows < JUDGED_ROWS; i++) {
        if (is_blank_line(lines[i].text) || is_comment_line(lines[i].text))
            continue;
        char *copy = xstrdup(lines[i].text);
        cells_split(&row, copy, header->separator);
        fits =
            row.count == cells->count + 1 && (may_be_words || parse_count(row.items[0], &number));
        is_ever_full |= cells_filled(&row) == row.count;
        rows++;
        free(copy);
    }
    cells_free(&row);
    if (!fits || !is_ever_full)
        return;
    char *empty = cells->items[0] + strlen(cells->items[0]);
    PUSH(cells->items, cells->count, cells->capacity, empty);
    memmove(cells->items + 1, cells->items, (size_t)(cells->count - 1) * sizeof *cells->items);
    cells->items[0] = empty;
}

void header_line_free(struct header_line *header)
{
    cells_free(&header->cells);
    free(header->text);
    *header = (struct header_line){.position = -1};
}
