/* Finding a node by what a user types: its name, or a gene that feeds it. */
#ifndef BINSTEP_SESSION_FIND_NODE_H
#define BINSTEP_SESSION_FIND_NODE_H

#include "session/study.h"

/* From the best match to none. */
enum name_match { SAME_NAME, SAME_GENE, NAME_STARTS_SO, NAME_HOLDS_IT, GENE_HOLDS_IT, UNLIKE };

enum name_match node_name_match(const struct study *study, int node, const char *text);

#endif
