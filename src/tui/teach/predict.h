/* Predict mode: the student says what the next step will do, and then sees the answer. */
#ifndef BINSTEP_TUI_TEACH_PREDICT_H
#define BINSTEP_TUI_TEACH_PREDICT_H

#include "tui/ui.h"

void predict_start(struct workbench *bench);
void predict_stop(struct workbench *bench);
action_function predict_toggle, predict_value;
/* Takes the step, and opens the verdict. */
void predict_reveal(struct ui *ui);
void predict_draw(const struct workbench *bench, struct pane pane);

#endif
