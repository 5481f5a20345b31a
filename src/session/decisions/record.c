/* The column of the clinical table that stands beside a node's call. */
#include "session/decision.h"

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "compare %s with the record's %s", decision->node, decision->text);
}

const struct decision_type record_type = {
    .keyword = "record", .since = 4, .has_node = true, .has_text = true, .describe = describe};
