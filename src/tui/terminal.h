/* The only part that talks to ncurses. */
#ifndef BINSTEP_TUI_TERMINAL_H
#define BINSTEP_TUI_TERMINAL_H

#include "draw/canvas.h"

enum terminal_event_kind {
    TERMINAL_IDLE,
    TERMINAL_KEY,
    TERMINAL_CLICK,
    TERMINAL_RESIZED,
    TERMINAL_CLOSED
};

struct terminal_event {
    enum terminal_event_kind kind;
    int key, x, y;
    bool pasted; /* a printable character of pasted text, which should run no command */
};

/* Fails if there is no terminal to open. */
bool terminal_check(struct error *error);
/* From here until terminal_close(), the terminal is restored on every exit and signal. */
bool terminal_open(bool mouse, struct error *error);
/* Returns the signal that asked the program to end, or 0. */
int terminal_close(void);

bool terminal_is_ascii(void);
void terminal_size(int *width, int *height);
/* A `cursor_x` of -1 hides the cursor. */
void terminal_show(const struct canvas *canvas, int cursor_x, int cursor_y);
/* TERMINAL_CLOSED stands for a vanished terminal too, and for a signal to end.
 * With 0 seconds it only looks. Alt with a key gives no event. */
struct terminal_event terminal_wait(double seconds);
/* During long work: has the user pressed Esc, or must the program end? Keeps other keys. */
bool terminal_cancelled(void);

#endif
