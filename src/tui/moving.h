/* Actions that move the user among samples, screens and rows, and change nothing. The argument is a
 * direction, 1 or -1, where one makes sense. */
#ifndef BINSTEP_TUI_MOVING_H
#define BINSTEP_TUI_MOVING_H

#include "tui/ui.h"

action_function move_to_sample, turn_page, go_back, close_or_quit;
action_function list_move, list_page, list_jump, list_choose;

#endif
