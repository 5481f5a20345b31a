/* Changed copies of a rule. Each keeps its shape as far as it can, has no unused gate, and is
 * released with rule_free(). */
#ifndef BINSTEP_MODEL_REWRITE_H
#define BINSTEP_MODEL_REWRITE_H

#include "model/graph.h"
#include "model/rule.h"

/* Only the gates that are used. */
struct rule *rule_copy(const struct rule *rule);
/* The same, but each level's gate also holds wherever a higher one does, as every reader of a rule
 * expects. Releases `rule`. */
struct rule *rule_settled(struct rule *rule);

/* `node` acts in the opposite way. If it has several thresholds, they change places. */
struct rule *rule_flipped(const struct rule *rule, int node);
/* `node` leaves each AND and OR in which it is written with another sign than `kept`: all of them,
 * for SIGN_NONE. */
struct rule *rule_without(const struct rule *rule, int node, enum sign kept);
/* `node` is taken to be at `level`. */
struct rule *rule_given(const struct rule *rule, int node, int level);
/* `node`, negated for SIGN_MINUS, is joined to each level by GATE_AND or GATE_OR. */
struct rule *rule_joined(const struct rule *rule, enum gate_kind kind, int node, enum sign sign);
/* See EDIT_EXCHANGE. NULL if there is nothing to exchange. */
struct rule *rule_exchanged(const struct rule *rule, int node);

#endif
