#include "base/memory.h"
#include "fuzz.h"

/* Rules converted to SBML must read back with as many edges. */
static void fuzz_model(const struct trial *trial)
{
    struct error error;
    struct model *model = model_read(trial->path, NULL, &error);
    if (!model)
        return;
    value_t *profile = NEW(value_t, model->node_count);
    struct text rule = {0};
    for (int node = 0; node < MIN(model->node_count, 5); node++)
        if (model_breaks_rule(model, profile, node))
            model_describe_rule(model, node, 100, &rule);
    FILE *stream = fopen(trial->spare_path, "w");
    bool written = model_write_sbml(model, profile, stream, &error);
    fclose(stream);
    struct model *again = written ? model_read(trial->spare_path, NULL, &error) : NULL;
    if (!model->is_sbml && model_has_rules(model) &&
        (!again || again->graph->edge_count != model->graph->edge_count))
        abort();
    text_free(&rule);
    free(profile);
    model_free(again);
    model_free(model);
}

const struct fuzz_target model_targets[] = {
    {"sbml", fuzz_model, "tests/fixtures/models/*.sbml"},
    {"bnet", fuzz_model, "tests/fixtures/models/*.bnet"},
    {"sif", fuzz_model, "tests/fixtures/models/*.sif"},
    {0},
};
