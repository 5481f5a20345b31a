/* Audits a model against a cohort. binstep-method(7) says how edits are scored. */
#ifndef BINSTEP_METHOD_AUDIT_AUDIT_H
#define BINSTEP_METHOD_AUDIT_AUDIT_H

#include "method/audit/findings.h"
#include "method/audit/inference.h"

/* False if cancelled, and then the audit is zeroed. Release with audit_free(). */
bool audit_cohort(const struct audit_input *input, struct audit *audit, struct progress *progress);

#endif
