#include <math.h>

#include "base/memory.h"
#include "method/method.h"
#include "method/profile.h"

#define ROUNDING 1e-9

void answer_reset(struct answer *answer, int node_count)
{
    answer_free(answer);
    answer->profile = profile_create(node_count);
}

void answer_free(struct answer *answer)
{
    free(answer->profile);
    free(answer->broken);
    free(answer->overruled);
    free(answer->margins);
    free(answer->probabilities);
    free(answer->sweeps);
    free(answer->detail);
    text_free(&answer->summary);
    *answer = (struct answer){0};
}

struct strings answer_broken_names(const struct answer *answer, const struct evidence *evidence)
{
    const int *order = evidence->graph->order;
    struct strings names = {0};
    for (int i = 0; i < evidence->graph->node_count; i++)
        if (answer->broken[order[i]])
            strings_add(&names, evidence->model->nodes[order[i]].name);
    return names;
}

value_t likelier_value(double probability)
{
    if (fabs(probability - 0.5) < ROUNDING)
        return NA;
    return probability > 0.5 ? ON : OFF;
}
