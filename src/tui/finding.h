/* Selecting a node as its name, or one of its genes, is typed. */
#ifndef BINSTEP_TUI_FINDING_H
#define BINSTEP_TUI_FINDING_H

#include "tui/ui.h"

action_function find_node;

#endif
