/* What the writers share: the rule that each node is written with. */
#ifndef BINSTEP_MODEL_FORMATS_WRITTEN_RULES_H
#define BINSTEP_MODEL_FORMATS_WRITTEN_RULES_H

#include "base/bounds.h"
#include "model/model.h"

#define ASSUMED_RULE_NOTE "assumed from the signs"
#define EDITS_HEADING "Edited with binstep:"

struct written_rules {
    const struct model *model;
    double repeated_terms; /* in the rules written so far */
};

enum node_role {
    ROLE_HELD, /* an input */
    ROLE_OWN_RULE,
    ROLE_ASSUMED_RULE, /* it has signs alone */
};

enum node_role written_role(const struct written_rules *written, int node);
/* A copy of the rule of a node that is not held. Release with rule_free(). */
struct rule *written_rule(const struct written_rules *written, int node, bool without_xor);
/* Call it before writing out a gate for each level of the rule. Fails past the limit. */
bool written_rules_check_length(struct written_rules *written, int node, const struct rule *rule,
                                const int *level_gates, struct error *error);

/* Says which rules are assumed, and which edges they lose. */
void written_rules_note_assumptions(const struct written_rules *written, const char *format,
                                    struct strings *notes);
/* Adds "WHAT: a, b, c and 4 more", if there are any cases, and releases them. */
void note_cases(struct strings *notes, struct strings *cases, const char *format, ...)
    PRINTF_LIKE(3);
/* Lists the edits, if there are any, on lines that start with `mark`. */
void write_edit_comments(const struct model *model, const char *mark, FILE *stream);

#endif
