/* Initial states for MaBoSS. */
#include "export/writer.h"

static bool write_cfg(struct export *export, const struct solution *solution)
{
    const struct model *model = export->study->model;
    const value_t *profile = solution->answer.profile;
    struct strings names = {0};
    model_identifiers(model, false, &names);
    for (int node = 0; node < model->node_count; node++) {
        double on = profile[node] == NA ? 0.5 : profile[node];
        fprintf(export->stream, "[%s].istate = %g [0], %g [1];\n", names.items[node], 1 - on, on);
    }
    strings_free(&names);
    return true;
}

const struct writer maboss_writer = {
    .name = "maboss",
    .holds_one_sample = true,
    .write_sample = write_cfg,
    .offers = {{false, "profile.cfg", "initial states for MaBoSS"}}};
