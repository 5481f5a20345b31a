/* The model, with a profile as its initial levels. */
#include "export/writer.h"

static bool write_sample(struct export *export, const struct solution *solution)
{
    const struct study *study = export->study;
    if (!study->model->is_sbml && model_assumes_rules(study->model, solution->forced))
        strings_add(export->notes, "SBML needs rules, so they are assumed from the signs");
    return model_write_sbml(study->model, solution->forced, solution->answer.profile,
                            export->stream, export->error);
}

const struct writer sbml_writer = {
    .name = "sbml",
    .holds_one_sample = true,
    .reads_inputs = true,
    .write_sample = write_sample,
    .offers = {{'s', OF_SAMPLE, "profile.sbml", "the model, with the profile as initial levels"}}};
