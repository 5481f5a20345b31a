/* Long work reports how far it is, and learns whether the user has given up. */
#ifndef BINSTEP_BASE_PROGRESS_H
#define BINSTEP_BASE_PROGRESS_H

#include <stdbool.h>

struct progress {
    /* Draws the indicator, or erases it if `task` is NULL. Returns false to cancel the work. */
    bool (*show)(void *context, const char *task, double fraction);
    void *context;
    double quiet, pause; /* seconds before `show` first runs, and between its runs */

    bool showing, cancelled;
    double next_showing; /* 0 until the first report */
};

/* Costs one look at the clock, so long work should call it every few milliseconds. False means
 * cancelled, until progress_clear(). `progress` may be NULL. */
bool progress_report(struct progress *progress, const char *task, double fraction);

/* Erases the indicator, and gives the next task its quiet start. */
void progress_clear(struct progress *progress);

/* Seconds on a clock that never jumps. */
double clock_seconds(void);

#endif
