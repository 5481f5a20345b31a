/* Which edits of a rule are worth a trial. */
#ifndef BINSTEP_METHOD_AUDIT_CANDIDATES_H
#define BINSTEP_METHOD_AUDIT_CANDIDATES_H

#include "method/audit/trial.h"

#define MOST_REGULATORS_TRIED 12 /* of one rule */
#define MOST_ADDITIONS_TRIED 4
#define MOST_CANDIDATES (3 * MOST_REGULATORS_TRIED + 1 + MOST_ADDITIONS_TRIED)

/* Fills in the edit and the word of each, and starts its gain at minus its toll. Simpler edits come
 * first. Returns how many there are. */
int candidates_list(const struct trial *trial, bool with_additions,
                    struct suggestion candidates[MOST_CANDIDATES]);

#endif
