/* The rules of a text format. They are parsed once all targets are known, so that names without a
 * rule, which are inputs, come last in the model. */
#ifndef BINSTEP_MODEL_FORMATS_DEFINITIONS_H
#define BINSTEP_MODEL_FORMATS_DEFINITIONS_H

#include "model/formats/builder.h"
#include "model/formula.h"

struct definition {
    char *formula; /* NULL for a node without one */
    long line;
    bool ends_file; /* without a line end */
};

/* Set the first two fields, and zero the rest. */
struct definitions {
    struct model_builder *builder;
    unsigned dialect;
    const char *reserved;     /* words that can be no node, as for is_one_of(); may be NULL */
    struct definition *items; /* by node */
    int count, capacity;
};

/* Adds the target to the model. Fails if it has a rule already. */
bool definitions_add(struct definitions *list, const char *target, const char *formula,
                     const struct line *line);
/* Gives each target its rule. */
bool definitions_parse(struct definitions *list);
void definitions_free(struct definitions *list);

#endif
