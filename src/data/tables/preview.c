#include "data/tables/preview.h"

#include <string.h>

#include "base/memory.h"

/* Enough rows to outvote titles and label rows, but few of a very wide table. */
#define MOST_ROWS 200
#define FEWEST_ROWS 12
#define ENOUGH_BYTES 65536

static struct preview_row copy_row(const struct line *line)
{
    struct preview_row row = {.line = *line};
    row.line.text = xstrdup(line->text);
    return row;
}

static void free_row(struct preview_row *row)
{
    free(row->line.text);
    free(row->scratch);
    free(row->kinds);
    cells_free(&row->cells);
}

void preview_add(struct preview *preview, const struct line *line)
{
    PUSH(preview->rows, preview->count, preview->capacity, copy_row(line));
    preview->bytes += line->length;
}

void preview_set_comment(struct preview *preview, const struct line *line)
{
    free_row(&preview->comment);
    preview->comment = copy_row(line);
}

bool preview_is_full(const struct preview *preview)
{
    return preview->count >= (preview->bytes > ENOUGH_BYTES ? FEWEST_ROWS : MOST_ROWS);
}

void preview_free(struct preview *preview)
{
    for (int i = 0; i < preview->count; i++)
        free_row(&preview->rows[i]);
    free(preview->rows);
    free_row(&preview->comment);
    *preview = (struct preview){0};
}

static void split_row(struct preview_row *row, const char *text, char separator)
{
    replace_string(&row->scratch, text);
    cells_split(&row->cells, row->scratch, separator);
    row->kinds = xrealloc(row->kinds, (size_t)row->cells.count, sizeof *row->kinds);
    row->numbers = 0;
    for (int i = 0; i < row->cells.count; i++) {
        row->kinds[i] = number_read(row->cells.items[i]).kind;
        row->numbers += row->kinds[i] == CELL_NUMBER && row->cells.count > 1;
    }
}

void preview_split(struct preview *preview, char separator)
{
    for (int i = 0; i < preview->count; i++)
        split_row(&preview->rows[i], preview->rows[i].line.text, separator);
    const char *comment = preview->comment.line.text;
    if (comment)
        split_row(&preview->comment, comment + strspn(comment, "# "), separator);
}

static int rows_of_width(const struct preview *preview, int width, bool with_numbers)
{
    int count = 0;
    for (int i = 0; i < preview->count; i++)
        count +=
            preview->rows[i].cells.count == width && (!with_numbers || preview->rows[i].numbers);
    return count;
}

int preview_usual_width(const struct preview *preview)
{
    int usual = 0, most = 1;
    for (int i = 0; i < preview->count; i++) {
        int width = preview->rows[i].cells.count;
        if (i > 0 && width == preview->rows[i - 1].cells.count)
            continue;
        int count = rows_of_width(preview, width, true);
        if (count > most || (count == most && width > usual)) {
            most = count;
            usual = width;
        }
    }
    return usual;
}

static int score_separator(struct preview *preview, char separator)
{
    int lines = 0;
    for (int i = 0; i < preview->count; i++)
        lines += strchr(preview->rows[i].line.text, separator) ||
                 (separator == ' ' && strchr(preview->rows[i].line.text, '\t'));
    if (lines == 0)
        return 0;
    preview_split(preview, separator);
    for (int i = 0; separator == ' ' && i < preview->count; i++) {
        const struct preview_row *row = &preview->rows[i];
        if (row->numbers && ends_with(row->cells.items[0], ",")) /* "TP53, 1.5" */
            return 0;
    }
    int width = preview_usual_width(preview);
    return rows_of_width(preview, width, true) + rows_of_width(preview, width, false);
}

char preview_choose_separator(struct preview *preview)
{
    /* Tabs are seldom there by chance, so they win once they explain half the rows. A tie goes to
     * the earlier, since "TP53;1,5" and "TP53 1,5" both hold a decimal comma. */
    char best = '\t';
    int best_score = score_separator(preview, best);
    if (best_score > preview->count)
        return best;
    for (const char *separator = "; ,"; *separator; separator++) {
        int score = score_separator(preview, *separator);
        if (score > best_score) {
            best_score = score;
            best = *separator;
        }
    }
    if (best_score == 0 && preview->count > 0)
        best = likely_separator(preview->rows[preview->count - 1].line.text);
    preview_split(preview, best);
    return best;
}
