/* Actions on the clinical record, and going from one doubt to the next. */
#ifndef BINSTEP_TUI_CURATING_H
#define BINSTEP_TUI_CURATING_H

#include "tui/ui.h"

/* More would hold up the screen. */
#define MOST_PINS_AT_ONCE 20000

action_function go_to_next_doubt, pin_record, ask_pairing, ask_grouping;

bool has_clinical_table(const struct action_call *call);
/* Has the selected node a record that it is not pinned to? */
bool has_record_to_pin(const struct action_call *call);
/* Pins all that is recorded of these samples, but for nodes that are pinned or forced there. */
void pin_records(struct ui *ui, const int *samples, int count);

#endif
