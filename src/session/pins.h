/* Biomarker pins for the whole cohort, from the command line or a file. */
#ifndef BINSTEP_SESSION_PINS_H
#define BINSTEP_SESSION_PINS_H

#include "session/session.h"

/* Is this of the form NODE=0 or NODE=1? If so, gives the value and the length of the name. */
bool assignment_split(const char *assignment, size_t *name_length, value_t *value);
/* The node of such an assignment, or -1. */
int assignment_node(const struct model *model, const char *assignment, value_t *value,
                    struct error *error);

void pins_add(struct session *session, const struct model *model, int node, value_t value,
              const char *note);
/* Each line is a node, 0 or 1, and perhaps a note. */
bool pins_read(struct session *session, const struct model *model, const char *path,
               struct strings *warnings, struct error *error);

#endif
