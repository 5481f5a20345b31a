/* A network for MaBoSS, and its initial states. The two files name the nodes alike. */
#include "base/memory.h"
#include "export/writer.h"

#define STEPS 1000 /* of a chance; a finer one would be written with an exponent */

static bool write_bnd(struct export *export, const struct solution *solution)
{
    const struct study *study = export->study;
    if (model_assumes_rules(study->model, solution->forced))
        strings_add(export->notes, "MaBoSS needs rules, so some are assumed from the signs");
    return model_write_bnd(study->model, solution->forced, export->stream, export->error);
}

static bool write_cfg(struct export *export, const struct solution *solution)
{
    const struct model *model = export->study->model;
    const struct sample_result *result = results_get(export->study, solution->sample);
    double *chances = NEW(double, model->node_count);
    for (int node = 0; node < model->node_count; node++)
        chances[node] = round(result_chance(result, node) * STEPS) / STEPS;
    model_write_cfg(model, solution->forced, chances, export->stream);
    free(chances);
    return true;
}

const struct writer maboss_writer = {
    .name = "maboss",
    .holds_one_sample = true,
    .companion = "bnd",
    .write_sample = write_cfg,
    .offers = {{false, "profile.cfg", "initial states for MaBoSS, and then its network"}}};

const struct writer bnd_writer = {
    .name = "bnd",
    .holds_one_sample = true,
    .write_sample = write_bnd,
    .offers = {{false, "profile.bnd", "the network for MaBoSS, with this sample's forces"}}};
