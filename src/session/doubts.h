/* What looks wrong in a study, as opposed to what is merely worth knowing. */
#ifndef BINSTEP_SESSION_DOUBTS_H
#define BINSTEP_SESSION_DOUBTS_H

#include "session/solution.h"

/* Adds a sentence for each doubt, with its remedy. Those that --auto would mend say so. */
void find_doubts(const struct study *study, const struct solution *solution,
                 struct strings *doubts);

#endif
