/* Whether a node's mRNA tells its activity, whatever the lexicon says. */
#include "data/genes/gene_map.h"
#include "session/decision.h"

static const char *choice_name(int value)
{
    return value < NA ? value_name((value_t)value) : NULL;
}

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "%s the mRNA of %s", decision->value == ON ? "trust" : "leave out",
              decision->node);
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    effects->map->trusts_mrna[binding.node] = (value_t)decision->value;
}

const struct decision_type mrna_type = {.keyword = "mrna",
                                        .since = 3,
                                        .has_node = true,
                                        .choice_name = choice_name,
                                        .describe = describe,
                                        .stage = STAGE_READING,
                                        .apply = apply};
