/* The sessions that this user last had open, and where each was left. They are kept in the state
 * folder, so that looking around never changes a session's own file. */
#ifndef BINSTEP_SESSION_RECENT_H
#define BINSTEP_SESSION_RECENT_H

#include "base/text.h"

#define MOST_RECENT 8

/* A visit is a list of these, in this order; one that does not apply is empty. */
enum {
    VISIT_PATH,
    VISIT_CHECKSUM, /* of the session file then */
    VISIT_SAMPLE,
    VISIT_NODE,
    VISIT_STEP,
    VISIT_PAGE,
    VISIT_GROUPING,
    VISIT_FIELDS
};

/* Zero-initialize. The latest is first. */
struct recent {
    struct strings visits[MOST_RECENT];
    int count;
};

/* Passes over damaged lines, and sessions that are gone. */
void recent_read(struct recent *recent);
/* NULL if that file is not among them. */
const struct strings *recent_find(const struct recent *recent, const char *path);
void recent_free(struct recent *recent);
/* Puts a visit first. This is a convenience, so a failure is passed over. */
void recent_add(const struct strings *visit);

#endif
