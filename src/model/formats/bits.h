/* For formats with Boolean nodes and plain names. A node with several levels becomes X_b1, X_b2
 * and so on, where X_b2 means level 2 or more. */
#ifndef BINSTEP_MODEL_FORMATS_BITS_H
#define BINSTEP_MODEL_FORMATS_BITS_H

#include "model/formats/written_rules.h"

struct bits {
    struct strings names;
    int *first; /* by node: the position of its level 1 */
};

/* `reserved` is a list of words, as for is_one_of(). */
struct bits bits_create(const struct model *model, const char *reserved);
void bits_free(struct bits *bits);
const char *bit_name(const struct bits *bits, int node, int level);

/* Adds the rule of each bit of a node that is not held. Fails on one too large to write. */
bool bits_logic(struct bits *bits, struct written_rules *written, int node, bool without_xor,
                struct strings *logic, struct error *error);
/* Says which nodes were split or renamed. */
void bits_note(const struct bits *bits, const struct model *model, const char *format,
               struct strings *notes);

#endif
