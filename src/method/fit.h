/* The best fit: the whole profile of least cost. binstep-method(7) gives the costs. */
#ifndef BINSTEP_METHOD_FIT_H
#define BINSTEP_METHOD_FIT_H

#include "method/evidence.h"

struct fit_options {
    double lambda;   /* the cost of a broken rule */
    bool signs_only; /* charge for confusions, not for broken rules */
    double deadline; /* seconds */
};

struct fit_result {
    value_t *profile;
    bool *broken; /* by node: breaks its rule, or is confused where signs are used */
    double cost;
    bool proved; /* false if time ran out before the optimum and its ties were certain */
    /* By node: the extra cost of its opposite value. NAN where not known, INFINITY for a pin. */
    double *margins;
};

/* A fit that runs in another process, which is how its deadline is kept. */
struct fit;

/* Returns at once, and borrows nothing. `margins` flags the nodes whose margin is wanted, and may
 * be NULL. Fails where GLPK is absent. */
struct fit *fit_start(const struct evidence *evidence, const struct fit_options *options,
                      const bool *margins, struct error *error);
/* Waits up to `seconds`, which may be 0 or INFINITY. True once the fit has ended. */
bool fit_wait(struct fit *fit, double seconds);
/* Ends the fit now, keeping the best so far. */
void fit_cancel(struct fit *fit);
/* The best so far, owned by the fit. There always is one. */
const struct fit_result *fit_result(const struct fit *fit);
void fit_free(struct fit *fit);

#endif
