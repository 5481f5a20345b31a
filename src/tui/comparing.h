/* Asking what to compare the open sample with. */
#ifndef BINSTEP_TUI_COMPARING_H
#define BINSTEP_TUI_COMPARING_H

#include "tui/ui.h"

action_function ask_comparison;

#endif
