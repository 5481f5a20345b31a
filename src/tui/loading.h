/* Adding a file to the open study, such as a map. */
#ifndef BINSTEP_TUI_LOADING_H
#define BINSTEP_TUI_LOADING_H

#include "tui/ui.h"

void pick_input(struct ui *ui, enum input_kind kind);
void pick_mutations(struct ui *ui);

#endif
