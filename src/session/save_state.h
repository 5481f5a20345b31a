/* Keeps a user's work: knows its file, whether that is up to date, and its recovery copy. */
#ifndef BINSTEP_SESSION_SAVE_STATE_H
#define BINSTEP_SESSION_SAVE_STATE_H

#include "session/recovery.h"

/* Zero-initialize. Until save_state_begin() no work is ever due, as suits a lesson. */
struct save_state {
    char *path, *checksum; /* of the session file; NULL if there is none yet */
    char *saved_choices;
    bool is_due;
    struct recovery recovery;
};

/* Takes the session as saved, in `path` if that is not NULL, and removes any recovery copy. */
void save_state_begin(struct save_state *saved, const struct session *session, const char *path);
/* For a session that differed from its file even as it was opened. */
void save_state_outdate(struct save_state *saved);
/* After each change: writes or removes the recovery copy. */
bool save_state_protect(struct save_state *saved, const struct session *session,
                        struct error *error);
/* Lets go of a copy without removing it, so that it is offered again next time. */
void save_state_release(struct save_state *saved, const struct session *session);
/* Is the session file still as it was read or written? */
bool save_state_file_is_unchanged(const struct save_state *saved);
void save_state_free(struct save_state *saved);

#endif
