#include "tui/key.h"

#include "base/utf8.h"

void name_key(int key, struct text *out)
{
    static const char *const names[] = {"Up",   "Down", "Left", "Right",  "PgUp",
                                        "PgDn", "Home", "End",  "Delete", "Shift-Tab"};
    if (key >= PRESS_UP)
        text_add(out, names[key - PRESS_UP]);
    else if (key == PRESS_TAB)
        text_add(out, "Tab");
    else if (key == PRESS_ENTER)
        text_add(out, "Enter");
    else if (key == PRESS_ESCAPE)
        text_add(out, "Esc");
    else if (key == ' ')
        text_add(out, "Space");
    else if (key < ' ')
        text_addf(out, "Ctrl-%c", key - 1 + 'A');
    else
        text_addf(out, "%c", key);
}

bool key_is_text(int key)
{
    return key < PRESS_UP && utf8_is_printable((uint32_t)key);
}
