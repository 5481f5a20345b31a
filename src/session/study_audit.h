/* A study's model, audited against all of its samples. */
#ifndef BINSTEP_SESSION_STUDY_AUDIT_H
#define BINSTEP_SESSION_STUDY_AUDIT_H

#include "method/audit/findings.h"
#include "session/study.h"

/* Honours edits, pins, forces and ignored measurements, and uses belief whatever the method is.
 * Fails only if cancelled, and then leaves the audit zeroed. The study must not change meanwhile,
 * but the result borrows nothing from it. Release with audit_free(). */
bool study_audit(struct study *study, struct audit *audit, struct progress *progress,
                 struct error *error);

/* Appends one sentence on what was found of the model: how many rules have edits, or that there is
 * nothing to mend, or that the samples or the measured nodes are too few. */
void audit_summarize(const struct audit *audit, const struct model *model, struct text *out);

#endif
