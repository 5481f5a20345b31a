/* Finding a node by what a user types: its name, or a gene that feeds it. */
#ifndef BINSTEP_SESSION_SEARCH_H
#define BINSTEP_SESSION_SEARCH_H

#include "session/study.h"

/* From the best match to none. */
enum likeness_of_name {
    SAME_NAME,
    SAME_GENE,
    NAME_STARTS_SO,
    NAME_HOLDS_IT,
    GENE_HOLDS_IT,
    UNLIKE
};

enum likeness_of_name node_likeness(const struct study *study, int node, const char *text);

#endif
