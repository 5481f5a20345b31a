/* A key is a Unicode character, or one of these. */
#ifndef BINSTEP_TUI_KEY_H
#define BINSTEP_TUI_KEY_H

#include "base/text.h"

#define CONTROL(letter) ((letter) - 'a' + 1)

enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 0x1b,
    PRESS_BACKSPACE = 0x7f,
    PRESS_UP = 0x110000,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_DELETE,
    PRESS_BACK_TAB,
};

/* Appends "n", "Space", "Ctrl-R" and so on. */
void name_key(int key, struct text *out);
bool key_is_text(int key);

#endif
