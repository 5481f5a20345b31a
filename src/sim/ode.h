/* A model as Hill ODEs: dx/dt = k F(x) - gamma x. A multi-valued node has one variable for each
 * level, and its first stands for the node. */
#ifndef BINSTEP_SIM_ODE_H
#define BINSTEP_SIM_ODE_H

#include "model/model.h"

/* The arrays are by variable. Nodes come first, in model order, and higher levels after them. */
struct ode {
    const struct model *model;
    const value_t *forced; /* by node, or NULL: F is this value unless it is NA */
    int count;
    double *k, *gamma, *theta;
    double *x;
    double time;

    int *first_higher;  /* by node: the variable of its level 2 */
    double *rising;     /* scratch: each variable's Hill function */
    double (*gates)[2]; /* scratch: a gate's value, negated and plain */
    struct integrator *integrator;
};

/* Has the paper's k = 2, gamma = 0.5 and theta = 0.5. Fails on a model without rules, and where
 * GSL is absent. */
struct ode *ode_create(const struct model *model, struct error *error);
void ode_free(struct ode *ode);

int ode_variable(const struct ode *ode, int node, int level);
/* Call after setting x or the parameters: starts again at time 0. */
void ode_restart(struct ode *ode);
bool ode_advance(struct ode *ode, double time, struct error *error);

/* Fills `levels`, by node, with how many of its variables are above their theta in a row. */
void ode_levels(const struct ode *ode, const double *x, int *levels);
/* Are those levels a steady state of the rules? */
bool ode_is_steady(const struct ode *ode, const int *levels);

#endif
