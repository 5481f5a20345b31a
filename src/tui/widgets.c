#include "tui/widgets.h"

#include "base/memory.h"

static void draw_scroll_bar(const struct list *list, struct pane bar)
{
    int size = MAX(bar.height * bar.height / list->count, 1);
    int start = list->top * (bar.height - size) / (list->count - bar.height);
    pane_fill(bar, ROLE_FAINT, U'░');
    pane_fill(pane_part(bar, 0, start, 1, size), ROLE_FAINT, U'█');
}

void list_draw(struct screen *screen, const struct workbench *bench, struct pane pane,
               const char *heading, row_painter *paint)
{
    struct list *list = &screen->list;
    if (heading) {
        draw_text(pane, 2, 0, ROLE_PLAIN | STYLE_BOLD, heading);
        pane = pane_part(pane, 0, 1, pane.width, pane.height);
    }
    list->rows = pane;
    list->top = CLAMP(list->top, list->cursor - pane.height + 1, list->cursor);
    list->top = CLAMP(list->top, 0, list->count - pane.height);
    for (int y = 0; y < pane.height && list->top + y < list->count; y++) {
        struct pane line = pane_part(pane, 2, y, pane.width - 3, 1);
        paint(screen, bench, line, list->top + y);
        if (list->top + y == list->cursor) {
            draw_char(pane, 0, y, ROLE_ACCENT | STYLE_BOLD, '>');
            pane_restyle(line, STYLE_BOLD | STYLE_UNDERLINE);
        }
    }
    if (list->count > pane.height && pane.height > 0)
        draw_scroll_bar(list, pane_part(pane, pane.width - 1, 0, 1, pane.height));
}

void list_rewind(struct screen *screen)
{
    screen->list.cursor = 0;
}

int item_as_node(const struct screen *screen, int row)
{
    return ((const int *)screen->items)[row];
}

bool list_go_to_node(struct screen *screen, int node)
{
    for (int row = 0; row < screen->list.count; row++)
        if (screen->view->node_at(screen, row) == node) {
            screen->list.cursor = row;
            return true;
        }
    return false;
}

int draw_value(struct pane pane, int x, int y, int value)
{
    return draw_textf(pane, x, y, value, " %-2s", value_name((value_t)value)) + 1;
}

int name_column(const struct workbench *bench, struct pane pane)
{
    return CLAMP(bench->longest_name, 6, pane.width * 3 / 10);
}

int draw_key(struct pane line, int x, int key)
{
    struct text name = {0};
    name_key(key, &name);
    x = draw_text(line, x, 0, KEY_STYLE, name.data);
    text_free(&name);
    return x + 1;
}

const char *arrow_of(enum sign sign)
{
    static const char *const arrows[] = {"off", "──▶", "╌╌┤", "──?"};
    return arrows[sign];
}

char pin_mark(const struct workbench *bench, int node)
{
    if (bench->solution.forced[node] != NA)
        return '#';
    return bench->solution.pins[node] != NA ? '*' : ' ';
}
