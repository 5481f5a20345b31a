/* Cavity messages: in each examined sample, the chance of each of a rule's members from all
 * evidence but that rule. With them any other rule for the same node can be scored without new
 * inference. */
#ifndef BINSTEP_METHOD_AUDIT_CAVITY_H
#define BINSTEP_METHOD_AUDIT_CAVITY_H

#include "base/bounds.h"
#include "method/audit/inference.h"

/* A row has one chance of on for each examined sample. */
struct cavities {
    int count;
    int *samples;      /* by position */
    int *positions;    /* by sample; -1 if it is not examined */
    int *first_member; /* by node, and one more */
    int *members;
    float *of_members; /* a row for each; NAN where the rule's node is forced */
    float *of_nodes;   /* a row for each, from all the evidence */
    float *of_local;   /* and from its own measurement or pin alone; NAN without one */
};

/* Chooses the samples. Release with cavities_free(), which takes NULL too. */
struct cavities *cavities_create(const struct auditor *auditor);
void cavities_free(struct cavities *cavities);

/* Records a sample, if it is one of them. */
void cavities_record(struct cavities *cavities, struct sample_inference *inference);
/* The row of `node`, without the rule of `target`. */
const float *cavity_row(const struct cavities *cavities, int target, int node);

#endif
