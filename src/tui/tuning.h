/* Editing a setting, live where it is a number. */
#ifndef BINSTEP_TUI_TUNING_H
#define BINSTEP_TUI_TUNING_H

#include "tui/ui.h"

/* A flag or a choice takes its next value, and anything else is asked for. */
void edit_setting(struct ui *ui, const struct option_spec *spec);

action_function edit_epsilon, edit_delta;

#endif
