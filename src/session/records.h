/* The clinical record beside each call. It changes no result until it is pinned. */
#ifndef BINSTEP_SESSION_RECORDS_H
#define BINSTEP_SESSION_RECORDS_H

#include "session/study.h"

#define NO_COLUMN "none"

/* Pairs the status columns with nodes by their headings, except where the session has paired the
 * node or the column already. */
bool records_pair(struct patch *patch, const struct study *study, struct strings *remarks,
                  struct error *error);
/* Pairs one node with a column, which then leaves any other node; NO_COLUMN unpairs it. */
bool records_pair_node(struct patch *patch, const struct study *study, int node,
                       const char *heading, struct error *error);
/* Pins a node in a sample to its status in `column`, if it has one there. */
void records_pin(struct patch *patch, const struct study *study,
                 const struct clinical_column *column, int sample, int node);

/* NA where the node is unpaired, or the record says nothing. */
value_t record_of(const struct study *study, int sample, int node);
/* Do the record and this call of the node differ, where neither is NA? */
bool record_conflicts(const struct study *study, int sample, int node, value_t call);
int count_conflicts(const struct study *study, int sample, const value_t *profile);

#endif
