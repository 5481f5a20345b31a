/* How a node is shown, on the screen or in a picture: its value, and what that rests on. */
#ifndef BINSTEP_DRAW_LOOK_H
#define BINSTEP_DRAW_LOOK_H

#include <math.h>

#include "method/profile.h"
#include "model/graph.h"

enum provenance {
    FROM_NOTHING,     /* it is NA */
    FROM_MEASUREMENT, /* its own measurement gave the value */
    FROM_NETWORK,     /* the network did */
    FROM_PIN,
    FROM_FORCE,
};

struct look {
    value_t value;
    enum provenance provenance;
    double chance; /* of being on; NAN where the method gives none */
    bool is_confused;
};

static inline bool look_is_unsure(struct look look)
{
    return look.value != NA && look.chance > 1 - SURE_CHANCE && look.chance < SURE_CHANCE;
}

#endif
