/* An ODE solver and random numbers: numerics.c with GSL, numerics_absent.c without. */
#ifndef BINSTEP_SIM_NUMERICS_H
#define BINSTEP_SIM_NUMERICS_H

#include "base/error.h"

typedef void derivative_function(const double *x, double *change, void *context);

/* Fails in a build without GSL, and then none of the others may be called. */
struct integrator *integrator_create(int count, derivative_function *derivative, void *context,
                                     struct error *error);
void integrator_restart(struct integrator *integrator);
bool integrator_advance(struct integrator *integrator, double *time, double until, double *x);
void integrator_free(struct integrator *integrator);

/* Each stream of a seed has its own numbers, so work can be shared out in any order. */
struct random *random_create(int seed, int stream);
double random_uniform(struct random *random, double low, double high);
double random_lognormal(struct random *random, double sigma);
void random_free(struct random *random);

#endif
