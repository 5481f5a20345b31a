#include "draw/canvas.h"

#include <stdint.h>
#include <string.h>
#include <wchar.h>

#include "base/memory.h"
#include "base/utf8.h"

/* Every symbol that the interface uses, as ASCII. draw_char() takes the first letter. */
static const char *in_ascii(uint32_t code)
{
    static const struct {
        const uint_least32_t *symbols;
        const char *ascii;
    } spellings[] = {
        {U"─━–", "-"}, {U"│┃", "|"},    {U"╌", "."},     {U"╎", ":"},   {U"┌┐└┘┼╭╮╰╯↕", "+"},
        {U"┤├", "|"},  {U"┬┴", "="},    {U"▶", ">"},     {U"◀", "<"},   {U"▲↑", "^"},
        {U"▼↓", "v"},  {U"█", "#"},     {U"░·", "."},    {U"…", "~"},   {U"●•", "*"},
        {U"→", "->"},  {U"←", "<-"},    {U"≤", "<="},    {U"≥", ">="},  {U"≠", "!="},
        {U"ε", "eps"}, {U"δ", "delta"}, {U"κ", "kappa"}, {U"τ", "tau"}, {U"λ", "lambda"},
    };
    for (int i = 0; i < COUNT_OF(spellings); i++)
        for (const uint_least32_t *symbol = spellings[i].symbols; *symbol; symbol++)
            if (*symbol == code)
                return spellings[i].ascii;
    return "?";
}

static int char_width(const struct canvas *canvas, uint32_t code)
{
    if (code < 0x80)
        return 1;
    if (canvas->ascii)
        return (int)strlen(in_ascii(code));
    int width = utf8_is_printable(code) ? wcwidth((wchar_t)code) : 1;
    return width < 0 ? 1 : width;
}

int text_width(const struct canvas *canvas, const char *text)
{
    int width = 0;
    while (*text)
        width += char_width(canvas, utf8_next(&text));
    return width;
}

struct pane canvas_reset(struct canvas *canvas, int width, int height)
{
    canvas->width = width;
    canvas->height = height;
    canvas->cells = xrealloc(canvas->cells, (size_t)width * (size_t)height, sizeof(struct cell));
    for (int i = 0; i < width * height; i++)
        canvas->cells[i] = (struct cell){' ', ROLE_PLAIN};
    return (struct pane){canvas, 0, 0, width, height};
}

void canvas_free(struct canvas *canvas)
{
    free(canvas->cells);
    canvas->cells = NULL;
}

void canvas_dump(const struct canvas *canvas, struct text *out)
{
    for (int y = 0; y < canvas->height; y++) {
        const struct cell *row = &canvas->cells[(ptrdiff_t)y * canvas->width];
        int end = canvas->width;
        while (end > 0 && row[end - 1].code == ' ')
            end--;
        for (int x = 0; x < end; x++) {
            char bytes[5];
            utf8_encode(row[x].code, bytes);
            text_add(out, bytes);
        }
        text_add(out, "\n");
    }
}

struct pane pane_part(struct pane pane, int x, int y, int width, int height)
{
    int left = CLAMP(x, 0, pane.width), right = CLAMP(x + width, left, pane.width);
    int top = CLAMP(y, 0, pane.height), bottom = CLAMP(y + height, top, pane.height);
    return (struct pane){pane.canvas, pane.x + left, pane.y + top, right - left, bottom - top};
}

static struct cell *cell_at(struct pane pane, int x, int y)
{
    if (x < 0 || y < 0 || x >= pane.width || y >= pane.height)
        return NULL;
    return &pane.canvas->cells[(pane.y + y) * pane.canvas->width + pane.x + x];
}

void draw_char(struct pane pane, int x, int y, int style, uint32_t code)
{
    struct cell *cell = cell_at(pane, x, y);
    if (!cell)
        return;
    /* Covering one half of a wide character blanks the other. */
    if (cell->code == 0)
        cell[-1].code = ' ';
    if (pane.x + x + 1 < pane.canvas->width && cell[1].code == 0)
        cell[1].code = ' ';

    if (code >= 0x80 && pane.canvas->ascii)
        code = (unsigned char)in_ascii(code)[0];
    *cell = (struct cell){utf8_is_printable(code) ? code : '?', style};
}

