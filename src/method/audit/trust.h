/* How well the network predicts each measurement that is hidden from it. */
#ifndef BINSTEP_METHOD_AUDIT_TRUST_H
#define BINSTEP_METHOD_AUDIT_TRUST_H

#include "method/audit/findings.h"
#include "method/audit/hearing.h"

#define LIMIT_TRUST_SAMPLES 200

/* Fills in the counts of each node's trust. False if cancelled. */
bool trust_measure(struct hearing *hearing, struct trust *trust);

#endif
