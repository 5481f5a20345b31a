/* Undo and redo, by keeping whole sessions: no decision needs an inverse of its own. */
#ifndef BINSTEP_SESSION_HISTORY_H
#define BINSTEP_SESSION_HISTORY_H

#include "session/session.h"

struct revision {
    struct session session;
    char *label; /* what the change was */
    int sample;  /* where it was made */
};

/* Zero-initialize. Revisions before `position` can be undone, and the rest redone. */
struct history {
    struct revision *revisions;
    int count, capacity, position;
};

/* Takes over `before`, the session as it was until this change, and forgets what was undone. */
void history_record(struct history *history, struct session before, const char *label, int sample);
/* Undoes (-1) or redoes (1) by exchanging `session` with a revision, which it returns; or NULL. */
const struct revision *history_move(struct history *history, struct session *session,
                                    int direction);
void history_free(struct history *history);

#endif
