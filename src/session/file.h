/* The session file: lines of fields between tabs. binstep-formats(5) describes it. */
#ifndef BINSTEP_SESSION_FILE_H
#define BINSTEP_SESSION_FILE_H

#include "session/session.h"

#define SESSION_MAGIC "binstep-session"
#define SESSION_INPUT_KEYWORDS "model|expression|map|gene-table|baseline|activities|clinical"
/* The newest format. A session is written in the oldest that can hold it. */
#define SESSION_FORMAT 4

/* Does the file start as a session does? */
bool is_session_file(const char *path);
/* Initializes `session`, and leaves it freed after a failure. */
bool session_read(struct session *session, const char *path, struct error *error);
/* A session may replace another, even one that was read, but no other input. */
bool session_may_replace(const char *path, struct error *error);
/* Writes atomically, with input paths relative to `path`. See struct output for `hurried`. */
bool session_write(const struct session *session, const char *path, bool hurried,
                   struct error *error);

/* For a file at `path` that embeds a session. The first appends the lines of its inputs, settings
 * and decisions. The second reads one line; call session_sort() after the last. */
bool session_spell(const struct session *session, const char *path, struct text *out,
                   struct error *error);
bool session_read_line(struct session *session, const char *path, char *line, struct error *error);

/* All that the user can change, as text, for telling whether two sessions differ.
 * The caller frees it. */
char *session_choices(const struct session *session);

#endif
