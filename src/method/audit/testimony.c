#include "method/audit/testimony.h"

#include "base/memory.h"

struct testimony *testimony_create(const struct hearing *hearing)
{
    const struct network *network = &hearing->unforced;
    int nodes = hearing->cohort.node_count, samples = hearing->cohort.sample_count;
    int members = network->first_message[nodes];
    int affordable = CLAMP(LIMIT_TESTIMONY / hearing_size(hearing), 1, LIMIT_EXAMINED);
    int count = MIN(samples, affordable);
    struct testimony *testimony = NEW(struct testimony, 1);
    *testimony = (struct testimony){count,
                                    .samples = NEW(int, count),
                                    .positions = NEW(int, samples),
                                    .first_member = COPY(int, network->first_message, nodes + 1),
                                    .members = NEW(int, members),
                                    .of_members = NEW(float, (ptrdiff_t)members *count),
                                    .of_nodes = NEW(float, (ptrdiff_t)nodes *count),
                                    .of_own = NEW(float, (ptrdiff_t)nodes *count)};
    for (int sample = 0; sample < samples; sample++)
        testimony->positions[sample] = -1;
    for (int position = 0; position < count; position++) {
        testimony->samples[position] = spread_sample(position, count, samples);
        testimony->positions[testimony->samples[position]] = position;
    }
    for (int node = 0; node < nodes; node++) {
        const struct factor *factor = network->factors[node];
        for (int i = 0; factor && i < factor->member_count; i++)
            testimony->members[testimony->first_member[node] + i] = factor->members[i];
    }
    return testimony;
}

void testimony_free(struct testimony *testimony)
{
    if (!testimony)
        return;
    free(testimony->samples);
    free(testimony->positions);
    free(testimony->first_member);
    free(testimony->members);
    free(testimony->of_members);
    free(testimony->of_nodes);
    free(testimony->of_own);
    free(testimony);
}

void testimony_take(struct testimony *testimony, struct sample_inference *inference)
{
    const struct beliefs *beliefs = &inference->beliefs;
    struct network *network = &inference->network;
    const struct evidence *evidence = &inference->evidence;
    int position = testimony->positions[evidence->sample];
    ptrdiff_t count = testimony->count;
    for (int node = 0; position >= 0 && node < network->graph->node_count; node++) {
        testimony->of_nodes[node * count + position] =
            (float)chance_of(beliefs->own[node] + beliefs->heard[node]);
        bool is_observed = evidence->pins[node] != NA || !isnan(evidence->kappa[node]);
        testimony->of_own[node * count + position] =
            is_observed ? (float)chance_of(beliefs->own[node]) : NAN;
        if (network->factors[node])
            network_holds(network, beliefs, node);
        int first = testimony->first_member[node];
        for (int i = first; i < testimony->first_member[node + 1]; i++)
            testimony->of_members[i * count + position] =
                network->factors[node] ? (float)network->chances[i - first] : NAN;
    }
}

const float *testimony_row(const struct testimony *testimony, int target, int node)
{
    ptrdiff_t count = testimony->count;
    for (int i = testimony->first_member[target]; i < testimony->first_member[target + 1]; i++)
        if (testimony->members[i] == node)
            return &testimony->of_members[i * count];
    return &testimony->of_nodes[node * count];
}
