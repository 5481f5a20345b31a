/* A node's value fixed, in one sample or in all. A pin is an observation, which says something of
 * the node's regulators. A force is a mutation or a drug, which cuts the node off from them. */
#include "session/decision.h"

static const char *cohort_value(int value)
{
    return value < NA ? value_name((value_t)value) : NULL;
}

static const char *sample_value(int value)
{
    return value <= NA ? value_name((value_t)value) : NULL;
}

static bool is_force(const struct decision *decision)
{
    return decision->kind == DECISION_FORCE || decision->kind == DECISION_COHORT_FORCE;
}

static void describe(const struct decision *decision, struct text *out)
{
    const char *verb = is_force(decision) ? "force" : "pin";
    if (decision->value == NA)
        text_addf(out, "lift the %s of %s", verb, decision->node);
    else
        text_addf(out, "%s %s to %d%s", verb, decision->node, decision->value,
                  decision->sample ? "" : " in all samples");
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    value_t *values = is_force(decision) ? effects->forced : effects->pins;
    values[binding.node] = (value_t)decision->value;
}

#define FIXES_A_NODE .has_node = true, .describe = describe, .stage = STAGE_SOLVING, .apply = apply
#define IN_ONE_SAMPLE .has_sample = true, .choice_name = sample_value
#define IN_ALL_SAMPLES .choice_name = cohort_value

const struct decision_type pin_type = {"pin", 1, FIXES_A_NODE, IN_ONE_SAMPLE};
const struct decision_type cohort_pin_type = {"pin-all", 1, FIXES_A_NODE, IN_ALL_SAMPLES};
const struct decision_type force_type = {"force", 2, FIXES_A_NODE, IN_ONE_SAMPLE};
const struct decision_type cohort_force_type = {"force-all", 2, FIXES_A_NODE, IN_ALL_SAMPLES};
