/* Pins and forces from the command line or a file. */
#ifndef BINSTEP_SESSION_PINS_H
#define BINSTEP_SESSION_PINS_H

#include "session/study.h"

/* Is this of the form NODE=0 or NODE=1? If so, gives the value and the length of the name. */
bool assignment_split(const char *assignment, size_t *name_length, value_t *value);

/* `kind` is DECISION_COHORT_PIN, DECISION_COHORT_FORCE or DECISION_MRNA. */
bool pins_add_assignments(struct patch *patch, const struct session *session,
                          const struct model *model, enum decision_kind kind,
                          const struct strings *assignments, struct error *error);
/* A list, or a clinical table, whose status columns pin each sample. */
bool pins_add_file(struct patch *patch, const struct study *study, const char *path,
                   struct strings *warnings, struct error *error);

#endif
