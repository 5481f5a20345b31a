/* The faults of the model: which rules the cohort breaks, and the edits that mend them. */
#ifndef BINSTEP_METHOD_AUDIT_EDIT_SEARCH_H
#define BINSTEP_METHOD_AUDIT_EDIT_SEARCH_H

#include "base/bounds.h"
#include "method/audit/findings.h"
#include "method/audit/inference.h"

/* From the audit's cavity messages, fills in its suggestions and what its trust says of rules.
 * False if cancelled. */
bool suggest_edits(struct auditor *auditor, struct audit *audit);

#endif
