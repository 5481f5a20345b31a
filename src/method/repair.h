/* Single changes near a confusion or a broken rule, each tried by running the method again. */
#ifndef BINSTEP_METHOD_REPAIR_H
#define BINSTEP_METHOD_REPAIR_H

#include "base/progress.h"
#include "method/evidence.h"
#include "method/propagate.h"

enum repair_kind { REPAIR_PIN, REPAIR_IGNORE, REPAIR_EDGE, REPAIR_FORCE };

struct repair {
    enum repair_kind kind;
    int node;         /* for an edge, its source */
    value_t pin;      /* or the force; NA lifts a pin */
    struct edge edge; /* with its new sign, or SIGN_NONE */

    value_t *profile; /* the result with this change */
    int removed;      /* how many fewer nodes are ever confused */
    int disturbed;    /* values that it changes or loses */
    int cycling;      /* nodes that still cycle */
    bool resolves;    /* the confusion asked about is gone, or else the broken rule */
    int order;
};

struct repairs {
    struct repair *items; /* those that help, best first */
    int count, capacity;
    int tried;
    bool is_about_rule; /* the target breaks its rule, but is in no confusion */
};

/* Looks around `target`. If `progress` cancels, the list has what was found until then. */
struct repairs repairs_find(const struct evidence *evidence, int target, struct progress *progress);
void repairs_free(struct repairs *repairs);

/* Flags each node that was confused on the way or is so at the end, and returns their number. */
int find_confused(const struct graph *graph, const struct trace *trace, bool *confused);

#endif