void pane_fill(struct pane pane, int style, uint32_t code)
{
    for (int y = 0; y < pane.height; y++)
        for (int x = 0; x < pane.width; x++)
            draw_char(pane, x, y, style, code);
}

bool pane_is_blank(struct pane pane, int x, int y)
{
    const struct cell *cell = cell_at(pane, x, y);
    return cell && cell->code == ' ';
}

void pane_restyle(struct pane pane, int flags)
{
    for (int y = 0; y < pane.height; y++)
        for (int x = 0; x < pane.width; x++)
            cell_at(pane, x, y)->style |= flags;
}

/* Draws one character at its full width, and returns the next column. */
static int advance(struct pane pane, int x, int y, int style, uint32_t code)
{
    int width = char_width(pane.canvas, code);
    if (code >= 0x80 && pane.canvas->ascii) {
        for (int i = 0; i < width; i++)
            draw_char(pane, x + i, y, style, (unsigned char)in_ascii(code)[i]);
    } else if (width == 1) {
        draw_char(pane, x, y, style, code);
    } else if (width == 2 && cell_at(pane, x, y) && cell_at(pane, x + 1, y)) {
        draw_char(pane, x + 1, y, style, ' ');
        draw_char(pane, x, y, style, code);
        cell_at(pane, x + 1, y)->code = 0;
    }
    return x + width;
}

void pane_copy(struct pane pane, const struct canvas *from, int first_row)
{
    for (int y = 0; y < pane.height && first_row + y < from->height; y++)
        for (int x = 0; x < from->width; x++) {
            struct cell cell = from->cells[(first_row + y) * from->width + x];
            if (cell.code)
                advance(pane, x, y, cell.style, cell.code);
        }
}

int draw_text(struct pane pane, int x, int y, int style, const char *text)
{
    while (*text)
        x = advance(pane, x, y, style, utf8_next(&text));
    return x;
}

int draw_textf(struct pane pane, int x, int y, int style, const char *format, ...)
{
    struct text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    x = draw_text(pane, x, y, style, text_string(&text));
    text_free(&text);
    return x;
}

int draw_fitted(struct pane pane, int x, int y, int width, int style, const char *text)
{
    int total = text_width(pane.canvas, text);
    if (total <= width)
        return draw_text(pane, x, y, style, text);
    if (width < 1)
        return x;

    int tail = (width - 1) / 3, head = width - 1 - tail;
    bool cut = false;
    for (int at = 0; *text;) {
        uint32_t code = utf8_next(&text);
        int next = at + char_width(pane.canvas, code);
        if (next <= head || (cut && at >= total - tail)) {
            x = advance(pane, x, y, style, code);
        } else if (!cut) {
            x = advance(pane, x, y, style, U'…');
            cut = true;
        }
        at = next;
    }
    return x;
}

/* Where a row that starts at `text` ends: at a newline, the last space, or inside a long word. */
static const char *row_end(const struct canvas *canvas, const char *text, int width)
{
    const char *space = NULL, *at = text;
    for (int used = 0; *at && *at != '\n';) {
        const char *before = at;
        if (*at == ' ' && at > text)
            space = at;
        used += char_width(canvas, utf8_next(&at));
        if (used > width && before > text)
            return space ? space : before;
    }
    return at;
}

int draw_wrapped(struct pane pane, int x, int y, int style, const char *text)
{
    for (; *text; y++) {
        const char *end = row_end(pane.canvas, text, pane.width - x);
        for (int column = x; text < end;)
            column = advance(pane, column, y, style, utf8_next(&text));
        text += *text == '\n' ? 1 : strspn(text, " ");
    }
    return y;
}

int draw_paragraph(struct pane pane, int x, int y, int style, const char *text)
{
    int end = draw_wrapped(pane, x, y, style, text);
    if (end > pane.height)
        draw_char(pane, pane.width - 1, pane.height - 1, style, U'…');
    return end;
}

int wrapped_height(struct canvas *canvas, int width, const char *text)
{
    return draw_wrapped((struct pane){canvas, 0, 0, width, 0}, 0, 0, ROLE_PLAIN, text);
}
