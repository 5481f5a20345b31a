/* The user's place in a trace. Stepping, forward or back, only moves this. */
#ifndef BINSTEP_TUI_CURSOR_H
#define BINSTEP_TUI_CURSOR_H

#include "method/steps.h"

/* Zero-initialize, and attach. */
struct cursor {
    const struct trace *trace;
    struct steps steps;
    int step;
    int position; /* events done: the step's end, or inside it after single assignments */
};

/* After a new run, returns as nearly as it can to the same round and phase. */
void cursor_attach(struct cursor *cursor, const struct trace *trace);

const struct step *cursor_step(const struct cursor *cursor);
bool cursor_at_end(const struct cursor *cursor);
/* The step that a move forward would show; the last one at the end. */
int cursor_next_step(const struct cursor *cursor);

/* Each stops at either end of the trace. A direction is 1 or -1. */
void cursor_go_to_step(struct cursor *cursor, int step);
void cursor_go_to_end(struct cursor *cursor);
void cursor_go_to_event(struct cursor *cursor, int event);
void cursor_move_by_step(struct cursor *cursor, int direction);
void cursor_move_by_event(struct cursor *cursor, int direction);
void cursor_move_by_round(struct cursor *cursor, int direction);

#endif
