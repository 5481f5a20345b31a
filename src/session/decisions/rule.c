/* A whole rule for a node, in place of the model's. */
#include "session/decision.h"

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "give %s the rule %s", decision->node, decision->text);
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    effects->edit = (struct model_edit){EDIT_RULE, -1, binding.node, .rule = decision->text};
}

const struct decision_type rule_type = {.keyword = "rule",
                                        .since = 2,
                                        .has_node = true,
                                        .has_text = true,
                                        .describe = describe,
                                        .stage = STAGE_MODEL,
                                        .apply = apply};
