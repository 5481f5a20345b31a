/* Typing an edit of the model, with completion of names. Each ends in a preview. */
#ifndef BINSTEP_TUI_EDITING_H
#define BINSTEP_TUI_EDITING_H

#include "tui/ui.h"

/* Both act on the selected node. */
action_function ask_rule, ask_regulator;

#endif
