/* Cross-validation: how well the network predicts each measurement that is hidden from it. */
#ifndef BINSTEP_METHOD_AUDIT_CROSS_VALIDATION_H
#define BINSTEP_METHOD_AUDIT_CROSS_VALIDATION_H

#include "base/bounds.h"
#include "method/audit/findings.h"
#include "method/audit/inference.h"

/* Fills in the counts of each node's trust. False if cancelled. */
bool cross_validate(struct auditor *auditor, struct trust *trust);

#endif
