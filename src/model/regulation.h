/* How one node is regulated, and what an edit makes of that. */
#ifndef BINSTEP_MODEL_REGULATION_H
#define BINSTEP_MODEL_REGULATION_H

#include "model/edit_kind.h"
#include "model/meaning.h"
#include "model/model.h"

/* Owns both. */
struct regulation {
    struct rule *rule; /* NULL for an input, and for signs alone */
    struct edge_list edges;
};

struct regulation regulation_of(const struct model *model, int node);
void regulation_free(struct regulation *regulation);
/* SIGN_NONE if `source` is no regulator. */
enum sign regulation_sign(const struct regulation *regulation, int source);

/* Fills `after`, which must be empty and is so again after a failure. The edit's target is a node
 * of the model. */
bool regulation_edit(const struct model *model, const struct regulation *before,
                     const struct model_edit *edit, struct regulation *after, struct error *error);

#endif
