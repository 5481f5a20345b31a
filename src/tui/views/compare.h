/* The open sample's final profile beside another. */
#ifndef BINSTEP_TUI_VIEWS_COMPARE_H
#define BINSTEP_TUI_VIEWS_COMPARE_H

#include "tui/ui.h"

void compare_with_sample(struct ui *ui, int sample);
void compare_with_reference(struct ui *ui);
void compare_with_steady_state(struct ui *ui);

#endif
