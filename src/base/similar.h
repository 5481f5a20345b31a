/* How alike two names are, for "did you mean". */
#ifndef BINSTEP_BASE_SIMILAR_H
#define BINSTEP_BASE_SIMILAR_H

#include <limits.h>

#define NOT_SIMILAR INT_MAX

/* 0 for names that differ only in case and punctuation, more for names further apart, and
 * NOT_SIMILAR for those not worth suggesting. */
int name_distance(const char *a, const char *b);

#endif
