/* A change to a session. Swapping it in leaves it holding what it displaced, so it has become its
 * own inverse: undo is the same swap, and keeps no more than what changed. */
#ifndef BINSTEP_SESSION_PATCH_H
#define BINSTEP_SESSION_PATCH_H

#include "session/session.h"

struct decision_change {
    struct decision decision;
    bool revokes;
    bool only_notes; /* known after a swap: nothing but the note changed */
    int order;
};

/* Zero-initialize. */
struct patch {
    struct decision_change *amendments;
    int count, capacity;
    struct settings *settings; /* NULL where they stay */
    struct inputs *inputs;
};

/* Both copy what they keep, and the last word on a thing counts. With a note of NULL, a decision
 * keeps the user's note on the one that it replaces. */
void patch_decide(struct patch *patch, const struct session *session, struct decision decision);
void patch_revoke(struct patch *patch, struct decision key);
/* The patch's own copy of the session's, for changing. */
struct settings *patch_settings(struct patch *patch, const struct session *session);
struct inputs *patch_inputs(struct patch *patch, const struct session *session);
/* The same by the name and text of an option. */
bool patch_set(struct patch *patch, const struct session *session, const char *name,
               const char *value, struct error *error);
/* What makes the first session the second. */
struct patch patch_between(const struct session *from, const struct session *to);

/* For two that were swapped in one after the other, and decide different things: makes the first
 * undo both, and empties the second. */
void patch_absorb(struct patch *first, struct patch *second);

/* Whatever changes nothing is dropped from the patch. */
void patch_swap(struct patch *patch, struct session *session);
bool patch_is_empty(const struct patch *patch);
void patch_free(struct patch *patch);

#endif
