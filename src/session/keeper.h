/* Keeps a user's work: knows its file, whether that is up to date, and its recovery copy. */
#ifndef BINSTEP_SESSION_KEEPER_H
#define BINSTEP_SESSION_KEEPER_H

#include "session/recovery.h"

/* Zero-initialize. Until keeper_begin() no work is ever due, as suits a lesson. */
struct keeper {
    char *path, *checksum; /* of the session file; NULL if there is none yet */
    char *saved_choices;
    bool is_due;
    struct recovery recovery;
};

/* Takes the session as saved, in `path` if that is not NULL, and removes any recovery copy. */
void keeper_begin(struct keeper *keeper, const struct session *session, const char *path);
/* For a session that differed from its file even as it was opened. */
void keeper_outdate(struct keeper *keeper);
/* After each change: writes or removes the recovery copy. */
bool keeper_protect(struct keeper *keeper, const struct session *session, struct error *error);
/* Lets go of a copy without removing it, so that it is offered again next time. */
void keeper_release(struct keeper *keeper, const struct session *session);
/* Is the session file still as it was read or written? */
bool keeper_file_is_unchanged(const struct keeper *keeper);
void keeper_free(struct keeper *keeper);

#endif
