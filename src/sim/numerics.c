#include "sim/numerics.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>
#include <stdint.h>

#include "base/memory.h"

#define FIRST_STEP 1e-3
#define ERROR_BOUND 1e-8
#define MOST_STEPS 5000000

struct integrator {
    gsl_odeiv2_system system;
    gsl_odeiv2_driver *driver;
    derivative_function *derivative;
    void *context;
};

struct random {
    gsl_rng *generator;
};

static int call_derivative(double time, const double x[], double change[], void *context)
{
    (void)time;
    const struct integrator *integrator = context;
    integrator->derivative(x, change, integrator->context);
    return GSL_SUCCESS;
}

struct integrator *integrator_create(int count, derivative_function *derivative, void *context,
                                     struct error *error)
{
    struct integrator *integrator = NEW(struct integrator, 1);
    *integrator = (struct integrator){
        {call_derivative, NULL, (size_t)count, integrator}, NULL, derivative, context};
    gsl_set_error_handler_off();
    integrator->driver = gsl_odeiv2_driver_alloc_y_new(&integrator->system, gsl_odeiv2_step_rkck,
                                                       FIRST_STEP, ERROR_BOUND, ERROR_BOUND);
    if (!integrator->driver) {
        error_set(error, NULL, 0, "out of memory");
        free(integrator);
        return NULL;
    }
    gsl_odeiv2_driver_set_nmax(integrator->driver, MOST_STEPS);
    return integrator;
}

void integrator_restart(struct integrator *integrator)
{
    gsl_odeiv2_driver_reset_hstart(integrator->driver, FIRST_STEP);
}

bool integrator_advance(struct integrator *integrator, double *time, double until, double *x)
{
    return gsl_odeiv2_driver_apply(integrator->driver, time, until, x) == GSL_SUCCESS;
}

void integrator_free(struct integrator *integrator)
{
    if (integrator)
        gsl_odeiv2_driver_free(integrator->driver);
    free(integrator);
}

struct random *random_create(int seed, int stream)
{
    struct random *random = NEW(struct random, 1);
    random->generator = gsl_rng_alloc(gsl_rng_mt19937);
    /* An odd stride keeps a seed's streams apart, and far from those of the next seed. */
    gsl_rng_set(random->generator,
                (uint32_t)seed * 0x85ebca6bU + (uint32_t)stream * 0x9e3779b1U + 1);
    return random;
}

double random_uniform(struct random *random, double low, double high)
{
    return gsl_ran_flat(random->generator, low, high);
}

double random_lognormal(struct random *random, double sigma)
{
    return gsl_ran_lognormal(random->generator, 0, sigma);
}

void random_free(struct random *random)
{
    gsl_rng_free(random->generator);
    free(random);
}
