/* Near names for a node, which only the user may accept. */
#ifndef BINSTEP_DATA_GENES_SUGGEST_H
#define BINSTEP_DATA_GENES_SUGGEST_H

#include "data/expression.h"

/* Fills `keys` with up to `most` positions in expression->keys, likeliest first, and returns
 * how many. Aliases count where the expression was read with a gene table. */
int suggest_keys(const struct expression *expression, const struct model *model, int node,
                 int *keys, int most);

#endif
