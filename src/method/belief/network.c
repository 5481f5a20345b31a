#include "method/belief/network.h"

#include "base/memory.h"
#include "data/split.h"

#define DAMPING 0.5

bool rules_compile(struct compiled_rules *rules, const struct model *model, bool signs_only,
                   struct progress *progress)
{
    int nodes = model->node_count;
    *rules = (struct compiled_rules){nodes, NEW(struct factor *, nodes), 0};
    /* In the order of a sweep, so that it goes straight through memory. */
    for (int i = 0; i < nodes && !signs_only; i++) {
        int node = model->graph->order[i];
        const struct rule *rule = model->nodes[node].rule;
        if (!rule)
            continue;
        if (!progress_report(progress, "reading the rules", (double)i / nodes))
            return false;
        rules->factors[node] = factor_of_rule(model, node, rule);
        rules->too_large += !rules->factors[node];
    }
    return true;
}

void rules_free(struct compiled_rules *rules)
{
    for (int node = 0; node < rules->node_count; node++)
        factor_free(rules->factors[node]);
    free(rules->factors);
}

static struct factor *choose_factor(const struct compiled_rules *rules, const struct graph *graph,
                                    int node)
{
    struct factor *rule = rules->factors[node];
    if (!rule || graph->rewired[node])
        return factor_of_signs(graph, node);
    bool always_holds = rule->branch_count - 1 == ALWAYS; /* as "A, A", which marks an input */
    return always_holds ? NULL : rule;
}

struct network network_create(const struct compiled_rules *rules, const struct graph *graph,
                              const double *rho)
{
    int nodes = graph->node_count, most_members = 0, most_branches = 0;
    struct network network = {graph, rho, .factors = NEW(struct factor *, nodes),
                              .first_message = NEW(int, nodes + 1)};
    for (int node = 0; node < nodes; node++) {
        const struct factor *factor = network.factors[node] = choose_factor(rules, graph, node);
        network.first_message[node + 1] = network.first_message[node];
        if (!factor)
            continue;
        network.first_message[node + 1] += factor->member_count;
        most_members = MAX(most_members, factor->member_count);
        most_branches = MAX(most_branches, factor->branch_count);
    }
    network.chances = NEW(double, most_members);
    network.slopes = NEW(double, most_members);
    network.work = NEW(double, 2 * most_branches);
    return network;
}

void network_free(struct network *network)
{
    for (int node = 0; node < network->graph->node_count; node++)
        if (network->factors[node] && network->factors[node]->signs)
            factor_free(network->factors[node]);
    free(network->factors);
    free(network->first_message);
    free(network->chances);
    free(network->slopes);
    free(network->work);
}

void network_flag_ancestors(const struct network *network, bool *flags)
{
    int nodes = network->graph->node_count, count = 0;
    int *waiting = NEW(int, nodes);
    for (int node = 0; node < nodes; node++)
        if (flags[node])
            waiting[count++] = node;
    while (count > 0) {
        const struct factor *factor = network->factors[waiting[--count]];
        for (int i = 0; factor && i < factor->member_count; i++)
            if (!flags[factor->members[i]]) {
                flags[factor->members[i]] = true;
                waiting[count++] = factor->members[i];
            }
    }
    free(waiting);
}

struct beliefs beliefs_create(const struct network *network)
{
    int nodes = network->graph->node_count;
    return (struct beliefs){NEW(double, nodes), NEW(double, nodes),
                            NEW(double, network->first_message[nodes])};
}

void beliefs_free(struct beliefs *beliefs)
{
    free(beliefs->local);
    free(beliefs->incoming);
    free(beliefs->messages);
}

double network_holds(struct network *network, const struct beliefs *beliefs, int node)
{
    const struct factor *factor = network->factors[node];
    const double *messages = &beliefs->messages[network->first_message[node]];
    for (int i = 0; i < factor->member_count; i++) {
        int member = factor->members[i];
        network->chances[i] =
            chance_of(beliefs->local[member] + beliefs->incoming[member] - messages[i]);
    }
    return factor_holds(factor, network->chances, network->slopes, network->work);
}

static double update_factor(struct network *network, struct beliefs *beliefs, int node)
{
    const struct factor *factor = network->factors[node];
    double *messages = &beliefs->messages[network->first_message[node]];
    double rho = network->rho[node], longest = 0;
    double holds = network_holds(network, beliefs, node);
    for (int i = 0; i < factor->member_count; i++) {
        double if_off = holds - network->chances[i] * network->slopes[i];
        double if_on = if_off + network->slopes[i];
        double way =
            log(weight_of_holding(if_on, rho) / weight_of_holding(if_off, rho)) - messages[i];
        messages[i] += DAMPING * way;
        beliefs->incoming[factor->members[i]] += DAMPING * way;
        longest = MAX(longest, fabs(way));
    }
    return longest;
}

double network_sweep(struct network *network, struct beliefs *beliefs)
{
    double longest = 0;
    for (int i = 0; i < network->graph->node_count; i++) {
        int node = network->graph->order[i];
        double way = network->factors[node] ? update_factor(network, beliefs, node) : 0;
        longest = MAX(longest, way);
    }
    return longest;
}

bool network_settle(struct network *network, struct beliefs *beliefs, double tolerance, int most,
                    struct progress *progress)
{
    for (int sweep = 0; sweep < most; sweep++) {
        if (!progress_report(progress, "passing beliefs", (double)sweep / most))
            return false;
        if (network_sweep(network, beliefs) < tolerance)
            break;
    }
    return true;
}

double network_chance_ignored(struct network *network, const struct beliefs *beliefs, int node)
{
    double rho = network->rho[node];
    return rho / 2 / weight_of_holding(network_holds(network, beliefs, node), rho);
}

double network_chance_broken(struct network *network, const struct beliefs *beliefs, int node)
{
    return chance_broken(network_holds(network, beliefs, node), network->rho[node]);
}
