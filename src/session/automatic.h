/* --auto: settings and forces that suit the data, as patches that a session then stores. */
#ifndef BINSTEP_SESSION_AUTOMATIC_H
#define BINSTEP_SESSION_AUTOMATIC_H

#include "session/study.h"

/* Both leave alone the settings that `fixed` names, which may be NULL. They add to `choices` a line
 * for each that they make: the option that would repeat it, then its reason in brackets, or in the
 * interface a plain sentence. The first needs the model alone, and changes how tables are read. */
void automatic_matching(const struct study *study, const struct strings *fixed, struct patch *patch,
                        struct strings *choices);
/* The second looks at what was then read. It fails only without the lexicon. */
bool automatic_analysis(const struct study *study, const struct strings *fixed, struct patch *patch,
                        struct strings *choices, struct error *error);

/* Flags the inputs that are drugs by their names, and that nothing measures, pins or forces. The
 * caller frees the result. NULL without the lexicon. */
bool *find_free_drugs(const struct study *study, struct error *error);

#endif
