/* How a node is shown, on the screen or in a picture: its value, and what that rests on. */
#ifndef BINSTEP_DRAW_LOOK_H
#define BINSTEP_DRAW_LOOK_H

#include <math.h>

#include "method/profile.h"
#include "model/graph.h"

enum provenance {
    GROUND_NONE,     /* it is NA */
    GROUND_MEASURED, /* its own measurement gave the value */
    GROUND_INFERRED, /* the network did */
    GROUND_PINNED,
    GROUND_FORCED,
};

struct look {
    value_t value;
    enum provenance ground;
    double chance; /* of being on; NAN where the method gives none */
    bool is_confused;
};

static inline bool look_is_unsure(struct look look)
{
    return look.value != NA && look.chance > 1 - SURE_CHANCE && look.chance < SURE_CHANCE;
}

#endif
