/* Another sign for an edge of the model, or none. */
#include "session/decision.h"

static const char *choice_name(int sign)
{
    return sign < SIGN_DUAL ? sign_name((enum sign)sign) : NULL;
}

static void describe(const struct decision *decision, struct text *out)
{
    if (decision->sign == SIGN_NONE)
        text_addf(out, "switch off the edge %s -> %s", decision->node, decision->target);
    else
        text_addf(out, "make the edge %s -> %s %s", decision->node, decision->target,
                  decision->sign == SIGN_PLUS ? "activate" : "inhibit");
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    effects->edit =
        (struct model_edit){EDIT_SIGN, binding.node, binding.target, .sign = decision->sign};
}

const struct decision_type edge_type = {.keyword = "edge",
                                        .has_node = true,
                                        .has_target = true,
                                        .choice_name = choice_name,
                                        .describe = describe,
                                        .stage = STAGE_MODEL,
                                        .apply = apply};
