#include "base/cells.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/text.h"

/* The quote that closes a cell which starts with one, or NULL if it is not a quoted cell. */
static char *closing_quote(char *cell, const char *separators)
{
    for (char *at = strchr(cell + 1, '"'); at; at = strchr(at + 2, '"')) {
        if (at[1] == '"')
            continue;
        const char *after = at + 1 + (*separators == ' ' ? 0 : strspn(at + 1, " "));
        return strchr(separators, *after) ? at : NULL;
    }
    return NULL;
}

static void undouble_quotes(char *cell)
{
    char *out = cell;
    for (const char *in = cell; *in; in++) {
        *out++ = *in;
        in += in[0] == '"' && in[1] == '"';
    }
    *out = '\0';
}

char *cell_next(char **rest, char separator)
{
    const char separators[] = {separator, separator == ' ' ? '\t' : '\0', '\0'};
    char *cell = *rest + strspn(*rest, separator == ' ' ? separators : " ");
    char *quote = *cell == '"' ? closing_quote(cell, separators) : NULL;
    char *end = quote ? quote : cell;
    end += strcspn(end, separators);

    *rest = *end ? end + 1 : NULL;
    if (*rest && separator == ' ' && !(*rest)[strspn(*rest, separators)])
        *rest = NULL;
    *end = '\0';
    if (quote) {
        *quote = '\0';
        undouble_quotes(++cell);
    }
    return trim(cell);
}

void cells_split(struct cells *cells, char *line, char separator)
{
    cells->count = 0;
    while (line && cells->count <= LIMIT_COLUMNS)
        PUSH(cells->items, cells->count, cells->capacity, cell_next(&line, separator));
}

int cells_filled(const struct cells *cells)
{
    int count = cells->count;
    while (count > 0 && !*cells->items[count - 1])
        count--;
    return count;
}

void cells_free(struct cells *cells)
{
    free(cells->items);
    *cells = (struct cells){0};
}

char likely_separator(const char *line)
{
    for (const char *separator = "\t;,"; *separator; separator++)
        if (strchr(line, *separator))
            return *separator;
    return ' ';
}
