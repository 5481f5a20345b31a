/* What can be changed in a model. edit.h applies it. */
#ifndef BINSTEP_MODEL_EDIT_KIND_H
#define BINSTEP_MODEL_EDIT_KIND_H

#include "model/graph.h"

/* Where the target has signs alone, the first four change only the graph. */
enum edit_kind {
    /* Gives an edge `sign`. A flip negates the regulator; a dual edge keeps the part that has that
     * sign. SIGN_NONE drops the edge, and SIGN_DUAL needs a node with signs alone. */
    EDIT_SIGN,
    /* Takes the regulator out of its ANDs and ORs, or fixes its level if that leaves more of the
     * other edges as they are. Without regulators the target is an input. */
    EDIT_DROP,
    /* A new edge with `sign`: "RULE | A" or "RULE & !A". Without regulators, "A" or "!A". */
    EDIT_ADD,
    /* The same, joined the other way: "RULE & A" or "RULE | !A". */
    EDIT_ADD_OTHERWISE,
    /* Exchanges AND and OR: all of them if `source` is -1, and else those of each innermost bracket
     * that holds the regulator. For B, "A & (!B | C | D)" becomes "A & !B & C & D". */
    EDIT_EXCHANGE,
    /* Replaces the rule with `rule`, as for model_parse_rule(). `source` is not read. */
    EDIT_RULE,
};

struct model_edit {
    enum edit_kind kind;
    int source, target;
    enum sign sign;
    const char *rule;
};

#endif
