/* The keys that work on every screen, joined with those that the views bring. */
#ifndef BINSTEP_TUI_ACTIONS_H
#define BINSTEP_TUI_ACTIONS_H

#include "tui/keymap.h"

/* The caller frees the entries. */
struct keymap keymap_create(void);

#endif
