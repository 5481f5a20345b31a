/* Asking where to write, and before anything is replaced. */
#ifndef BINSTEP_TUI_DESTINATION_H
#define BINSTEP_TUI_DESTINATION_H

#include "tui/ui.h"

struct destination {
    void (*write)(struct ui *ui, const char *path, int argument);
    int argument;
    bool is_session; /* so its own file is replaced unasked, unless another has changed it */
};

void ask_destination(struct ui *ui, const char *what, const char *suggestion,
                     struct destination destination);

#endif
