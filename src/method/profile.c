#include "method/profile.h"

#include <string.h>

#include "base/memory.h"

value_t *profile_create(int node_count)
{
    return memset(NEW(value_t, node_count), NA, (size_t)node_count);
}

int profile_count(const value_t *profile, int node_count, value_t value)
{
    int count = 0;
    for (int node = 0; node < node_count; node++)
        count += profile[node] == value;
    return count;
}

int profile_confusions(const struct graph *graph, const value_t *profile)
{
    int count = 0;
    for (int node = 0; node < graph->node_count; node++)
        count += is_confused(graph, profile, node);
    return count;
}

int profile_changes(const value_t *a, const value_t *b, int node_count)
{
    int count = 0;
    for (int node = 0; node < node_count; node++)
        count += a[node] != b[node];
    return count;
}

struct agreement profile_agreement(const value_t *profile, const value_t *reference, int node_count)
{
    struct agreement agreement = {0};
    for (int node = 0; node < node_count; node++) {
        if (reference[node] == NA)
            continue;
        agreement.given++;
        agreement.right += profile[node] == reference[node];
        agreement.wrong += profile[node] == ON - reference[node];
    }
    return agreement;
}
