/* Selecting a node as its name, or one of its genes, is typed. */
#ifndef BINSTEP_TUI_FIND_PROMPT_H
#define BINSTEP_TUI_FIND_PROMPT_H

#include "tui/ui.h"

action_function find_node;

#endif
