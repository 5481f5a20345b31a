/* What still needs the curator's decision. */
#ifndef BINSTEP_SESSION_PENDING_H
#define BINSTEP_SESSION_PENDING_H

#include "session/results.h"

/* The most pressing first. */
enum pending_kind { PENDING_CONFLICT, PENDING_VARIANT, PENDING_DOUBT, NOTHING_PENDING };

struct pending {
    enum pending_kind kind;
    int sample, node;
};

/* From 0 for a call that is certain to 1 for NA or a toss of a coin. `chance` may be NAN. */
double doubt_of_call(value_t value, double chance);
/* Is it NA, or less likely than a sure call? */
bool call_is_in_doubt(value_t value, double chance);
int count_doubtful_calls(const struct sample_result *result, int node_count);

/* Moves on from a sample and a node, or -1, to the next of the most pressing kind, going round the
 * samples that are still to do. Fails if a method does, or if it is cancelled. */
bool pending_next(struct pending *place, struct study *study, struct progress *progress,
                  struct error *error);

#endif
