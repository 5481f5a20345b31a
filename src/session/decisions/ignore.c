/* A measurement that is not to be trusted. */
#include "session/decision.h"

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "ignore the measurement of %s", decision->node);
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    (void)decision;
    effects->ignored[binding.node] = true;
}

const struct decision_type ignore_type = {.keyword = "ignore",
                                          .has_sample = true,
                                          .has_node = true,
                                          .describe = describe,
                                          .stage = STAGE_SOLVING,
                                          .apply = apply};
