/* The genes that measure a node, in place of any other way of matching it. */
#include "data/genes/gene_map.h"
#include "session/decision.h"

static void describe(const struct decision *decision, struct text *out)
{
    text_addf(out, "measure %s by ", decision->node);
    strings_join(&decision->names, decision->names.count, out);
}

static void apply(const struct decision *decision, struct resolved_decision binding,
                  struct effects *effects)
{
    strings_free(&effects->map->genes[binding.node]);
    for (int i = 0; i < decision->names.count; i++)
        gene_map_add(effects->map, binding.node, decision->names.items[i]);
}

const struct decision_type genes_type = {.keyword = "genes",
                                         .has_node = true,
                                         .has_names = true,
                                         .describe = describe,
                                         .stage = STAGE_READING,
                                         .apply = apply};
