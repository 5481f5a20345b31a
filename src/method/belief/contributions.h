/* What each measurement and each rule adds to a node's log odds, sweep by sweep. */
#ifndef BINSTEP_METHOD_BELIEF_CONTRIBUTIONS_H
#define BINSTEP_METHOD_BELIEF_CONTRIBUTIONS_H

#include "method/belief/calibration.h"
#include "method/method.h"

/* Adds the present state to the answer as its next sweep. `corrections` may be NULL.
 * Without `has_started`, only measurements and pins contribute. */
void contributions_record(const struct evidence *evidence, const struct network *network,
                          const struct beliefs *beliefs, const struct correction *corrections,
                          bool has_started, struct answer *answer);

/* A method's explain(), for one of the answer's sweeps. The first words give the chance. Then come
 * the contributions, strongest first: `in_full`, on lines of their own.
 */
void contributions_explain(const struct evidence *evidence, const struct answer *answer, int sweep,
                           int node, bool in_full, struct text *out);

#endif
