#include "method/audit/cavity.h"

#include "base/memory.h"

struct cavities *cavities_create(const struct auditor *auditor)
{
    const struct network *network = &auditor->unforced;
    int nodes = auditor->cohort.node_count, samples = auditor->cohort.sample_count;
    int members = network->first_message[nodes];
    int affordable = CLAMP(LIMIT_CAVITIES / auditor_sample_size(auditor), 1, LIMIT_EXAMINED);
    int count = MIN(samples, affordable);
    struct cavities *cavities = NEW(struct cavities, 1);
    *cavities = (struct cavities){count,
                                  .samples = NEW(int, count),
                                  .positions = NEW(int, samples),
                                  .first_member = COPY(int, network->first_message, nodes + 1),
                                  .members = NEW(int, members),
                                  .of_members = NEW(float, (ptrdiff_t)members *count),
                                  .of_nodes = NEW(float, (ptrdiff_t)nodes *count),
                                  .of_local = NEW(float, (ptrdiff_t)nodes *count)};
    for (int sample = 0; sample < samples; sample++)
        cavities->positions[sample] = -1;
    for (int position = 0; position < count; position++) {
        cavities->samples[position] = spread_sample(position, count, samples);
        cavities->positions[cavities->samples[position]] = position;
    }
    for (int node = 0; node < nodes; node++) {
        const struct factor *factor = network->factors[node];
        for (int i = 0; factor && i < factor->member_count; i++)
            cavities->members[cavities->first_member[node] + i] = factor->members[i];
    }
    return cavities;
}

void cavities_free(struct cavities *cavities)
{
    if (!cavities)
        return;
    free(cavities->samples);
    free(cavities->positions);
    free(cavities->first_member);
    free(cavities->members);
    free(cavities->of_members);
    free(cavities->of_nodes);
    free(cavities->of_local);
    free(cavities);
}

void cavities_record(struct cavities *cavities, struct sample_inference *inference)
{
    const struct beliefs *beliefs = &inference->beliefs;
    struct network *network = &inference->network;
    const struct evidence *evidence = &inference->evidence;
    int position = cavities->positions[evidence->sample];
    ptrdiff_t count = cavities->count;
    for (int node = 0; position >= 0 && node < network->graph->node_count; node++) {
        cavities->of_nodes[node * count + position] =
            (float)chance_of(beliefs->local[node] + beliefs->incoming[node]);
        bool is_observed = evidence->pins[node] != NA || !isnan(evidence->kappa[node]);
        cavities->of_local[node * count + position] =
            is_observed ? (float)chance_of(beliefs->local[node]) : NAN;
        if (network->factors[node])
            network_holds(network, beliefs, node);
        int first = cavities->first_member[node];
        for (int i = first; i < cavities->first_member[node + 1]; i++)
            cavities->of_members[i * count + position] =
                network->factors[node] ? (float)network->chances[i - first] : NAN;
    }
}

const float *cavity_row(const struct cavities *cavities, int target, int node)
{
    ptrdiff_t count = cavities->count;
    for (int i = cavities->first_member[target]; i < cavities->first_member[target + 1]; i++)
        if (cavities->members[i] == node)
            return &cavities->of_members[i * count];
    return &cavities->of_nodes[node * count];
}
