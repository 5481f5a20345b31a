/* All that the user has chosen: inputs, settings and decisions. patch.h changes it. */
#ifndef BINSTEP_SESSION_SESSION_H
#define BINSTEP_SESSION_SESSION_H

#include "base/index.h"
#include "session/decision.h"
#include "session/inputs.h"
#include "session/settings.h"

/* The profiles of the samples marked done, as they were when the session was saved. */
struct finished {
    struct strings nodes;
    struct strings samples;
    struct strings profiles; /* by sample: a character for each node, from FINISHED_DIGITS */
};

#define FINISHED_DIGITS "01."

struct session {
    struct inputs inputs;
    struct settings settings;
    struct decision *decisions; /* in the order of decision_compare() */
    int decision_count, decision_capacity;
    char *view; /* the sample last looked at, or NULL */
    struct finished finished;
};

void session_init(struct session *session);
struct session session_copy(const struct session *session);
void session_free(struct session *session);
void finished_free(struct finished *finished);

/* Where a decision stands, or would stand. */
int session_locate(const struct session *session, const struct decision *key);
/* NULL if there is none. Valid until the next change. */
const struct decision *session_find(const struct session *session, struct decision key);

/* Gives a sample its new name, wherever the session has the old one. `renamed` leads from old names
 * to positions among `names`. */
void session_rename_samples(struct session *session, const struct index *renamed,
                            const struct strings *names);

/* For a reader: append copies in any order, and sort once before any other use. Sorting returns
 * the first, counted as appended, that decides the same as an earlier one, or else the count. */
void session_append(struct session *session, const struct decision *decision);
int session_sort(struct session *session);

#endif
