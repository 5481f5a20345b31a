/* Undo and redo. */
#ifndef BINSTEP_SESSION_HISTORY_H
#define BINSTEP_SESSION_HISTORY_H

#include "session/patch.h"

struct undo_entry {
    struct patch patch; /* swapping it in undoes the change, and again redoes it */
    char *label;        /* what the change was */
    int sample;         /* where it was made */
};

/* Zero-initialize. Revisions before `position` can be undone, and the rest redone. */
struct history {
    struct undo_entry *revisions;
    int count, capacity, position;
};

/* Takes over the patch, which has been swapped in, and forgets what was undone. */
void history_record(struct history *history, struct patch patch, const char *label, int sample);
/* The revision to undo (-1) or redo (1), or NULL. The caller then moves `position`. */
struct undo_entry *history_next(struct history *history, int direction);
void history_free(struct history *history);

#endif
