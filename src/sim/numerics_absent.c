#include "sim/numerics.h"

#include <stdlib.h>

struct integrator *integrator_create(int count, derivative_function *derivative, void *context,
                                     struct error *error)
{
    (void)count, (void)derivative, (void)context;
    error_set(error, NULL, 0, "simulation needs GSL; install it and build binstep again");
    return NULL;
}

void integrator_free(struct integrator *integrator)
{
    (void)integrator;
}

/* Without an integrator no simulation starts, so the rest is only here to be linked. */

void integrator_restart(struct integrator *integrator)
{
    (void)integrator;
    abort();
}

bool integrator_advance(struct integrator *integrator, double *time, double until, double *x)
{
    (void)integrator, (void)time, (void)until, (void)x;
    abort();
}

struct random *random_create(int seed, int stream)
{
    (void)seed, (void)stream;
    abort();
}

double random_uniform(struct random *random, double low, double high)
{
    (void)random, (void)low, (void)high;
    abort();
}

double random_lognormal(struct random *random, double sigma)
{
    (void)random, (void)sigma;
    abort();
}

void random_free(struct random *random)
{
    (void)random;
    abort();
}
