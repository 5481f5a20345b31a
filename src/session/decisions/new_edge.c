/* A regulator that the model lacks, and how it joins the target's rule. */
#include "session/decision.h"

static const struct {
    const char *word, *role;
    enum edit_kind kind;
    enum sign sign;
} joinings[JOIN_COUNT] = {
    [JOIN_OR] = {"or", "an activator", EDIT_ADD, SIGN_PLUS},
    [JOIN_AND_NOT] = {"and-not", "an inhibitor", EDIT_ADD, SIGN_MINUS},
    [JOIN_AND] = {"and", "a needed activator", EDIT_ADD_OTHERWISE, SIGN_PLUS},
    [JOIN_OR_NOT] = {"or-not", "an inhibitor, with OR NOT,", EDIT_ADD_OTHERWISE, SIGN_MINUS},
};

static const char *choice_name(int joining)
{
    return joining < JOIN_COUNT ? joinings[joining].word : NULL;
}

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "add %s as %s of %s", decision->node, joinings[decision->choice].role,
              decision->target);
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    effects->edit = (struct model_edit){joinings[decision->choice].kind, binding.node,
                                        binding.target, .sign = joinings[decision->choice].sign};
}

const struct decision_type new_edge_type = {.keyword = "new-edge",
                                            .since = 2,
                                            .has_node = true,
                                            .has_target = true,
                                            .choice_name = choice_name,
                                            .describe = describe,
                                            .stage = STAGE_MODEL,
                                            .apply = apply};
