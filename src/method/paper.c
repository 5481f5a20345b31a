/* The paper's method as a row of the table. Its trace is made for every sample, so it only
 * reads that. */
#include <string.h>

#include "method/explain.h"
#include "method/method.h"

static bool solve(const struct evidence *evidence, struct answer *answer, struct progress *progress,
                  struct error *error)
{
    (void)progress, (void)error;
    memcpy(answer->profile, evidence->trace->profile, (size_t)evidence->graph->node_count);
    return true;
}

static void explain(const struct evidence *evidence, const struct answer *answer, int node,
                    bool in_full, struct text *out)
{
    struct traced_run traced = traced_run_of(evidence);
    struct moment end = {answer->profile, evidence->trace->event_count, true};
    explain_node(&traced, &end, node, in_full, out);
}

const struct method propagate_method = {
    .name = "propagate", .reads_graph = true, .solve = solve, .explain = explain};
