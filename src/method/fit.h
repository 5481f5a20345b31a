/* The best fit: the whole profile of least cost. binstep-method(7) gives the costs. */
#ifndef BINSTEP_METHOD_FIT_H
#define BINSTEP_METHOD_FIT_H

#include "method/method.h"

/* The `detail` of its answers. */
struct fit_detail {
    double cost;
    bool proved; /* false if it stopped before the optimum and its ties were certain */
};

/* It searches in another process, which is how its deadline is kept. */
extern const struct method fit_method;

#endif
