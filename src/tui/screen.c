#include "tui/screen.h"

#include "base/memory.h"
#include "tui/moving.h"

static void draw_scroll_bar(const struct screen *screen, struct pane bar)
{
    int size = MAX(bar.height * bar.height / screen->count, 1);
    int start = screen->top * (bar.height - size) / (screen->count - bar.height);
    pane_fill(bar, ROLE_FAINT, U'░');
    pane_fill(pane_part(bar, 0, start, 1, size), ROLE_FAINT, U'█');
}

void list_draw(struct app *app, struct screen *screen, struct pane pane, const char *heading,
               row_painter *paint)
{
    if (heading) {
        draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, heading);
        pane = pane_part(pane, 0, 1, pane.width, pane.height);
    }
    screen->rows = pane;
    screen->top = CLAMP(screen->top, screen->cursor - pane.height + 1, screen->cursor);
    screen->top = CLAMP(screen->top, 0, screen->count - pane.height);
    for (int y = 0; y < pane.height && screen->top + y < screen->count; y++) {
        struct pane line = pane_part(pane, 2, y, pane.width - 3, 1);
        paint(app, screen, line, screen->top + y);
        if (screen->top + y == screen->cursor) {
            draw_char(pane, 0, y, ROLE_ACCENT | STYLE_BOLD, '>');
            pane_restyle(line, STYLE_BOLD | STYLE_UNDERLINE);
        }
    }
    if (screen->count > pane.height && pane.height > 0)
        draw_scroll_bar(screen, pane_part(pane, pane.width - 1, 0, 1, pane.height));
}

static void set_search(struct app *app, const char *text)
{
    struct screen *screen = app_screen(app);
    snprintf(screen->search, sizeof screen->search, "%s", text);
    screen->stale = true;
    screen->cursor = 0;
    list_move(app, 0);
}

static void clear_search(struct app *app)
{
    set_search(app, "");
}

static void move_while_searching(struct app *app, int direction)
{
    list_move(app, -direction);
}

void list_search(struct app *app, const char *label)
{
    static const struct question question = {
        .cancel = clear_search, .changed = set_search, .nudge = move_while_searching};
    prompt_ask(&app->prompt, &question, app_screen(app)->search, "%s", label);
}

int item_as_node(const struct screen *screen, int row)
{
    return ((const int *)screen->items)[row];
}

struct pane draw_footnote(struct pane pane, int rows, const char *text)
{
    rows = MIN(rows, pane.height / 2);
    int top = pane.height - rows - 1;
    pane_fill(pane_part(pane, 0, top, pane.width, 1), ROLE_FAINT, U'─');
    draw_paragraph(pane_part(pane, 0, top + 1, pane.width - 1, rows), 1, 0, ROLE_PLAIN, text);
    return pane_part(pane, 0, 0, pane.width, top);
}

int draw_value(struct pane pane, int x, int y, int value)
{
    return draw_textf(pane, x, y, value, " %-2s", value_name((value_t)value)) + 1;
}

int name_column(const struct app *app, struct pane pane)
{
    return CLAMP(app->longest_name, 6, pane.width * 3 / 10);
}
