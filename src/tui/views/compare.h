/* The open sample's final profile beside others, with the disagreements first. */
#ifndef BINSTEP_TUI_VIEWS_COMPARE_H
#define BINSTEP_TUI_VIEWS_COMPARE_H

#include "tui/compared.h"
#include "tui/ui.h"

/* With a `column` of -1, it starts at the likeliest. */
void compare_with(struct ui *ui, enum compared_with source, int column);

#endif
