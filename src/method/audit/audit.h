/* Audits a model against a cohort. binstep-method(7) says how edits are scored. */
#ifndef BINSTEP_METHOD_AUDIT_AUDIT_H
#define BINSTEP_METHOD_AUDIT_AUDIT_H

#include "method/audit/findings.h"
#include "method/audit/hearing.h"

/* False if cancelled, and then the audit is zeroed. Release with audit_free(). */
bool audit_cohort(const struct docket *docket, struct audit *audit, struct progress *progress);

#endif
