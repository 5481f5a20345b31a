/* Profiles to compare with: a table of 0, 1 and NA, as `run`, `steady` and `simulate` write. */
#ifndef BINSTEP_SESSION_REFERENCE_H
#define BINSTEP_SESSION_REFERENCE_H

#include "data/expression.h"

/* Release with expression_free(). */
struct expression *reference_read(const char *path, const struct model *model,
                                  struct progress *progress, struct error *error);
/* One column as a profile; a node that the table lacks is NA. */
void reference_profile(const struct expression *reference, int column, value_t *profile);

#endif
