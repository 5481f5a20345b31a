/* A short formula for a rule, for people to read. */
#ifndef BINSTEP_MODEL_MINIMIZE_H
#define BINSTEP_MODEL_MINIMIZE_H

#include "model/rule.h"

/* A rule for "level 1 or more" that means the same, and names its regulators fewer times. NULL if
 * none is found within a few milliseconds' work. Release with rule_free(). */
struct rule *rule_minimized(const struct rule *rule);

#endif
