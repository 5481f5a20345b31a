/* The reasons to distrust an edit that scores well. */
#ifndef BINSTEP_METHOD_AUDIT_CAUTION_H
#define BINSTEP_METHOD_AUDIT_CAUTION_H

#include "method/audit/findings.h"
#include "method/audit/testimony.h"

/* Gives each of the audit's suggestions its gravest caution. False if cancelled. */
bool add_cautions(struct audit *audit, const struct cohort *cohort, struct progress *progress);

#endif
