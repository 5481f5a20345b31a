#include "tui/side_pane.h"

#include <limits.h>

void side_heading(struct side_pane *side, const char *heading)
{
    side->y += side->y > 0 && (side->is_whole || side->pane.height >= ROOMY_HEIGHT);
    side->y = draw_wrapped(side->pane, 0, side->y, ROLE_PLAIN | STYLE_BOLD, heading);
    side->indent = 1;
}

void side_text(struct side_pane *side, int style, const char *format, ...)
{
    struct text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    side->y = draw_wrapped(side->pane, side->indent, side->y, style, text_string(&text));
    text_free(&text);
}

void side_section(struct side_pane *side, const char *heading, struct strings *items)
{
    if (items->count > 0)
        side_heading(side, heading);
    for (int i = 0; i < items->count; i++) {
        draw_char(side->pane, 0, side->y, ROLE_FAINT, '-');
        side->y = draw_wrapped(side->pane, 2, side->y, ROLE_PLAIN, items->items[i]);
    }
    strings_free(items);
}

int side_room(const struct side_pane *side)
{
    return side->is_whole ? INT_MAX / 2 : side->pane.height - side->y;
}
