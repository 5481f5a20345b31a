/* A variant of unknown effect, which the note names. It changes nothing, but offers a force. */
#include "session/decision.h"

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "consider a force on %s, for its variant", decision->node);
}

const struct decision_type variant_type = {
    .keyword = "variant", .since = 2, .has_sample = true, .has_node = true, .describe = describe};
