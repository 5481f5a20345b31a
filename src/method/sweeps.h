/* A method that passes beliefs, as steps that a class can follow. */
#ifndef BINSTEP_METHOD_SWEEPS_H
#define BINSTEP_METHOD_SWEEPS_H

#include "method/method.h"

#define VISIBLE_CHANGE 0.005 /* a change of chance that is worth a step */

/* Rewrites the trace of a run on the same graph. A round is now a sweep, and an event is a node
 * whose likelier value changed in it. */
void sweeps_as_trace(const struct answer *answer, const value_t *pins, struct trace *trace);

/* Appends whose chances moved most in a sweep. */
void sweeps_describe(const struct model *model, const struct answer *answer, int sweep,
                     struct text *out);

#endif
