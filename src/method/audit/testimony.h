/* What each examined sample says of each rule's members, from all evidence but that rule. With it
 * any other rule for the same node can be scored without new inference. */
#ifndef BINSTEP_METHOD_AUDIT_TESTIMONY_H
#define BINSTEP_METHOD_AUDIT_TESTIMONY_H

#include "method/audit/hearing.h"

#define LIMIT_EXAMINED 2000        /* samples */
#define LIMIT_TESTIMONY (20 << 20) /* chances over all of them */

/* A row has one chance of on for each examined sample. */
struct testimony {
    int count;
    int *samples;      /* by position */
    int *positions;    /* by sample; -1 if it is not examined */
    int *first_member; /* by node, and one more */
    int *members;
    float *of_members; /* a row for each; NAN where the rule's node is forced */
    float *of_nodes;   /* a row for each, from all the evidence */
    float *of_own;     /* and from its own measurement or pin alone; NAN without one */
};

/* Chooses the samples. Release with testimony_free(), which takes NULL too. */
struct testimony *testimony_create(const struct hearing *hearing);
void testimony_free(struct testimony *testimony);

/* Records a sample, if it is one of them. */
void testimony_take(struct testimony *testimony, struct sample_inference *inference);
/* The row of `node`, without the rule of `target`. */
const float *testimony_row(const struct testimony *testimony, int target, int node);

#endif
