/* The least decisions that bring something about. A note may be NULL. */
#ifndef BINSTEP_SESSION_EDITS_H
#define BINSTEP_SESSION_EDITS_H

#include "session/study.h"

#define LONGEST_RULE 20000 /* bytes, in a session */

/* What a key that cycles goes to next: 1, 0, none; and done, flagged, to do. */
value_t value_after(value_t value);
enum mark mark_after(enum mark mark);

/* Gives a sample this pin or, with DECISION_FORCE, this force; NA frees the node. */
void edit_fixed(struct patch *patch, const struct study *study, enum decision_kind kind, int sample,
                int node, value_t value, const char *note);
/* Gives an edge of the restated model a sign, or none. The sign that it has there takes an edit
 * back, and an edge that was added is taken away again. Where the order of the
 * target's edits matters, they are folded into its rule. */
void edit_edge(struct patch *patch, const struct study *study, struct edge edge, const char *note);
/* Makes an edit on top of all earlier ones. Fails if it cannot apply. */
bool edit_regulation(struct patch *patch, const struct study *study, const struct model_edit *edit,
                     const char *note, struct error *error);
void edit_mark(struct patch *patch, const struct study *study, int sample, enum mark mark);

#endif
