/* Actions that move the user about, and change nothing. */
#ifndef BINSTEP_TUI_MOVING_H
#define BINSTEP_TUI_MOVING_H

#include "tui/views.h"

/* The argument is a direction, 1 or -1, where one makes sense. */
action_function move_by_step, move_by_event, move_by_round, move_to_end;
action_function run_until_change, run_until_confusion, toggle_autoplay, change_pace;
action_function move_to_sample, next_view, find_node, go_back, close_or_quit;
action_function list_move, list_page, list_jump, list_choose;

void show_sample(struct app *app, int sample);
/* Closes the screens on top, and shows the trace at that point with a node selected. */
void show_event(struct app *app, int event, int node);
void show_confusion(struct app *app, int position);

#endif
