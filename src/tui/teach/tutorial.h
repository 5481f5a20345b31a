/* Leads a student through lessons, on the real engine and screen. */
#ifndef BINSTEP_TUI_TEACH_TUTORIAL_H
#define BINSTEP_TUI_TEACH_TUTORIAL_H

#include "tui/ui.h"

#define TUTORIAL_ROWS 4

/* Each path is a lesson, a folder of them, or the number of a shipped one to start from.
 * Without any, takes all the shipped lessons. */
bool tutorial_start(struct ui *ui, char *const *paths, int count, struct error *error);
void tutorial_draw(struct tutorial *tutorial, struct pane rule, struct pane pane);
/* Takes Enter, which turns a page that has no task, and the number of an answer. */
bool tutorial_takes(struct ui *ui, int key);

/* These may be called outside the tutorial too. The first turns the page once its task is done,
 * and ends the tutorial if its study has been closed. */
void tutorial_watch(struct ui *ui);
void tutorial_stop(struct ui *ui);
action_function tutorial_skip;

#endif
