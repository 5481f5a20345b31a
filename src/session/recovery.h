/* A copy of unsaved work that outlives a kill or a dropped connection. It is an ordinary session
 * file in the user's state folder, locked for as long as its program runs. */
#ifndef BINSTEP_SESSION_RECOVERY_H
#define BINSTEP_SESSION_RECOVERY_H

#include "session/session.h"

struct recovery {
    char *prefix; /* of the file names that belong to these inputs */
    char *path;   /* NULL while there is no copy */
    int lock;
};

/* It need not exist yet. NULL for a user without a home. The caller frees it. */
char *state_folder(void);

/* With `saved_as`, the copies are that session file's alone. Without, any for its inputs count. */
void recovery_init(struct recovery *recovery, const struct session *session, const char *saved_as);
/* Takes over the newest copy for the same inputs that no running program holds. */
bool recovery_adopt(struct recovery *recovery);
/* Tries the state folder, the temporary folder and the current one. */
bool recovery_write(struct recovery *recovery, const struct session *session, struct error *error);
void recovery_discard(struct recovery *recovery);
/* Leaves any copy on disk. */
void recovery_free(struct recovery *recovery);

#endif
