/* A method for one sample, whatever the settings say. */
#include "method/methods.h"
#include "session/decision.h"

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "use the method %s", method_name(decision->method));
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    (void)binding;
    effects->method = decision->method;
}

const struct decision_type method_type = {.keyword = "method",
                                          .has_sample = true,
                                          .choice_name = method_name,
                                          .describe = describe,
                                          .stage = STAGE_SOLVING,
                                          .apply = apply};
