/* Actions that decide something about the selected node or sample. */
#ifndef BINSTEP_TUI_DECIDING_H
#define BINSTEP_TUI_DECIDING_H

#include "tui/ui.h"

action_function cycle_pin, cycle_force, cycle_cohort_pin, toggle_ignored, cycle_mark,
    note_selection;

/* Pins the selected node to the value that another method or profile gives it. */
void adopt_value(const struct action_call *call, value_t value, const char *origin);
/* Asks for the note on one of the session's decisions. */
void ask_note(struct ui *ui, const struct decision *decision);

#endif
