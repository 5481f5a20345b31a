/* Predict mode: the student says what the next step will do, and then sees the answer. */
#ifndef BINSTEP_TUI_PREDICT_H
#define BINSTEP_TUI_PREDICT_H

#include "tui/views.h"

action_function predict_toggle, predict_value;
/* Takes the step, and opens the verdict. */
void predict_reveal(struct app *app);
void predict_draw(const struct app *app, struct pane pane);

/* These three may be called outside the mode too. A guess is a value, or -1 for "no change". */
int predict_guess(const struct app *app, int node);
void predict_forget(struct app *app);
void predict_stop(struct app *app);

#endif
