/* --activities: scores of pathways or factors, which take the place of their nodes' mRNA. */
#ifndef BINSTEP_DATA_SCORES_H
#define BINSTEP_DATA_SCORES_H

#include "data/expression.h"
#include "data/genes/lexicon.h"

/* Reads request->activities_path, and adds to the table a row for each score that a node takes. A
 * node takes those that its map names or, without a map, those of which its genes are effectors. */
bool scores_add(struct expression *expression, const struct expression_request *request,
                const struct lexicon *lexicon, struct error *error);

#endif
