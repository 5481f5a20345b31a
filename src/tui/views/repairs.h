/* Single changes that would mend a confusion. */
#ifndef BINSTEP_TUI_VIEWS_REPAIRS_H
#define BINSTEP_TUI_VIEWS_REPAIRS_H

#include "tui/ui.h"

action_function open_repairs;

#endif
