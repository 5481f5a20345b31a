/* All that the user has chosen: inputs, settings and decisions. Decisions go by name, so they
 * survive a changed input, and none is lost when its node or sample has gone. */
#ifndef BINSTEP_SESSION_SESSION_H
#define BINSTEP_SESSION_SESSION_H

#include "session/settings.h"

enum input_kind { INPUT_MODEL, INPUT_EXPRESSION, INPUT_MAP, INPUT_GENES, INPUT_KINDS };

enum decision_kind {
    DECISION_GENES,      /* node; value: its genes */
    DECISION_EDGE,       /* node, target; value: "+", "-" or "off" */
    DECISION_COHORT_PIN, /* node; value: "0" or "1" */
    DECISION_PIN,        /* sample, node; value: "0", "1", or "NA" to lift the cohort's pin */
    DECISION_IGNORE,     /* sample, node */
    DECISION_METHOD,     /* sample; value: the method's name */
    DECISION_MARK,       /* sample; value: one of MARK_NAMES */
    DECISION_KINDS,
};

enum mark { MARK_TODO, MARK_DONE, MARK_FLAGGED };
#define MARK_NAMES "todo|done|flagged"

/* A field that the kind does not use is NULL. The first four identify the decision.
 * A session owns the strings of its decisions; any other decision borrows them. */
struct decision {
    enum decision_kind kind;
    const char *sample, *node, *target;
    const char *value, *note;
};

struct session {
    char *paths[INPUT_KINDS]; /* NULL for none */
    char *checksums[INPUT_KINDS];
    struct settings settings;
    struct decision *decisions; /* sorted, so that the file diffs well */
    int decision_count, decision_capacity;
    char *view; /* the sample last looked at, or NULL */
};

void session_init(struct session *session);
struct session session_copy(const struct session *session);
void session_free(struct session *session);

/* Both copy what they keep. With a note of NULL, a decision keeps the note of the one it replaces.
 */
void session_decide(struct session *session, struct decision decision);
void session_revoke(struct session *session, struct decision key);
/* NULL if there is none. Valid until the next change. */
const struct decision *session_find(const struct session *session, struct decision key);

/* For many decisions in any order: append them all, and sort once before any other use. Returns
 * the first, counted as appended, that decides the same as an earlier one, or else the count. */
void session_append(struct session *session, struct decision decision);
int session_sort(struct session *session);

/* Appends the decision in words, without its sample and note. */
void decision_describe(const struct decision *decision, struct text *out);

#endif
