/* Leads a student through lessons, on the real engine and screen. */
#ifndef BINSTEP_TUI_TUTORIAL_H
#define BINSTEP_TUI_TUTORIAL_H

#include "tui/views.h"

#define TUTORIAL_ROWS 4

/* Each path is a lesson, a folder of them, or the number of a shipped one to start from.
 * Without any, takes all the shipped lessons. */
bool tutorial_start(struct app *app, char *const *paths, int count, struct error *error);
void tutorial_draw(const struct app *app, struct pane rule, struct pane pane);
/* Enter: turns a page that has no task. */
void tutorial_continue(struct app *app);

/* These may be called outside the tutorial too. The first turns the page once its task is done. */
void tutorial_watch(struct app *app);
void tutorial_stop(struct app *app);
action_function tutorial_skip;

#endif
