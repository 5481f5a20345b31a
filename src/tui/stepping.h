/* Actions that move through the run. The argument is a direction, 1 or -1, where one makes sense.
 */
#ifndef BINSTEP_TUI_STEPPING_H
#define BINSTEP_TUI_STEPPING_H

#include "tui/ui.h"

action_function move_by_step, move_by_event, move_by_round, move_to_end;
action_function run_until_change, run_until_confusion, toggle_autoplay, change_pace;

/* Each closes the screens on top, and shows the trace at that point with a node selected. */
void show_event(struct ui *ui, int event, int node);
void show_confusion(struct ui *ui, int position);
void show_end(struct ui *ui, int node);

/* Takes autoplay's step, if one is due. */
void autoplay_tick(struct ui *ui);

#endif
