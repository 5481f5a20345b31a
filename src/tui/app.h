/* The whole interface without its terminal: keys go in, and a canvas comes out. */
#ifndef BINSTEP_TUI_APP_H
#define BINSTEP_TUI_APP_H

#include "tui/ui.h"

/* It points into itself, so it must not be moved. */
struct app {
    struct workbench bench;
    struct keymap keymap;
    struct ui ui;
    int caret; /* its column on the canvas's last row, or -1 */
};

/* Starts on the start screen. */
void app_init(struct app *app, bool ascii);
void app_free(struct app *app);

void app_key(struct app *app, int key);
/* A pasted character is text for a question or a dialog, and never a command. */
void app_paste(struct app *app, int character);
void app_click(struct app *app, int x, int y);
/* How long until app_tick() has work: an autoplay step, or a slice of a job. */
double app_idle_seconds(const struct app *app);
void app_tick(struct app *app);
void app_draw(struct app *app, int width, int height);

#endif
