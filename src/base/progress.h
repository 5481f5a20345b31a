/* Long work reports how far it is, and learns whether the user has given up. */
#ifndef BINSTEP_BASE_PROGRESS_H
#define BINSTEP_BASE_PROGRESS_H

#include <stdbool.h>

struct progress {
    /* Draws the indicator, or erases it if `task` is NULL. Returns false to cancel the work. */
    bool (*show)(void *context, const char *task, double fraction);
    void *context;
    bool showing;
    double next_showing; /* 0 until the first report */
};

/* Cheap enough for every block read: `show` runs only once the work has taken half a second,
 * then ten times a second. False means cancelled. `progress` may be NULL. */
bool progress_report(struct progress *progress, const char *task, double fraction);

/* Erases the indicator, and gives the next task its quiet half second. */
void progress_clear(struct progress *progress);

/* Seconds on a clock that never jumps. */
double clock_seconds(void);

#endif
