/* Edits of a model. An edited model is a model like any other, so all that reads one follows. */
#ifndef BINSTEP_MODEL_EDIT_H
#define BINSTEP_MODEL_EDIT_H

#include "model/edit_kind.h"
#include "model/model.h"

/* The target's rule after one edit. NULL, with the reason, if the edit cannot apply or leaves no
 * rule: the target has signs alone, or has become an input. Release with rule_free(). */
struct rule *rule_edited(const struct model *model, const struct model_edit *edit,
                         struct error *error);

/* Applies the edits in order, and derives their targets' signs again. Fails at the first that
 * cannot apply. `model` may be an edited one; the result borrows only from the model that was
 * read, which must outlive it. Release with model_free(). */
struct model *model_edited(const struct model *model, const struct model_edit *edits, int count,
                           struct error *error);
/* The same, but passes over an edit that cannot apply, such as one with a node of -1, and says
 * so in passed_over[], which has a place for each edit. */
struct model *model_edited_leniently(const struct model *model, const struct model_edit *edits,
                                     int count, bool *passed_over) __attribute__((returns_nonnull));

/* The model with a rule that holds each forced node, for files that carry no start values. `forced`
 * may be NULL. A node with levels that is forced on keeps any level above 0. */
struct model *model_forced(const struct model *model, const value_t *forced)
    __attribute__((returns_nonnull));

/* Appends, for instance, "make MDM2 inhibit TP53". */
void model_describe_edit(const struct model *model, const struct model_edit *edit,
                         struct text *out);

#endif
