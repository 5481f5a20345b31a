/* GINsim's regulatory graph as the file states it. Its nodes name edges that come later, so
 * ginsim.c collects both, and ginsim_rules.c makes the rules afterwards. */
#ifndef BINSTEP_MODEL_FORMATS_GINSIM_H
#define BINSTEP_MODEL_FORMATS_GINSIM_H

#include "model/formats/builder.h"

/* An edge is active while its source has a level from `low` to `high`. */
struct interaction {
    int source, target;
    int low, high; /* a `high` of 0 means up to the pair's next interaction */
    int number;    /* in the file's order */
    enum sign sign;
};

/* A level for a node: by a formula, or for exactly one set of active interactions. */
struct level_case {
    char *text; /* the formula, or the interactions' ids */
    bool is_formula;
    int level;
    long line;
};

struct component {
    bool is_defined, is_input;
    long line; /* where it is defined, or else first named */
    struct level_case *cases;
    int case_count, case_capacity;
};

struct ginsim {
    struct component *components; /* by node */
    int component_count, component_capacity;
    struct interaction *interactions;
    int interaction_count, interaction_capacity;
    struct index interaction_ids; /* to their numbers */
};

bool ginsim_build_rules(struct ginsim *ginsim, struct model_builder *builder);

#endif
