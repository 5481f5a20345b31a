/* A table of mutations as decisions: forces where the effect is known, and else variants. */
#ifndef BINSTEP_SESSION_IMPORT_MUTATIONS_H
#define BINSTEP_SESSION_IMPORT_MUTATIONS_H

#include "session/study.h"

/* A force that the user has already decided stays. The first of the warnings sums up the file. */
bool import_mutations(struct patch *patch, const struct study *study, const struct strings *paths,
                      struct strings *warnings, struct error *error);

#endif
