/* The faults of the model: which rules the cohort breaks, and the edits that mend them. */
#ifndef BINSTEP_METHOD_AUDIT_EDIT_SEARCH_H
#define BINSTEP_METHOD_AUDIT_EDIT_SEARCH_H

#include "method/audit/findings.h"
#include "method/audit/inference.h"

#define LIMIT_SUGGESTIONS 200
#define LIMIT_RULES_EXTENDED 100 /* the most doubted, for which new regulators are looked for */

/* From the audit's cavity messages, fills in its suggestions and what its trust says of rules.
 * False if cancelled. */
bool suggest_edits(struct auditor *auditor, struct audit *audit);

#endif
