#include "method/fit_seed.h"

#include <math.h>

#include "base/memory.h"
#include "method/belief/network.h"

#define MOST_SWEEPS 40
#define LEAST_LAMBDA 1e-6

int *fit_seed(const struct costs *costs)
{
    const struct evidence *evidence = costs->evidence;
    int nodes = evidence->graph->node_count;
    double *rho = NEW(double, nodes);
    for (int node = 0; node < nodes; node++)
        rho[node] = USUAL_RHO;
    struct compiled_rules rules;
    rules_compile(&rules, evidence->model, evidence->fit->signs_only, NULL);
    struct network network = network_create(&rules, evidence->graph, rho);
    struct beliefs beliefs = beliefs_create(&network);

    /* Lambda is worth the log odds against a broken rule. */
    double worth = log(2 / USUAL_RHO - 1) / fmax(evidence->fit->lambda, LEAST_LAMBDA);
    for (int node = 0; node < nodes; node++) {
        beliefs.local[node] = costs->leaning[node] * worth;
        if (evidence->pins[node] != NA)
            beliefs.local[node] = evidence->pins[node] == ON ? INFINITY : -INFINITY;
    }
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++)
        if (network_sweep(&network, &beliefs) < SETTLED)
            break;
    int *levels = NEW(int, nodes);
    for (int node = 0; node < nodes; node++)
        levels[node] = beliefs.local[node] + beliefs.incoming[node] > 0;

    beliefs_free(&beliefs);
    network_free(&network);
    rules_free(&rules);
    free(rho);
    return levels;
}
