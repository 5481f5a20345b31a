/* A rule as text, such as "!MDM2 & (BRCA1 | !PARP1)". */
#ifndef BINSTEP_MODEL_RULE_TEXT_H
#define BINSTEP_MODEL_RULE_TEXT_H

#include "model/model.h"

/* Appends the text for "`node` has `level` or more". */
typedef void leaf_writer(const void *context, int node, int level, struct text *out);

/* Appends one gate of a rule, cut short with "..." past `limit` bytes. Brackets stand wherever two
 * kinds of operator meet, so that no reader's precedence matters. Returns whether it is whole. */
bool rule_text(const struct rule *rule, int gate, leaf_writer *write_leaf, const void *context,
               size_t limit, struct text *out);

/* Any rule on the model's nodes, with the quotes and levels that model_parse_rule() needs to read
 * it back; cut short as by rule_text(). */
void model_spell_rule(const struct model *model, const struct rule *rule, size_t limit,
                      struct text *out);
void model_spell_name(const struct model *model, int node, struct text *out);

/* Parses a typed rule. A node is named as for model_find(), in double quotes if need be, and A:2
 * means that A has level 2 or more. For a multi-valued target, "A; A & B" gives the condition of
 * each level from 1 up, and the highest that holds decides. On an error *column is the character
 * at fault, from 1. Release with rule_free(). */
struct rule *model_parse_rule(const struct model *model, int target, const char *text, int *column,
                              struct error *error);

#endif
